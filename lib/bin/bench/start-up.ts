import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { mixedFile } from "./inputs";
import { medianTime, type Figure } from "./measure";

function timeNode(args: readonly string[], expected: RegExp): Promise<number> {
  return medianTime(() => execFileSync(process.execPath, args, { encoding: "utf8" }), {
    check: (output) => assert.match(output, expected),
  });
}

export async function startUpBenchmark(): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), "belvedere-bench-"));
  try {
    const file = join(folder, "core-1.cfg");
    writeFileSync(file, mixedFile(3000));
    const check = await timeNode(["dist/belvedere.mjs", "check", file], /3,000 commands applied, 0 kept .* 0 errors/);
    return [
      { work: "belvedere check on a 3,000-line file, whole process", value: check, unit: "ms", atMost: 250 },
      { work: "Of that, Node itself", value: await timeNode(["--eval", ""], /^$/), unit: "ms" },
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
