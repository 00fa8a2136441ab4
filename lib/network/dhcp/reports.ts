import { dhcpLeases } from "@/lib/features/dhcp/config";
import { netloginClients } from "@/lib/features/netlogin/config";
import { count } from "@/lib/values/wording";
import type { Check } from "../checks/check";
import { groupBy } from "../memo";
import { source } from "../readings/source";

export const accessSources = [
  source(dhcpLeases, ({ view, network, device, recollection }) =>
    [...network.hosts.values()].flatMap((host) => {
      const { lease, ip, mac } = host;
      if (!lease?.from || lease.server !== device.name) return [];
      return { ...lease.from, address: ip, mac, assignedAt: recollection.leasedAt(host) ?? view.now };
    }),
  ),

  source(netloginClients, ({ network, device }) =>
    [...network.hosts.values()].flatMap(({ login, heldIn, lease, end, ip, mac, host }) => {
      if (!login || end.device !== device) return [];
      const temporaryIp = heldIn && lease ? ip : null;
      return { port: end.port, ...login, mac, temporaryIp, user: heldIn ? null : (host.user ?? null) };
    }),
  ),
];

export const dhcpCheck: Check = (network) => {
  const failed = [...network.hosts.values()].filter(({ dhcpFailed }) => dhcpFailed);
  return Array.from(
    groupBy(failed, ({ device }) => device.name),
    ([name, hosts]) => ({
      severity: "medium",
      title: `${count(hosts.length, "host")} on ${name} ${hosts.length === 1 ? "gets" : "get"} no address by DHCP`,
      reason: `${String(hosts[0]?.bridge)}.`,
      switches: [name],
    }),
  );
};
