const KILOBYTE = 1024;
const MEGABYTE = 1024 * KILOBYTE;

/** How much the console reads at once. docs/limits.md lists every limit. */
export const LIMITS = {
  fileBytes: 10 * MEGABYTE,
  /** Of a file or a batch. */
  lines: 200_000,
  /** Of a line in a file or a batch, and of a value in a form. */
  lineLength: 10_000,
  jsonDepth: 32,
  /** A file of the largest size fits, in base64. */
  adminRequestBytes: 16 * MEGABYTE,
  /** Only an administrator has reason to send more than a form. */
  requestBytes: 16 * KILOBYTE,
  /** Each may be at fault, and a schema gathers every fault before it names the first. */
  requestValues: 500_000,
  socketMessageBytes: MEGABYTE,
  draftEdits: 5000,
  labEdits: 1000,
} as const;

/** `10 MB`, `16 KB`. */
export function describeSize(bytes: number): string {
  return bytes < MEGABYTE ? `${bytes / KILOBYTE} KB` : `${bytes / MEGABYTE} MB`;
}
