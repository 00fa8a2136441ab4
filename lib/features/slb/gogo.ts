import { ipAddress } from "@/lib/cli/address-types";
import { integer, withExamples } from "@/lib/cli/basic-types";
import { sameFields, type Config } from "@/lib/config/config";
import { entity } from "@/lib/config/entity";
import { group, rule, watchedRule } from "@/lib/config/feature";
import { optional, required } from "@/lib/config/field";
import { setting } from "@/lib/config/setting";
import { entries, type RowOf } from "@/lib/config/table";
import { MAX_IP_PORT } from "../access-lists/value-types";
import { groupOf, sharingGroups } from "../sharing/config";
import { ethernetPortList, singleEthernetPort } from "../slots/port-types";

const MAX_SERVERS = 8;

export const gogoGroups = entries("gogoGroups", {
  noun: "GoGo group",
  key: { master: required(singleEthernetPort, "Master port") },
  fields: {
    members: required(ethernetPortList, "Ports", {
      hint: "One for each server, the master among them. Best 2, 4 or 8.",
    }),
    pingAddress: optional(ipAddress, "Ping check address", { hint: "The address that the servers share. Empty: off." }),
    checkedPort: optional(integer(1, MAX_IP_PORT), "TCP port to check", { hint: "Empty: off." }),
  },
});

export type GogoGroup = RowOf<typeof gogoGroups>;

export const gogoByMember = gogoGroups.index(({ members }) => members);

function membersFault({ master, members }: GogoGroup, config: Config): string | undefined {
  if (!members.includes(master)) return `The master port, ${master}, must be one of the group's ports.`;
  if (members.length > MAX_SERVERS) return `A GoGo group has ${MAX_SERVERS} ports at most.`;
  const taken = members.find((port) => gogoByMember.find(config, port).length > 1 || groupOf(config, port));
  return taken && `Port ${taken} can be in only one GoGo or load-sharing group. Take it out of the other first.`;
}

export const gogoParts = group(
  entity(gogoGroups, {
    create: "enable slb gogo-mode <master> grouping <members>",
    remove: "disable slb gogo-mode <master>",
    help: "Shares clients among servers that have one IP and MAC address, by a hash of the client's address.",
    rebuildWhen: (from, to) => !sameFields(from, to, ["members"]),
    types: { members: withExamples(ethernetPortList, "1-2", "1-4", "2-3", "1:1-1:2") },
  }),
  setting(gogoGroups, "enable slb gogo-mode <master> ping-check <pingAddress>", {
    help: "Pings each server of a GoGo group.",
    unset: "disable slb gogo-mode <master> ping-check",
  }),
  setting(gogoGroups, "enable slb gogo-mode <master> tcp-port-check <checkedPort>", {
    help: "Opens a TCP port on each server of a GoGo group.",
    unset: "disable slb gogo-mode <master> tcp-port-check",
  }),
  rule(gogoGroups, membersFault, "members"),
  watchedRule(gogoGroups, [sharingGroups], membersFault),
);
