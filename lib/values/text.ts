/** Text that others have stored must not steer a screen. */
export function printable(text: string): string {
  return text.replaceAll(/[^\P{Cc}\n\t]/gu, "?");
}

/** Splits, and trims each part. A pattern that took in the spaces would need quadratic time for a long run of them. */
export function splitTrimmed(text: string, separator: string | RegExp): string[] {
  return text.split(separator).map((part) => part.trim());
}
