import { once } from "node:events";
import type { Socket } from "node:net";
import type { Algorithms, Connection, ServerChannel, Session } from "ssh2";
import { Tty } from "@/lib/switch/terminal/tty";
import { printable } from "@/lib/values/text";
import { listenForVisits, MAX_CONNECTIONS, type Address, type Listener, type Reception, type Visit } from "../listener";
import { authenticate } from "./authentication";

const MAX_CHANNELS = 8;

/** OpenSSH reports a failure if the server hangs up before it has, so it gets a moment to go first. */
const COURTESY_MS = 500;

/** The library's compressor throws if it is written to after a client has gone. */
const ALGORITHMS: Algorithms = { compress: ["none"] };

function ttyOn(channel: ServerChannel, socket: Socket, hasScreen: boolean): Tty {
  const tty = new Tty(
    {
      async send(text) {
        await new Promise((resolve) => channel.write(text, resolve));
        // The library heeds the client's window, but not the socket.
        if (socket.writableNeedDrain) await once(socket, "drain").catch(() => undefined);
      },
      hold: (held) => void (held ? channel.pause() : channel.resume()),
    },
    hasScreen,
  );
  channel.on("error", () => tty.close());
  return tty;
}

/** Serves a shell or a command. Calls back when a shell has ended. */
function serveSession(session: Session, socket: Socket, visit: Visit, onLogout: () => void): void {
  let window: { cols: number; rows: number } | undefined;
  let tty: Tty | undefined;

  async function run(channel: ServerChannel | undefined, command?: string): Promise<void> {
    if (!channel) return;
    const own = (tty = ttyOn(channel, socket, window !== undefined));
    if (window) own.resize(window.cols, window.rows);
    channel.setEncoding("utf8").on("end", () => own.endInput());
    channel.on("data", (text: string) => command === undefined && own.receive(text));
    const status = command === undefined ? await visit.shell(own).then(() => 0) : await visit.exec(own, command);
    channel.exit(status);
    channel.end();
    if (command === undefined) onLogout();
  }

  session.on("pty", (accept, _reject, size) => {
    window = size;
    accept?.();
  });
  session.on("window-change", (accept, _reject, { cols, rows }) => {
    tty?.resize(cols, rows);
    accept?.();
  });
  session.on("shell", (accept) => void run(accept()));
  session.on("exec", (accept, _reject, { command }) => void run(accept(), command));
  session.on("close", () => tty?.close());
}

function serveClient(client: Connection, socket: Socket, visit: Visit): void {
  let [channels, hasEnded] = [0, false];
  function hangUpWhenDone(): void {
    if (hasEnded && channels === 0) setTimeout(() => client.end(), COURTESY_MS).unref();
  }
  void visit.ended.then(() => {
    hasEnded = true;
    hangUpWhenDone();
  });

  client.on("error", () => visit.end()).on("end", () => visit.end());
  authenticate(client, visit);
  client.on("session", (accept, reject) => {
    if (hasEnded || channels >= MAX_CHANNELS) return reject();
    channels++;
    const session = accept().once("close", () => {
      channels--;
      hangUpWhenDone();
    });
    serveSession(session, socket, visit, () => channels <= 1 && visit.end());
  });
}

export async function listenForSsh(address: Address, privateKey: string, receive: Reception): Promise<Listener> {
  // Loaded at first use: most consoles never open an SSH listener.
  const { Server } = (await import("ssh2")).default;
  return listenForVisits(address, receive, {
    busy: `All ${MAX_CONNECTIONS} SSH2 sessions are in use. Try again when one has ended.\r\n`,
    allowHalfOpen: false,
    serve(socket, visit) {
      // The banner belongs to a server and may change, so each connection gets a server of its own.
      const banner = printable(visit.banner).replaceAll("\n", "\r\n");
      let hasSpoken = false;
      new Server({ hostKeys: [privateKey], ident: "Belvedere", banner, algorithms: ALGORITHMS }, (client) => {
        hasSpoken = true;
        serveClient(client, socket, visit);
      }).injectSocket(socket);
      void visit.ended.then(() => hasSpoken || socket.destroy());
    },
  });
}
