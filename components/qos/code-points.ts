export const CODE_POINTS = Array.from({ length: 64 }, (_, point) => point);

/** The top three bits of a code point are its class, and by default each class has one queue. */
export const POINTS_PER_CLASS = 8;

export const classOf = (point: number) => Math.floor(point / POINTS_PER_CLASS);

const EXPEDITED_FORWARDING = 46;

/** The standard name of a code point, if it has one: `CS3`, `AF41`, `EF`. */
export function codePointName(point: number): string {
  const [group, rest] = [classOf(point), point % POINTS_PER_CLASS];
  if (point === EXPEDITED_FORWARDING) return "EF";
  if (rest === 0) return `CS${group}`;
  return group >= 1 && group <= 4 && rest % 2 === 0 ? `AF${group}${rest / 2}` : "";
}

/** `46 EF`, or `47`. */
export function codePointText(point: number): string {
  return `${point} ${codePointName(point)}`.trim();
}
