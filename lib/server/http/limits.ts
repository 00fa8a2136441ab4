import { FILE_TOO_LARGE } from "@/lib/switch/import/limits";
import { LIMITS } from "@/lib/values/limits";
import { withCommas } from "@/lib/values/wording";
import { ApiError } from "../errors";

export function checkFileSize(text: string | undefined, encoding: "utf8" | "base64" = "utf8"): void {
  if (Buffer.byteLength(text ?? "", encoding) > LIMITS.fileBytes) throw new ApiError("too_large", FILE_TOO_LARGE);
}

export const BATCH_TOO_LONG = `A batch can have ${withCommas(LIMITS.lines)} lines at most. Send it in parts.`;

/** A command may hold line breaks, so a batch is measured by its lines. */
export function checkBatchSize(commands: readonly string[]): void {
  let room: number = LIMITS.lines;
  for (const [index, command] of commands.entries()) {
    const lines = command.split(/\r\n|\r|\n/, room + 1);
    if ((room -= lines.length) < 0) throw new ApiError("too_large", BATCH_TOO_LONG, { line: index + 1 });
    if (lines.some((line) => line.length > LIMITS.lineLength)) {
      const message = `This line is longer than the limit of ${withCommas(LIMITS.lineLength)} characters. Check that it has not lost its line ends.`;
      throw new ApiError("too_large", message, { line: index + 1 });
    }
  }
}
