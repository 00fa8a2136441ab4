import { changedKeys, changedTables, rowsOf, sameFields, type Config, type Row } from "@/lib/config/config";
import { accounts } from "@/lib/features/accounts/config";
import { blackholeRoutes, staticRoutes } from "@/lib/features/ip-routes/config";
import { routerInterfaces, type RouterInterface } from "@/lib/features/ip/config";
import { sshServer, telnetServer } from "@/lib/features/management/config";
import { ports } from "@/lib/features/ports/config";
import { portsOf, vlans } from "@/lib/features/vlans/config";
import { schema } from "@/lib/switch/features";
import { addressOf, contains, DOTTED_QUAD } from "@/lib/values/ip";
import { formatPorts } from "@/lib/values/ports";
import type { Connection } from "./connection";
import type { Status } from "./records";

/** How the console is connected to a switch. */
export type Lifeline = Pick<Connection, "transport" | "username"> & Status["ends"];

const tablesOf = (...ids: string[]) => ids.map((id) => schema.table(id).id);

/** A row of these matters if it names a VLAN or port that the console comes in by. */
const ON_THE_PATH = tablesOf(
  ...["sharingGroups", "monitorPorts", "redundantPorts", "macVlanPorts", "portLearning", "macSecurity"],
  ...["netloginPorts", "stpPorts", "stpVlans", "vlanStp", "esrpVlans", "esrpPorts", "eapsDomains", "subVlans"],
  ...["bootpClients", "natVlans", "ipInterfaces", "ripInterfaces", "ospfInterfaces", "isisInterfaces"],
);

const SWITCH_WIDE: readonly (readonly [what: string, tables: readonly string[]])[] = [
  ["the access lists, which filter the console's packets too", tablesOf("accessLists")],
  ["how logins are checked", tablesOf("authentication", "authServers", "authSecrets", "authChoices")],
  ["which ports forward", tablesOf("stpds", "eaps", "netlogin")],
  ["the size or EtherType of frames", tablesOf("framing")],
];

const ROUTING = tablesOf("routePriorities", "ripSettings", "ospfSettings", "ospfAreas", "isisSettings", "bgpSettings");

function changedRows(before: Config, after: Config, table: string): Row[] {
  return changedKeys(before, after, table).flatMap((key) =>
    [before, after].map((config) => rowsOf(config, table).get(key)).filter((row) => row !== undefined),
  );
}

const names = (row: Row, wanted: ReadonlySet<unknown>) =>
  Object.values(row).some((value) => [value].flat().some((each) => wanted.has(each)));

/** The interfaces that the console's packets may use. Where the addresses do not tell, as behind NAT, all of them. */
function pathOf(config: Config, { local, remote }: Lifeline) {
  const all = routerInterfaces(config);
  const own = all.find(({ address }) => addressOf(address) === remote);
  if (!own || !DOTTED_QUAD.test(local)) return { interfaces: all, isRouted: true, isKnown: false };
  const facing = (ip: string) => all.filter(({ address }) => contains(address, ip));
  const isRouted = facing(local).length === 0;
  const routes = staticRoutes.rows(config).filter(({ destination }) => contains(destination, local));
  const ways = isRouted ? routes.flatMap(({ gateway }) => facing(gateway)) : facing(local);
  return { interfaces: ways.length > 0 ? [...new Set([own, ...ways])] : all, isRouted, isKnown: true };
}

function interfaceRisks(before: Config, after: Config, vlan: RouterInterface): string[] {
  const which = `VLAN ${vlan.name}, which the console may be connected by`;
  const now = vlans.rows(after).find(({ address }) => address === vlan.address);
  if (!now) return [`changes or removes the address ${vlan.address} of ${which}`];
  if (now.name !== vlan.name) return [];
  const members = portsOf(vlan);
  const lost = members.filter((port) => !(vlan.tagged.includes(port) ? now.tagged : now.untagged).includes(port));
  const reset = members.filter(
    (port) => !sameFields(ports.get(before, port), ports.get(after, port), ["speed", "duplex"]),
  );
  const disabled = members.filter((port) => ports.get(before, port).enabled && !ports.get(after, port).enabled);
  const path = new Set([vlan.name, ...members]);
  const others = ON_THE_PATH.filter((id) => changedRows(before, after, id).some((row) => names(row, path)));
  return [
    !sameFields(vlan, now, ["tag", "protocol"]) && `changes the tag or protocol of ${which}`,
    lost.length > 0 && `removes or retags port ${formatPorts(lost)} of ${which}`,
    disabled.length > 0 && `disables port ${formatPorts(disabled)} of ${which}`,
    reset.length > 0 && `changes the speed or duplex of port ${formatPorts(reset)} of ${which}`,
    others.length > 0 && `changes how traffic passes through ${which}`,
  ].filter((risk) => risk !== false);
}

function loginRisks(before: Config, after: Config, { transport, username }: Lifeline): string[] {
  const [service, label] = transport === "ssh" ? [sshServer, "SSH2"] : [telnetServer, "Telnet"];
  const { profile } = service.get(before);
  const changes = (table: string) => changedKeys(before, after, table).length > 0;
  const changesProfile = ["accessProfiles", "accessProfileEntries"].some((id) =>
    changedRows(before, after, id).some((row) => names(row, new Set([profile]))),
  );
  const [was, is] = [accounts.find(before, username), accounts.find(after, username)];
  return [
    changes(service.id) && `changes the ${label} service that the console is connected by`,
    transport === "ssh" && changes("sshHostKey") && "changes the host key that the console has pinned",
    profile !== null && changesProfile && `changes access profile ${profile}, which admits the console to ${label}`,
    !!was && (was.hash !== is?.hash || was.level !== is.level) && "changes the account that the console logs in with",
  ].filter((risk) => risk !== false);
}

/** How one step from `before` to `after` might cut the console off. Each reads on from "Line 3 …". */
export function lifelineRisks(before: Config, after: Config, lifeline: Lifeline): string[] {
  const changed = new Set(changedTables(before, after));
  if (changed.size === 0) return [];
  const { interfaces, isRouted, isKnown } = pathOf(before, lifeline);
  const changesRoute = [staticRoutes, blackholeRoutes].some(({ id }) =>
    changedRows(before, after, id).some(({ destination }) => !isKnown || contains(`${destination}`, lifeline.local)),
  );
  const reroutes = changesRoute || ROUTING.some((id) => changed.has(id));
  return [
    ...interfaces.flatMap((vlan) => interfaceRisks(before, after, vlan)),
    ...(isRouted && reroutes ? ["may change the route back to the console"] : []),
    ...loginRisks(before, after, lifeline),
    ...SWITCH_WIDE.flatMap(([what, tables]) => (tables.some((id) => changed.has(id)) ? [`changes ${what}`] : [])),
  ];
}
