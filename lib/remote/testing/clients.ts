import { once } from "node:events";
import { connect } from "node:net";
import ssh2, { type Client, type ClientChannel, type ConnectConfig } from "ssh2";
import { clientRole, encodeText, TelnetCodec, type WindowSize } from "../telnet/codec";

export const PROMPT = /[#>] $/;

const WINDOW: WindowSize = { columns: 80, rows: 24 };

/** The user's end of a terminal, over any transport. Lines end in LF alone here. */
export class Screen {
  isClosed = false;
  private unread = "";
  private wake: (() => void) | undefined;

  constructor(
    readonly type: (keys: string) => void,
    readonly hangUp: () => void,
  ) {}

  show(text: string): void {
    this.unread += text;
    this.wake?.();
  }

  markClosed(): void {
    this.isClosed = true;
    this.wake?.();
  }

  /** Everything since the last read, once it fits the pattern. */
  async until(pattern: RegExp = PROMPT): Promise<string> {
    while (!pattern.test(this.unread)) {
      if (this.isClosed) throw new Error(`Closed while waiting for ${pattern}, after: ${this.unread.slice(-2000)}`);
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
    return this.take();
  }

  send(keys: string, pattern?: RegExp): Promise<string> {
    this.type(keys);
    return this.until(pattern);
  }

  /** Everything up to the end of the connection. */
  async rest(): Promise<string> {
    while (!this.isClosed) await new Promise<void>((resolve) => (this.wake = resolve));
    return this.take();
  }

  private take(): string {
    const text = this.unread.replaceAll("\r\n", "\n");
    this.unread = "";
    return text;
  }
}

export function telnetTo(port: number, window = WINDOW) {
  const socket = connect({ port, host: "127.0.0.1", noDelay: true });
  const codec = new TelnetCodec(clientRole(window));
  const screen = new Screen(
    (keys) => socket.write(encodeText(keys)),
    () => socket.destroy(),
  );
  socket.on("data", (chunk: Buffer) => {
    const { text, reply } = codec.decode(chunk);
    if (reply.length > 0 && socket.writable) socket.write(reply);
    screen.show(text);
  });
  socket.on("error", () => socket.destroy()).on("close", () => screen.markClosed());
  return Object.assign(screen, { socket });
}

/** Rejects if the connection or the login is refused. */
export async function sshTo(port: number, login: ConnectConfig, client = new ssh2.Client()): Promise<Client> {
  client.on("error", () => client.destroy()).connect({ host: "127.0.0.1", port, ...login });
  await Promise.race([once(client, "ready"), once(client, "close").then(() => Promise.reject(new Error("Closed")))]);
  return client.setNoDelay(true);
}

function screenOn(client: Client, channel: ClientChannel) {
  const screen = new Screen(
    (keys) => channel.write(keys),
    () => client.end(),
  );
  const status = new Promise<number>((resolve) => channel.on("exit", resolve));
  channel.setEncoding("utf8").on("data", (text: string) => screen.show(text));
  channel.on("close", () => screen.markClosed());
  return Object.assign(screen, { channel, status });
}

type SshScreen = ReturnType<typeof screenOn>;

/** Without a window there is no pseudo-terminal. */
export function shellOn(client: Client, window: WindowSize | false = WINDOW): Promise<SshScreen> {
  return new Promise((resolve, reject) =>
    client.shell(window && { cols: window.columns, rows: window.rows }, (error, channel) =>
      error ? reject(error) : resolve(screenOn(client, channel)),
    ),
  );
}

export async function execOn(client: Client, command: string): Promise<{ output: string; status: number }> {
  const screen = await new Promise<SshScreen>((resolve, reject) =>
    client.exec(command, (error, channel) => (error ? reject(error) : resolve(screenOn(client, channel)))),
  );
  return { output: await screen.rest(), status: await screen.status };
}
