import { wrapWords } from "@/lib/cli/screen";
import type { Config } from "@/lib/config/config";
import { dvmrpInterfaces } from "../dvmrp/config";
import { multicastInterfaces } from "../igmp/config";
import { ipxInterfaces, ipxRip, ipxSap } from "../ipx/config";
import { pimInterfaces } from "../pim/config";
import { vlans } from "../vlans/config";

type Test = (config: Config, vlan: string) => boolean | undefined;

const withNetId =
  (test: Test): Test =>
  (config, vlan) =>
    ipxInterfaces.find(config, vlan) && test(config, vlan);

const FLAGS: readonly (readonly [letter: string, meaning: string, test: Test])[] = [
  ["m", "IPmc Forwarding", (config, vlan) => multicastInterfaces.find(config, vlan)?.forwarding],
  ["d", "DVMRP", (config, vlan) => dvmrpInterfaces.find(config, vlan)?.enabled],
  ["p", "PIM", (config, vlan) => Boolean(pimInterfaces.find(config, vlan)?.mode)],
  ["X", "IPX RIP", withNetId((config, vlan) => ipxRip.get(config, vlan).enabled)],
  ["P", "IPX SAP", withNetId((config, vlan) => ipxSap.get(config, vlan).enabled)],
  ["N", "GNS Reply", withNetId((config, vlan) => ipxSap.get(config, vlan).gnsReply)],
];

/** A VLAN's multicast and IPX letters in `show vlan`. */
export function routingFlags(config: Config, vlan: string): string {
  return FLAGS.map(([letter, , test]) => (test(config, vlan) ? letter : "")).join("");
}

/** Explains the letters that are in use, on lines of their own. */
export function routingLegend(config: Config): string {
  const used = FLAGS.filter(([, , test]) => vlans.rows(config).some(({ name }) => test(config, name)));
  const entries = used.map(([letter, meaning]) => `(${letter}) ${meaning} Enabled`);
  return used.length === 0 ? "" : `\n${wrapWords(entries, " ".repeat(7))}`;
}
