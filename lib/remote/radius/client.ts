import { createSocket } from "node:dgram";
import type { Level } from "@/lib/config/view";
import { socketTypeFor } from "../udp";
import { accessRequest, readReply, type Credentials, type Reply } from "./packets";

const ADMINISTRATIVE = 6;
const MAX_PASSWORD_BYTES = 128;
/** The request is sent this many times within the timeout. */
const TRIES = 3;

export interface RadiusServer {
  readonly address: string;
  readonly port: number;
  readonly secret: string;
  /** Seconds. */
  readonly timeout: number;
  /** Ignore an answer that has no Message-Authenticator. */
  readonly requireSigned: boolean;
}

export type Verdict =
  | { readonly outcome: "accepted"; readonly level: Level }
  | { readonly outcome: "rejected" | "unanswered"; readonly reason: string };

const DOUBTS = {
  silence:
    "It did not answer. Check its address and port, the shared secret, and that it lists this machine as a client.",
  forged: "Its answer did not fit the shared secret. Check that both sides have the same one.",
  unsigned: "Its answer had no Message-Authenticator, which these settings require.",
};

function verdictOn({ code, serviceType }: Reply): Verdict {
  if (code === "accept") return { outcome: "accepted", level: serviceType === ADMINISTRATIVE ? "admin" : "user" };
  const reason =
    code === "challenge"
      ? "It asked a further question, which the console cannot pass on."
      : "It rejected the name or password.";
  return { outcome: "rejected", reason };
}

/** A server drops a request that it cannot read. Were such a one sent, its silence would open the local accounts. */
function canBeAsked({ username, password }: Credentials): boolean {
  const fits = password !== "" && !password.includes("\0") && Buffer.byteLength(password) <= MAX_PASSWORD_BYTES;
  return fits && /^[^\p{C}"]{1,63}$/u.test(username);
}

/** Asks one server, by PAP. An answer that cannot be verified counts as none. */
export function askRadius(server: RadiusServer, credentials: Credentials): Promise<Verdict> {
  if (!canBeAsked(credentials))
    return Promise.resolve({ outcome: "rejected", reason: "RADIUS cannot carry that name or password." });
  const request = accessRequest(credentials, server.secret);
  const socket = createSocket(socketTypeFor(server.address));
  let timer: NodeJS.Timeout | undefined;
  let doubt = DOUBTS.silence;

  return new Promise<Verdict>((resolve) => {
    function fail({ code }: NodeJS.ErrnoException): void {
      const reason = code === "ECONNREFUSED" ? "Nothing listens on that port." : `It cannot be reached (${code}).`;
      resolve({ outcome: "unanswered", reason });
    }
    function send(triesLeft: number): void {
      if (triesLeft === 0) return resolve({ outcome: "unanswered", reason: doubt });
      socket.send(request, (error) => error && fail(error));
      timer = setTimeout(send, (server.timeout * 1000) / TRIES, triesLeft - 1);
    }
    socket.on("error", fail).on("message", (packet) => {
      const reply = readReply(packet, request, server.secret);
      if (!reply) doubt = DOUBTS.forged;
      else if (server.requireSigned && !reply.isSigned) doubt = DOUBTS.unsigned;
      else resolve(verdictOn(reply));
    });
    // A connected socket hears only from that address and port.
    socket.once("connect", () => send(TRIES)).connect(server.port, server.address);
  }).finally(() => {
    clearTimeout(timer);
    socket.close();
  });
}
