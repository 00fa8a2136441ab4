import type { ActionContext } from "@/lib/config/command";
import type { PortList } from "@/lib/values/ports";
import { alarmLines, lineOf } from "../ports/alarms";
import { linkOf } from "../ports/config";
import { pppPorts } from "../ppp/config";

/** The lab has no timers, so each link is back at once. Gives what keeps any of them down. */
export function restartLinks(context: ActionContext, ports: PortList): string {
  const notes: string[] = [];
  for (const port of ports) {
    const { state } = linkOf(context, port);
    const [alarm] = pppPorts.has(context.config, port) ? alarmLines(lineOf(context, port).alarms) : [];
    const outcome = state === "active" ? "link active" : "link down";
    context.writeLog({ severity: "info", subsystem: "PORT", message: `Port ${port} restarted: ${outcome}` });
    if (state !== "active") notes.push(`Port ${port} stays down${alarm ? ` (${alarm})` : ""}.`);
  }
  return notes.join("\n");
}
