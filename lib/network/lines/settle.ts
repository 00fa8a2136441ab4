import type { Alarm } from "@/lib/features/ports/alarms";
import { inventoryOf } from "@/lib/features/slots/config";
import { portSpec } from "@/lib/hardware/inventory";
import { atmConditions } from "../atm/circuits";
import type { Device, SwitchEnd, Wire } from "../links/wire";
import { wanConditions } from "../wan/lines";
import type { Condition } from "./condition";
import { pppConditions } from "./ppp";
import { sonetPayload, sonetSignal } from "./sonet";

/** All that a line other than Ethernet needs to come up, from the lowest layer. An end stops at its first failure. */
const CONDITIONS: readonly Condition[] = [
  ...sonetSignal,
  ...sonetPayload,
  ...atmConditions,
  ...wanConditions,
  ...pppConditions,
];

const isFatal = ({ level }: Alarm) => level !== "warning";

function alarmsAt(here: SwitchEnd, there: SwitchEnd): Alarm[] {
  const alarms: Alarm[] = [];
  for (const condition of CONDITIONS) {
    const found = condition(here, there);
    if (found) alarms.push(found);
    if (found && isFatal(found)) break;
  }
  return alarms;
}

function countRaised(alarms: readonly Alarm[], earlier: SwitchEnd | undefined): Record<string, number> {
  const raised = { ...earlier?.raised };
  for (const { code } of alarms) {
    if (!earlier?.alarms?.some((old) => old.code === code)) raised[code] = (raised[code] ?? 0) + 1;
  }
  return raised;
}

/** Raises the alarms of a SONET, ATM or WAN cable, and takes it down unless its ends agree. Ethernet is left alone. */
export function settleLine(wire: Wire, earlier: ReadonlyMap<string, Device> | undefined): void {
  const { near, far, down } = wire;
  if (!far.device) return;
  for (const [here, there] of [[near, far] as const, [far, near] as const]) {
    if (portSpec(inventoryOf(here.device.config), here.port).ethernet) continue;
    here.alarms = down ? [{ code: "LOS", level: "line", cause: down }] : alarmsAt(here, there);
    here.raised = countRaised(here.alarms, earlier?.get(here.device.name)?.ends.get(here.port));
    const fault = here.alarms.find(isFatal);
    if (fault && !wire.down) wire.down = wire.mismatch = `${fault.cause} (${fault.code})`;
  }
}
