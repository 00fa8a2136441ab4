import type { Config } from "@/lib/config/config";
import { entity } from "@/lib/config/entity";
import { group, rule, watchedRule, type Part } from "@/lib/config/feature";
import { setting, toggle } from "@/lib/config/setting";
import { addressOf, interfaceAddressFault } from "@/lib/values/ip";
import { interfaceFacing } from "../ip/config";
import { vlans } from "../vlans/config";
import { isWildcard, membersOf, slbMembers, slbVips, vipsByIp, type Vip } from "./config";
import { ipOf } from "./value-types";

const CREATE = "create slb vip <name> pool <pool> mode <mode> <address>";

const siblingsOf = (vip: Vip, config: Config) =>
  vipsByIp.find(config, ipOf(vip.address)).filter(({ name }) => name !== vip.name);

function placementFault(vip: Vip, config: Config): string | undefined {
  const ip = ipOf(vip.address);
  const vlan = isWildcard(vip) ? undefined : interfaceFacing(config, ip);
  if (!vlan) return undefined;
  if (addressOf(vlan.address) === ip) {
    return `Virtual server ${vip.name} and VLAN ${vlan.name} cannot both have address ${ip}. Give one another.`;
  }
  const inside = membersOf(config, vip.pool).find(
    ({ node }) => interfaceFacing(config, ipOf(node))?.name === vlan.name,
  );
  return (
    inside &&
    `Virtual server ${vip.name} and its node ${inside.node} cannot both be in VLAN ${vlan.name}. Use another subnet for one.`
  );
}

function addressFault(vip: Vip, config: Config): string | undefined {
  const twin = siblingsOf(vip, config).find(({ address }) => address === vip.address);
  if (twin) return `Virtual server ${twin.name} already has ${vip.address}. Use another address or port.`;
  return isWildcard(vip)
    ? undefined
    : (interfaceAddressFault(`${ipOf(vip.address)}/32`) ?? placementFault(vip, config));
}

function unitFault(vip: Vip, config: Config): string | undefined {
  const rival = siblingsOf(vip, config).find(({ unit }) => unit !== null && vip.unit !== null && unit !== vip.unit);
  return (
    rival &&
    `Virtual server ${rival.name} has the same address and is on unit ${rival.unit}. Use that unit, or first run "unconfigure slb vip ${rival.name} unit".`
  );
}

function persistence(kind: "client" | "sticky", help: string): Part {
  const mask = `${kind}Mask` as const;
  return group(
    setting(slbVips, `enable slb vip [<name> | all] ${kind}-persistence {[netmask | mask] <${mask}>}`, {
      help,
      unset: `disable slb vip [<name> | all] ${kind}-persistence`,
      complete: (row) => ({ [mask]: row[mask] ?? 32 }),
      appliesTo: (row) => kind === "client" || isWildcard(row),
    }),
    setting(slbVips, `configure slb vip <name> ${kind}-persistence-timeout <${kind}Timeout>`, {
      help: `Sets how long a ${kind} persistence entry lasts.`,
    }),
  );
}

export const vipParts = group(
  entity(slbVips, {
    create: [CREATE, `${CREATE} unit <unit>`],
    remove: "delete slb vip [<name> | all]",
    help: "Creates a virtual server, whose connections are shared among a pool's nodes.",
  }),
  setting(slbVips, "configure slb vip <name> unit <unit>", {
    help: "Chooses the switch of a failover pair that serves a virtual server.",
    unset: "unconfigure slb vip <name> unit",
  }),
  setting(slbVips, "configure slb vip <name> max-connections <maxConnections>", {
    help: "Limits the connections that a virtual server takes.",
  }),
  persistence("client", "Keeps a client, or all those within a mask, on one server."),
  persistence("sticky", "Keeps a destination, or all those within a mask, on one cache server."),
  toggle(slbVips, "serviceCheck", "slb vip [<name> | all] service-check", {
    help: "Passes over the nodes whose application does not answer.",
  }),
  toggle(slbVips, "resetOnFailure", "slb vip [<name> | all] svcdown-reset", {
    help: "Resets the connections to a node that fails a health check.",
    aliases: ["slb vip [<name> | all] ign-reset"],
  }),
  toggle(slbVips, "enabled", "slb vip [<name> | all]", { help: "Lets a virtual server take new connections." }),

  rule(slbVips, addressFault, "address"),
  watchedRule(slbVips, [vlans, slbMembers], placementFault),
  rule(slbVips, unitFault, "unit"),
  rule(
    slbVips,
    (vip) => isWildcard(vip) && vip.mode !== "transparent" && "A wildcard virtual server needs transparent mode.",
    "mode",
  ),
  rule(
    slbVips,
    (vip) =>
      vip.stickyMask !== null &&
      !isWildcard(vip) &&
      "Sticky persistence is only for a wildcard virtual server, at 0.0.0.0. Use client persistence.",
    "stickyMask",
  ),
);
