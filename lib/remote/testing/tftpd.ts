import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir, userInfo } from "node:os";
import { join } from "node:path";
import { tftpPut } from "../tftp/client";
import { needTool } from "./tools";
import { freeUdpPort } from "./udp";

type Test = Parameters<typeof needTool>[0] & { onTestFinished(cleanUp: () => Promise<void>): void };

/** Runs tftpd-hpa on loopback, on a folder of its own, until the test ends. */
export async function startTftpd(test: Test): Promise<{ folder: string; address: string; port: number }> {
  const program = needTool(test, "in.tftpd", "tftpd-hpa");
  // It gives up unless it can set its groups, which only root may do. fakeroot lets it believe that it has.
  const wrapper = userInfo().uid === 0 ? [] : [needTool(test, "fakeroot", "fakeroot")];
  const folder = mkdtempSync(join(tmpdir(), "belvedere-tftp-"));
  chmodSync(folder, 0o777);
  const pidFile = join(folder, "pid");
  const peer = { address: "127.0.0.1", port: await freeUdpPort() };
  const options = [
    "--foreground",
    "--create",
    "--user",
    userInfo().username,
    "--address",
    `${peer.address}:${peer.port}`,
  ];
  // Only root can use --secure, so files go by their whole path.
  const [command = program, ...args] = [...wrapper, program, ...options, "--pidfile", pidFile, folder];
  const child = spawn(command, args, { stdio: "ignore" });
  const ended = once(child, "exit");
  test.onTestFinished(async () => {
    // fakeroot passes on no signal.
    if (child.exitCode === null) process.kill(Number(readFileSync(pidFile, "utf8")));
    await ended;
    rmSync(folder, { recursive: true });
  });
  // It prints nothing when it is ready.
  await tftpPut(peer, join(folder, "ready"), Buffer.alloc(0), { retryMs: 500, tries: 60 });
  return { folder, ...peer };
}
