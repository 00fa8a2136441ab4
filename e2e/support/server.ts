import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const PASSWORD = "correct horse battery";

/** The production build, on a data folder of its own. */
export class Server {
  data = mkdtempSync(join(tmpdir(), "belvedere-e2e-"));
  port = 0;
  url = "";

  constructor(command = ["dist/belvedere.mjs", "serve"], env = { BELVEDERE_ADMIN_PASSWORD: PASSWORD }) {
    this.command = command;
    this.env = env;
  }

  async start() {
    const flags = ["--port", `${this.port}`, "--data", this.data];
    this.child = spawn(process.execPath, [...this.command, ...flags], { env: { ...process.env, ...this.env } });
    let output = "";
    this.url = await new Promise((resolve, reject) => {
      this.child.stderr.on("data", (text) => (output += text));
      this.child.stdout.on("data", (text) => {
        const address = /http:\/\/127\.0\.0\.1:\d+/.exec((output += text));
        if (address) resolve(address[0]);
      });
      this.child.on("exit", () => reject(new Error(`The server stopped:\n${output}`)));
    });
    this.port = Number(new URL(this.url).port);
    return this;
  }

  async stop(signal = "SIGTERM") {
    if (this.child.exitCode !== null || this.child.signalCode !== null) return;
    this.child.kill(signal);
    await once(this.child, "exit");
  }

  async remove() {
    await this.stop();
    rmSync(this.data, { recursive: true });
  }
}
