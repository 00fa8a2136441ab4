import { connect, type Socket } from "node:net";

export type FaultKind =
  "unreachable" | "algorithms" | "hostKey" | "login" | "stalled" | "closed" | "unreadable" | "identity";

/** The switch could not be reached, or stopped making sense. Its message never holds a secret. */
export class DeviceFault extends Error {
  constructor(
    readonly kind: FaultKind,
    message: string,
    /** The host key or MAC address that was offered in place of the pinned one. */
    readonly offered?: string,
  ) {
    super(message);
  }
}

export interface Target {
  readonly address: string;
  readonly port: number;
  readonly transport: "ssh" | "telnet";
  readonly username: string;
  readonly password: string;
  readonly legacyAlgorithms?: boolean;
  /** With none, any key is taken. */
  readonly hostKey?: string | null;
}

/** In milliseconds. */
export interface Patience {
  /** For the connection and, over SSH, the login. */
  readonly connect: number;
  /** The longest that the switch may say nothing. */
  readonly silence: number;
  /** The longest that one command may take, however much it prints. */
  readonly command: number;
  /** The quiet after which text that only looks like a prompt is taken for one. */
  readonly settle: number;
  /** The time that a refusal is given to arrive, before the rows of a banner or key follow their command. */
  readonly block: number;
}

export const PATIENCE: Patience = { connect: 15_000, silence: 60_000, command: 600_000, settle: 250, block: 2000 };

/** Wide enough that no command wraps, and tall enough that a pager seldom stops. */
export const WINDOW = { columns: 250, rows: 200 };

export interface Listener {
  text(text: string): void;
  closed(): void;
}

/** Text to and from a switch, over either transport. */
export interface Line {
  /** The two ends' IP addresses. */
  readonly ends: { readonly local: string; readonly remote: string };
  readonly hostKey?: string;
  write(text: string): void;
  close(): void;
}

const CAUSES: Partial<Record<string, string>> = {
  ECONNREFUSED: "it refused the connection. Check the port, and that the service is enabled",
  ENOTFOUND: "no host has this name",
  EAI_AGAIN: "its name could not be looked up",
  EHOSTUNREACH: "there is no route to it",
  ENETUNREACH: "there is no route to it",
  ETIMEDOUT: "it does not answer. Check the address, and any access list on the way",
};

export function openSocket({ address, port }: Target, limit: number, signal?: AbortSignal): Promise<Socket> {
  return new Promise((resolve, reject) => {
    const socket = connect({ host: address, port, noDelay: true });
    const abort = () => fail("the console is stopping");
    const timer = setTimeout(() => fail(CAUSES.ETIMEDOUT), limit);
    function fail(cause: string | undefined): void {
      socket.destroy();
      reject(new DeviceFault("unreachable", `${address} port ${port} cannot be reached: ${cause}.`));
    }
    if (signal?.aborted) abort();
    signal?.addEventListener("abort", abort);
    socket.on("error", ({ code = "", message }: NodeJS.ErrnoException) => fail(CAUSES[code] ?? message));
    socket.once("close", () => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", abort);
    });
    socket.once("connect", () => {
      clearTimeout(timer);
      resolve(socket);
    });
  });
}

export function endsOf({ localAddress = "", remoteAddress = "" }: Socket): Line["ends"] {
  return { local: localAddress, remote: remoteAddress };
}

export function wrongLogin({ username }: Target): DeviceFault {
  return new DeviceFault("login", `The switch refused the login of ${username}. Check the user name and password.`);
}
