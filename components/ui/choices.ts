export interface Choice<T> {
  readonly value: T;
  readonly label: string;
}

/** More choices than this are searched rather than listed. */
export const MOST_LISTED = 150;

export function searchChoices<T extends { readonly label: string }>(choices: readonly T[], text: string): readonly T[] {
  const wanted = text.trim().toLowerCase();
  return wanted === "" ? choices : choices.filter(({ label }) => label.toLowerCase().includes(wanted));
}
