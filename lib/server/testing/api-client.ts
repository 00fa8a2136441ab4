import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { WebSocket } from "ws";

export const PASSWORD = "correct horse battery";

type Headers = Readonly<Record<string, string>>;

/** Calls the API of a server that a test or a benchmark starts on a data folder of its own. */
export abstract class ApiClient {
  readonly data = mkdtempSync(join(tmpdir(), "belvedere-test-"));
  /** The headers of a signed-in administrator. */
  admin: Headers = {};

  abstract readonly url: string;
  abstract stop(): Promise<void>;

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
