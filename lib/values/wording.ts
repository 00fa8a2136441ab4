/** `12,000`. The first use of `toLocaleString` would load locale data, which a short run would notice. */
export function withCommas(number: number): string {
  return `${number}`.replace(/^-?\d+/, (whole) => whole.replaceAll(/\B(?=(\d{3})+$)/g, ","));
}

/** `1 port`, `3 ports`. */
export function count(number: number, noun: string, plural = `${noun}s`): string {
  return `${withCommas(number)} ${number === 1 ? noun : plural}`;
}

/** `a, b or c`. */
export function series(items: readonly string[], conjunction: "and" | "or"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export const yesNo = (value: boolean) => (value ? "Yes" : "No");
export const onOff = (value: boolean) => (value ? "On" : "Off");
export const upDown = (value: boolean) => (value ? "Up" : "Down");
