import type { LogEntry } from "@/lib/config/view";
import type { Alarm } from "@/lib/features/ports/alarms";
import type { Plant } from "../links/plant";

function alarmsOf(plant: Plant, name: string): Map<string, Alarm> {
  const alarms = new Map<string, Alarm>();
  for (const { port, alarms: raised = [] } of plant.devices.get(name)?.ends.values() ?? []) {
    for (const each of raised) alarms.set(`Port ${port} ${each.code}`, each);
  }
  return alarms;
}

/** What a switch logs as its lines' alarms come and go. */
export function alarmChanges(name: string, before: { plant: Plant }, after: { plant: Plant }): Omit<LogEntry, "at">[] {
  const [old, fresh] = [alarmsOf(before.plant, name), alarmsOf(after.plant, name)];
  const lines: Omit<LogEntry, "at">[] = [];
  for (const subject of old.keys()) {
    if (!fresh.has(subject)) lines.push({ severity: "info", subsystem: "PORT", message: `${subject} alarm cleared` });
  }
  for (const [subject, { cause }] of fresh) {
    if (!old.has(subject))
      lines.push({ severity: "warning", subsystem: "PORT", message: `${subject} alarm: ${cause}` });
  }
  return lines;
}
