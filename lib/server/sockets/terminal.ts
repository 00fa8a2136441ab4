import { z } from "zod";
import { banners } from "@/lib/features/banner";
import { idleLimit } from "@/lib/features/terminal/config";
import { Dialogue } from "@/lib/switch/terminal/dialogue";
import { count } from "@/lib/values/wording";
import { toApiError } from "../errors";
import { asUser } from "../http/route";
import type { Services } from "../services";
import type { Connection } from ".";

const messageSchema = z.union([
  z.object({ input: z.string() }),
  z.object({ columns: z.int().min(20).max(1000), rows: z.int().min(2).max(1000) }),
]);

/** What the browser sends. It receives plain text for the screen. */
export type TerminalMessage = z.infer<typeof messageSchema>;

const IDLE_CHECK_MS = 1000;

function parseMessage(data: string): TerminalMessage | undefined {
  try {
    return messageSchema.parse(JSON.parse(data));
  } catch {
    return undefined;
  }
}

export function openTerminal(
  { fleet, commits, report }: Services,
  { socket, operator, params, address, isAdmitted }: Connection,
): void {
  const { id, state } = fleet.get(params.name ?? "");
  function closeIfOff(): boolean {
    const stored = fleet.find(id);
    if (!stored || fleet.isPowered(stored)) return false;
    socket.send(
      `\r\n${stored.state.name} is powered off. An administrator can power it on in Statistics > Topology.\r\n`,
    );
    socket.close(1000);
    return true;
  }
  if (closeIfOff()) return;
  fleet.events.on("live", closeIfOff);

  const user = asUser(operator);
  const dialogue = new Dialogue({
    user,
    state: () => fleet.get(id).state,
    now: Date.now,
    write: (text) => void (text && socket.send(text)),
    async run(commands, session) {
      try {
        return await commits.run(id, { commands, session, user, origin: "terminal" });
      } catch (error) {
        return {
          results: [{ line: 1, ok: false, output: `ERROR: ${toApiError(error, report).message}` }],
          effects: [],
        };
      }
    },
  });

  const session = {
    user: user.name,
    type: "web",
    authentication: operator.source === "radius" ? "RADIUS" : "local",
    from: address,
    loginAt: Date.now(),
  } as const;
  function end(reason: string): void {
    clearInterval(idleWatch);
    socket.send(`\r\n${reason}\r\n`);
    dialogue.close();
  }
  const forget = fleet.terminals.add(id, session, () => end("An administrator has ended this session."));

  // The limit is read each time, because it can be changed from elsewhere while this terminal sits idle.
  let lastInputAt = Date.now();
  const idleWatch = setInterval(() => {
    const config = fleet.find(id)?.state.config;
    const limit = config && idleLimit(config);
    if (limit && Date.now() - lastInputAt >= limit)
      end(`This session has ended: it was idle for ${count(limit / 60_000, "minute")}.`);
  }, IDLE_CHECK_MS);

  socket.on("close", () => {
    clearInterval(idleWatch);
    fleet.events.off("live", closeIfOff);
    forget();
    dialogue.close();
  });
  socket.on("message", (data) => {
    const message = parseMessage(data.toString());
    if (!message || !isAdmitted()) socket.close(1008);
    else if ("input" in message) {
      lastInputAt = Date.now();
      dialogue.receive(message.input);
    } else Object.assign(dialogue.screen, message);
  });

  const banner = banners.get(state.config).login;
  if (banner) socket.send(`${banner.replaceAll("\n", "\r\n")}\r\n\r\n`);
  dialogue
    .converse()
    .catch((error: unknown) => socket.send(`\r\n${toApiError(error, report).message}\r\n`))
    .finally(() => socket.close(1000));
}
