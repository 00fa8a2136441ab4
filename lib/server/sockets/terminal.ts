import { z } from "zod";
import { Tty } from "@/lib/switch/terminal/tty";
import { asUser } from "../http/route";
import { SwitchVisit } from "../listeners/visit";
import type { Services } from "../services";
import type { Connection } from ".";

const messageSchema = z.union([
  z.object({ input: z.string() }),
  z.object({ columns: z.int().min(20).max(1000), rows: z.int().min(2).max(1000) }),
]);

/** What the browser sends. It receives plain text for the screen. */
export type TerminalMessage = z.infer<typeof messageSchema>;

function parseMessage(data: string): TerminalMessage | undefined {
  try {
    return messageSchema.parse(JSON.parse(data));
  } catch {
    return undefined;
  }
}

export function openTerminal(services: Services, { socket, operator, params, address, isAdmitted }: Connection): void {
  const { id } = services.fleet.get(params.name ?? "");
  const visit = new SwitchVisit(services, {
    switchId: id,
    type: "web",
    from: address,
    operator: asUser(operator),
    authentication: operator.source === "radius" ? "RADIUS" : "local",
  });
  const tty = new Tty({
    send: (text) => new Promise((resolve) => socket.send(text, () => resolve())),
    hold: (held) => (held ? socket.pause() : socket.resume()),
  });

  socket.on("close", () => visit.end());
  socket.on("message", (data) => {
    const message = parseMessage(data.toString());
    if (!message || !isAdmitted()) {
      socket.close(1008);
      visit.end();
    } else if ("input" in message) tty.receive(message.input);
    else tty.resize(message.columns, message.rows);
  });
  void visit.shell(tty).then(() => {
    visit.end();
    socket.close(1000);
  });
}
