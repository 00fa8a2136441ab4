import { spawn } from "node:child_process";
import { once } from "node:events";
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

/** Starts a server program, waits until it prints `ready`, and returns the way to end it. */
export async function startDaemon(program: string, args: string[], ready: RegExp): Promise<() => Promise<void>> {
  const child = spawn(program, args, { stdio: ["ignore", "pipe", "pipe"] });
  const ended = once(child, "close");
  let output = "";
  await new Promise<void>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on("data", (chunk) => ready.test((output += chunk)) && resolve());
    ended.then(() => reject(new Error(`${program} ended:\n${output}`)), reject);
  });
  return async () => {
    child.kill();
    await ended;
  };
}
