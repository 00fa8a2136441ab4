import type { Alarm } from "@/lib/features/ports/alarms";
import { describeEnd, type SwitchEnd } from "../links/wire";

/**
 * One thing that the ends of a line must agree on. It is asked once from each end, and gives the alarm that `here`
 * raises, or nothing. Both ends are of one kind, and it must give nothing for kinds that are not its own.
 */
export type Condition = (here: SwitchEnd, there: SwitchEnd) => Alarm | false | undefined;

/** "port 8:1 of a uses X, but port 1:1 of b uses Y", if `setting` differs between the ends. */
export function difference(here: SwitchEnd, there: SwitchEnd, setting: (end: SwitchEnd) => string): string | undefined {
  const [ours, theirs] = [setting(here), setting(there)];
  return ours === theirs ? undefined : `${describeEnd(here)} uses ${ours}, but ${describeEnd(there)} uses ${theirs}`;
}

export function alarm(code: string, level: Alarm["level"], cause: string | false | undefined): Alarm | undefined {
  return cause ? { code, level, cause } : undefined;
}

/** These conditions, for the ports of one family alone. */
export function onlyFor(
  family: { has(config: SwitchEnd["device"]["config"], port: string): boolean },
  ...conditions: readonly Condition[]
): Condition[] {
  return conditions.map(
    (condition) => (here, there) => family.has(here.device.config, here.port) && condition(here, there),
  );
}
