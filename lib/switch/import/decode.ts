import { refuse } from "@/lib/values/problem";
import { checkSize } from "./limits";

const SIGNATURES: readonly (readonly [start: string, what: string])[] = [
  ["PK\x03\x04", "a zip archive or an Office document"],
  ["\xd0\xcf\x11\xe0", "an Office document"],
  ["\x1f\x8b", "a gzip archive"],
  ["%PDF-", "a PDF document"],
  ["\x89PNG", "a picture"],
  ["\xff\xd8\xff", "a picture"],
  ["\x7fELF", "a program or a software image"],
];

/** Bytes 0x80 to 0x9f. Several Node releases decode "windows-1252" as Latin-1, which loses the curly quotes. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const SAMPLE_LENGTH = 8192;
const LINE_FEED = 10;
const strictUtf8 = new TextDecoder("utf-8", { fatal: true });

const startsWith = (bytes: Uint8Array, start: string) =>
  [...start].every((character, index) => bytes[index] === character.charCodeAt(0));

function refuseBinary(what?: string): never {
  return refuse(
    `This is a binary file${what ? `, ${what}` : ""}, not a configuration. Give the plain text that "show configuration" prints or "upload configuration" writes.`,
  );
}

/** Commands are ASCII, so in UTF-16 every other byte is mostly zero, with or without a byte-order mark. */
function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (startsWith(bytes, "\xff\xfe")) return "utf-16le";
  if (startsWith(bytes, "\xfe\xff")) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  if (!sample.includes(0)) return undefined;
  const zerosAt = (parity: number) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) <= sample.length / 8 || Math.min(even, odd) > Math.max(even, odd) / 8) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return undefined;
  }
}

function asWindows1252(bytes: Uint8Array): string {
  let text = "";
  for (const byte of bytes) text += WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte);
  return text;
}

/** A file that several editors have touched may hold both encodings, so each line is judged alone. */
function lineByLine(bytes: Uint8Array): string {
  const lines: string[] = [];
  for (let start = 0; start < bytes.length;) {
    const end = bytes.indexOf(LINE_FEED, start) + 1 || bytes.length;
    const line = bytes.subarray(start, end);
    lines.push(asUtf8(line) ?? asWindows1252(line));
    start = end;
  }
  return lines.join("");
}

/** Refuses text that is thick with control characters. A terminal log has a few, and Telnet puts a NUL after a CR. */
export function checkIsText(text: string): void {
  const sample = text
    .slice(0, SAMPLE_LENGTH)
    .replaceAll(/([\r\n])\0+/g, "$1")
    .replace(/\x1a$/, "");
  const strange = sample.match(/[\0-\x06\x0e-\x1a\x1c-\x1f]/g)?.length ?? 0;
  if (strange > sample.length / 25) refuseBinary();
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252. Anything else is refused. */
export function decodeFile(bytes: Uint8Array): string {
  checkSize(bytes.length);
  for (const [start, what] of SIGNATURES) if (startsWith(bytes, start)) refuseBinary(what);
  if (startsWith(bytes, "\xff\xfe\0\0") || startsWith(bytes, "\0\0\xfe\xff"))
    refuse("This file is in UTF-32. Save it as UTF-8.");
  const order = utf16Order(bytes);
  const body = startsWith(bytes, "\xef\xbb\xbf") ? bytes.subarray(3) : bytes;
  const sample = body.subarray(0, SAMPLE_LENGTH);
  if (!order) checkIsText(asUtf8(sample) ?? asWindows1252(sample));
  const text = order ? new TextDecoder(order).decode(bytes) : (asUtf8(body) ?? lineByLine(body));
  checkIsText(text);
  return text;
}
