import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { ApiClient, PASSWORD } from "./api-client";

/** The production build as a process of its own, on a data folder of its own. */
export class ServerProcess extends ApiClient {
  port = 0;
  url = "";
  /** All that it has printed. */
  output = "";
  child: ChildProcess | undefined;
  /** Whom to run it as, if not the user who runs the test. */
  user: { uid?: number; gid?: number } = {};

  constructor(
    private readonly command = ["dist/belvedere.mjs", "serve"],
    private readonly env: Readonly<Record<string, string>> = { BELVEDERE_ADMIN_PASSWORD: PASSWORD },
  ) {
    super();
  }

  /** A restart keeps the port. */
  async start(): Promise<this> {
    const flags = ["--port", `${this.port}`, "--data", this.data];
    const child = spawn(process.execPath, [...this.command, ...flags], {
      env: { ...process.env, ...this.env },
      ...this.user,
    });
    this.child = child;
    const from = this.output.length;
    this.url = await new Promise((resolve, reject) => {
      child.stderr.on("data", (text) => (this.output += text));
      child.stdout.on("data", (text) => {
        const address = /http:\/\/127\.0\.0\.1:\d+/.exec((this.output += text).slice(from));
        if (address) resolve(address[0]);
      });
      child.on("close", () => reject(new Error(`The server stopped:\n${this.output.slice(from)}`)));
    });
    this.port = Number(new URL(this.url).port);
    return this;
  }

  async stop(signal: NodeJS.Signals = "SIGTERM"): Promise<void> {
    const { child } = this;
    if (!child || child.exitCode !== null || child.signalCode !== null) return;
    child.kill(signal);
    await once(child, "exit");
  }
}
