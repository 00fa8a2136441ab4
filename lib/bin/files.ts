import { closeSync, openSync, readSync } from "node:fs";
import { decodeFile } from "@/lib/switch/import";
import { LIMITS } from "@/lib/values/limits";

const REASONS: Partial<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

const STANDARD_INPUT = 0;
const RETRY_MS = 10;

export class UsageError extends Error {}

/** Reads one byte past the limit at most: enough to know that a file is too large. */
function readUpToLimit(descriptor: number): Uint8Array {
  const buffer = Buffer.allocUnsafe(LIMITS.fileBytes + 1);
  let length = 0;
  while (length < buffer.length) {
    try {
      const read = readSync(descriptor, buffer, length, buffer.length - length, null);
      if (read === 0) break;
      length += read;
    } catch (error) {
      // A pipe that its writer made non-blocking has nothing yet.
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
  return buffer.subarray(0, length);
}

function readBytes(file: string): Uint8Array {
  let descriptor = STANDARD_INPUT;
  try {
    if (file !== "-") descriptor = openSync(file, "r");
    return readUpToLimit(descriptor);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new UsageError(`Cannot read ${file}: ${REASONS[code] ?? message}.`);
  } finally {
    if (descriptor !== STANDARD_INPUT) closeSync(descriptor);
  }
}

/** The text of a file, or of standard input for `-`. */
export function readText(file: string): string {
  return decodeFile(readBytes(file));
}
