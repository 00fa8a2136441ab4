/** `10.0.1.0/24 port 80`, or `any`. */
export function withPort(network: string | null, port: string | number | null): string {
  return (network ?? "any") + (port === null ? "" : ` port ${port}`);
}
