import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { WebSocket } from "ws";
import { startServer, type RunningServer, type ServerOptions } from "../server";
import { bundleWorker } from "./worker-bundle";

export const PASSWORD = "correct horse battery";

type Headers = Readonly<Record<string, string>>;

/** The API on loopback, without the pages, on a data folder of its own. */
export class TestServer {
  readonly data = mkdtempSync(join(tmpdir(), "belvedere-test-"));
  readonly reports: string[] = [];
  /** The headers of a signed-in administrator. */
  admin: Headers = {};
  private running: RunningServer | undefined;

  get url(): string {
    return this.running?.url ?? "";
  }

  get setupToken(): string | undefined {
    return this.running?.setupToken;
  }

  options(changes: Partial<ServerOptions> = {}): ServerOptions {
    const report = (message: string) => this.reports.push(message);
    return {
      port: 0,
      host: "127.0.0.1",
      data: this.data,
      root: process.cwd(),
      adminPassword: PASSWORD,
      workerFile: bundleWorker,
      report,
      ...changes,
    };
  }

  async start(changes?: Partial<ServerOptions>): Promise<this> {
    this.running = await startServer(this.options(changes));
    if (!this.setupToken) this.admin = await this.signIn("admin");
    return this;
  }

  async stop(): Promise<void> {
    await this.running?.close();
    this.running = undefined;
  }

  async remove(): Promise<void> {
    await this.stop();
    rmSync(this.data, { recursive: true });
  }

  /** `route` is a method and what follows /api/, such as `GET switches`. */
  async call(route: string, body?: unknown, headers: Headers = this.admin) {
    const [method, path] = route.split(" ");
    const response = await fetch(`${this.url}/api/${path}`, {
      method,
      headers,
      body: typeof body === "string" ? body : JSON.stringify(body),
    });
    const text = await response.text();
    const json: unknown = response.headers.get("content-type")?.includes("json") ? JSON.parse(text) : undefined;
    return { status: response.status, headers: response.headers, text, json };
  }

  /** A call that must succeed. Gives its JSON, or its text. */
  async ok(route: string, body?: unknown, headers?: Headers): Promise<unknown> {
    const { status, text, json } = await this.call(route, body, headers);
    if (status >= 300) throw new Error(`${route} gave ${status}: ${text}`);
    return json ?? text;
  }

  async signIn(username: string): Promise<Headers> {
    const { token } = (await this.ok("POST session", { username, password: PASSWORD }, {})) as { token: string };
    return { authorization: `Bearer ${token}` };
  }

  async addOperator(username: string, level: string): Promise<Headers> {
    await this.ok("POST operators", { username, password: PASSWORD, level });
    return this.signIn(username);
  }

  /** Opens a socket, and gathers what it receives. Rejects with the status if it is refused. */
  async connect(path: string, headers: Headers = this.admin) {
    const socket = new WebSocket(`${this.url.replace("http", "ws")}/api/${path}`, { headers });
    const connection = { socket, received: "", type: (input: string) => socket.send(JSON.stringify({ input })) };
    socket.on("message", (data) => (connection.received += data.toString()));
    await once(socket, "open");
    return connection;
  }
}
