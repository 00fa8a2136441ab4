import { createPublicKey, generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { createServer, type AddressInfo, type Socket } from "node:net";
import ssh2, { type ServerConfig } from "ssh2";
import { acceptsLogin, StandInShell } from "./shell";
import { StandInSwitch } from "./switch";

export function standInKey(type: "ec" | "dsa" = "ec"): string {
  const { privateKey } =
    type === "ec"
      ? generateKeyPairSync("ec", { namedCurve: "prime256v1" })
      : generateKeyPairSync("dsa", { modulusLength: 1024, divisorLength: 160 });
  if (type === "ec") return privateKey.export({ type: "sec1", format: "pem" }).toString();
  // The library reads only the traditional form: the version, p, q, g, and the public and private numbers.
  const numbersIn = (der: Buffer): Buffer[] => {
    if (der.length === 0) return [];
    const [tag = 0, first = 0] = der;
    const head = first < 0x80 ? 2 : 2 + (first & 0x7f);
    const end = head + (first < 0x80 ? first : der.readUIntBE(2, head - 2));
    const inner =
      tag === 2 ? [der.subarray(0, end)] : tag === 6 ? [] : numbersIn(der.subarray(head + +(tag === 3), end));
    return [...inner, ...numbersIn(der.subarray(end))];
  };
  const secret = numbersIn(privateKey.export({ type: "pkcs8", format: "der" }));
  const open = numbersIn(createPublicKey(privateKey).export({ type: "spki", format: "der" }));
  const body = Buffer.concat([...secret.slice(0, 1), ...open, ...secret.slice(-1)]);
  const der = Buffer.concat([Buffer.from([0x30, 0x82, body.length >> 8, body.length & 0xff]), body]);
  return `-----BEGIN DSA PRIVATE KEY-----\n${der.toString("base64")}\n-----END DSA PRIVATE KEY-----\n`;
}

/** A scripted switch on loopback, that refuses, stalls and disconnects on cue. */
export class StandIn extends StandInSwitch {
  /** Read at each connection. Without it, the port speaks Telnet. */
  ssh: ServerConfig | undefined;
  private readonly sockets = new Set<Socket>();
  private readonly server = createServer({ noDelay: true }, (socket) => {
    this.sockets.add(socket.on("error", () => socket.destroy()).on("close", () => this.sockets.delete(socket)));
    if (this.isDown) socket.destroy();
    else if (this.ssh) this.serveSsh(socket, this.ssh);
    else void new StandInShell(this, socket, () => socket.end()).serve();
  });

  /** What the console needs to connect, with the factory's empty password. */
  get settings() {
    const { port } = this.server.address() as AddressInfo;
    const transport = this.ssh ? ("ssh" as const) : ("telnet" as const);
    return { address: "127.0.0.1", port, transport, username: "admin", password: "" };
  }

  async listen(): Promise<this> {
    await once(this.server.listen(0, "127.0.0.1"), "listening");
    return this;
  }

  async close(): Promise<void> {
    for (const socket of this.sockets) socket.destroy();
    await new Promise((resolve) => this.server.close(resolve));
  }

  private serveSsh(socket: Socket, config: ServerConfig): void {
    const server = new ssh2.Server(config, (client) => {
      let name = "";
      client.on("error", () => socket.destroy());
      client.on("authentication", (context) => {
        name = context.username;
        if (context.method === "password" && acceptsLogin(this, name, context.password)) context.accept();
        else context.reject(["password"]);
      });
      client.on("session", (accept) =>
        accept()
          .on("pty", (grant) => grant())
          .on("shell", (open) => void new StandInShell(this, open(), () => socket.end()).serve(name)),
      );
    });
    server.injectSocket(socket);
  }
}
