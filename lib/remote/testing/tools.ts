import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** Debian keeps servers and rancid's scripts off an ordinary user's PATH. */
const FOLDERS = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin", "/usr/lib/rancid/bin"];

/**
 * The path of a program that a test drives. If it is missing, the test is skipped and the run says why; where
 * BELVEDERE_REQUIRE_TOOLS is set, the test fails instead.
 */
export function needTool(test: { skip(note: string): never }, program: string, debianPackage: string): string {
  const path = FOLDERS.map((folder) => join(folder, program)).find((each) => existsSync(each));
  if (path) return path;
  const reason = `${program} is not installed (Debian package ${debianPackage})`;
  if (process.env.BELVEDERE_REQUIRE_TOOLS) throw new Error(reason);
  console.warn(`Skipped: ${reason}.`);
  return test.skip(reason);
}
