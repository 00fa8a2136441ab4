import type { Config } from "@/lib/config/config";
import { series } from "@/lib/values/wording";
import { accounts } from "../accounts/config";
import { communities, isFactoryCommunity } from "../snmp/config";

/** What anyone on a network could use to get in, as sentences. They name no community. */
export function openDoors(config: Config): string[] {
  const open = accounts.rows(config).flatMap(({ name, hash }) => (hash === null ? [name] : []));
  const doors = [];
  if (open.length === 1) doors.push(`Account ${open[0]} has no password.`);
  if (open.length > 1) doors.push(`Accounts ${series(open, "and")} have no password.`);
  if (communities.rows(config).some(isFactoryCommunity)) doors.push("An SNMP community is still the default.");
  return doors;
}
