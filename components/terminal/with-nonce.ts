/** xterm adds style elements as it opens, and has no option for the nonce that the page's policy asks of them. */
export function withNonceOnStyles(open: () => void): void {
  const nonce = document.querySelector<HTMLMetaElement>('meta[property="csp-nonce"]')?.nonce;
  const create = document.createElement.bind(document);
  document.createElement = (tag: string) => Object.assign(create(tag), tag === "style" && { nonce });
  try {
    open();
  } finally {
    Reflect.deleteProperty(document, "createElement");
  }
}
