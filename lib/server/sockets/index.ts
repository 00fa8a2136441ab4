import { STATUS_CODES, type IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import { WebSocketServer, type WebSocket } from "ws";
import type { Operator } from "@/lib/store/operators";
import { LIMITS } from "@/lib/values/limits";
import { ApiError, toApiError } from "../errors";
import type { LiveEvent } from "../fleet";
import { admit, tokenOf } from "../http/guard";
import { matchPath } from "../http/route";
import type { Services } from "../services";
import { openTerminal } from "./terminal";

export interface Connection {
  readonly socket: WebSocket;
  readonly operator: Operator;
  readonly params: Readonly<Record<string, string>>;
  readonly address: string;
  /** False once the sign-in has ended or its level has changed. */
  isAdmitted(): boolean;
}

function openEvents({ fleet }: Services, { socket }: Connection): void {
  const forward = (event: LiveEvent) => socket.send(JSON.stringify(event));
  fleet.events.on("live", forward);
  socket.on("close", () => fleet.events.off("live", forward));
}

/** Both are open to any operator; the terminal then applies the operator's level to each command. */
export const SOCKETS = {
  "/api/events": openEvents,
  "/api/switches/{name}/terminal": openTerminal,
};

const RECHECK_MS = 2000;

export class Sockets {
  private readonly server = new WebSocketServer({ noServer: true, maxPayload: LIMITS.socketMessageBytes });

  constructor(private readonly services: Services) {}

  upgrade(request: IncomingMessage, stream: Duplex, head: Buffer, path: string): void {
    const { operators, fleet, proxy, report } = this.services;
    try {
      const [pattern, open] = Object.entries(SOCKETS).find(([each]) => matchPath(each, path)) ?? [];
      if (!pattern || !open) throw new ApiError("not_found", "There is no such socket.");
      const operator = admit(operators, request, "user") as Operator;
      const params = matchPath(pattern, path) ?? {};
      if (params.name !== undefined) fleet.get(params.name);

      this.server.handleUpgrade(request, stream, head, (socket) => {
        const isAdmitted = () => operators.signedInWith(tokenOf(request))?.level === operator.level;
        const watch = setInterval(() => isAdmitted() || socket.close(1008, "Signed out"), RECHECK_MS);
        socket.on("close", () => clearInterval(watch)).on("error", () => socket.terminate());
        open(this.services, { socket, operator, params, address: proxy.clientOf(request), isAdmitted });
      });
    } catch (error) {
      const { status } = toApiError(error, report);
      stream.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n`);
    }
  }

  close(): void {
    for (const socket of this.server.clients) socket.terminate();
  }
}
