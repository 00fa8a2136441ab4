import { once } from "node:events";
import { createServer, type AddressInfo, type Socket } from "node:net";
import type { Tty } from "@/lib/switch/terminal/tty";
import { unmapped } from "./addresses";

export interface Address {
  readonly host: string;
  /** Zero takes any free one. */
  readonly port: number;
}

export interface Listener {
  /** The one that was bound. */
  readonly port: number;
  close(): Promise<void>;
}

/** One connection, as the switch sees it. */
export interface Visit {
  readonly banner: string;
  /** Resolves when the switch is done with the connection, and its terminals have said their last. */
  readonly ended: Promise<void>;
  /** Whether this account exists and has no password. */
  isOpenAccount(name: string): boolean;
  logIn(name: string, password: string): Promise<boolean>;
  /** Runs the dialogue, after asking for a login if there has been none. */
  shell(tty: Tty): Promise<void>;
  /** Runs commands without a dialogue, and gives the exit status. */
  exec(tty: Tty, commands: string): Promise<number>;
  /** The connection is over. */
  end(reason?: string): void;
}

/** Gives nothing where the switch does not answer this address. */
export type Reception = (from: string) => Visit | undefined;

export const MAX_CONNECTIONS = 8;

/** How long a client has to read the last output and close its side. */
const LINGER_MS = 10_000;

interface Protocol {
  /** What one connection too many is told. */
  readonly busy: string;
  readonly allowHalfOpen: boolean;
  /** Speaks the protocol, and closes the socket politely once the visit has ended. */
  serve(socket: Socket, visit: Visit): void;
}

function linger(socket: Socket): void {
  if (socket.destroyed) return;
  const timer = setTimeout(() => socket.destroy(), LINGER_MS);
  socket.once("close", () => clearTimeout(timer));
}

/** Takes up to eight connections, logged in or not. */
export async function listenForVisits(address: Address, receive: Reception, protocol: Protocol): Promise<Listener> {
  const sockets = new Set<Socket>();
  const visits = new Set<Visit>();
  const options = { noDelay: true, keepAlive: true, keepAliveInitialDelay: 60_000 };
  const server = createServer({ ...options, allowHalfOpen: protocol.allowHalfOpen }, (socket) => {
    sockets.add(socket);
    socket.on("error", () => socket.destroy()).on("close", () => sockets.delete(socket));
    const visit = receive(unmapped(socket.remoteAddress ?? ""));
    if (!visit) return void socket.destroy();
    if (visits.size >= MAX_CONNECTIONS) {
      visit.end();
      return linger(socket.resume().end(protocol.busy));
    }
    visits.add(visit);
    socket.on("close", () => visit.end());
    void visit.ended.then(() => {
      visits.delete(visit);
      linger(socket);
    });
    protocol.serve(socket, visit);
  });
  // Those that are on their way out count too.
  server.maxConnections = MAX_CONNECTIONS * 8;
  await once(server.listen(address.port, address.host), "listening");
  // A connection that cannot be accepted, for lack of descriptors say, is no reason to stop.
  server.on("error", () => undefined);

  return {
    port: (server.address() as AddressInfo).port,
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      const leaving = [...visits];
      for (const visit of leaving) visit.end("This way in to the switch has been closed.");
      await Promise.all(leaving.map((visit) => visit.ended));
      for (const socket of sockets) socket.destroy();
      await closed;
    },
  };
}
