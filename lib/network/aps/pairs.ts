import { apsGroups, apsKeys, apsSettings, type ApsGroup } from "@/lib/features/aps/config";
import { vlans } from "@/lib/features/vlans/config";
import { addressOf } from "@/lib/values/ip";
import { peerOf, type Device, type SwitchEnd } from "../links/wire";

/** An APS group as the switch with its protection line sees it. That switch decides for both lines. */
export interface Pair {
  readonly row: ApsGroup;
  readonly device: Device;
  /** The switch with the working line, where that is another. */
  readonly partner?: Device;
  /** Absent while nothing is plugged in. */
  readonly working?: SwitchEnd;
  readonly protection?: SwitchEnd;
  /** Why the working switch does not answer hellos. */
  readonly helloFault?: string;
  readonly failsAuthentication?: boolean;
}

/** Routes depend on the lines that APS selects, so hellos are taken to pass wherever live Ethernet cables lead. */
function reaches(from: Device, to: Device): boolean {
  const seen = new Set([from]);
  for (const device of seen) {
    for (const end of device.ends.values()) {
      const next = peerOf(end).device;
      if (next && !end.alarms && !end.wire.fault) seen.add(next);
    }
  }
  return seen.has(to);
}

function remoteHalf(device: Device, row: ApsGroup, devices: readonly Device[]): Partial<Pair> {
  const { group, workingSwitch } = row;
  const owners = devices.filter(({ config }) =>
    vlans.rows(config).some(({ address }) => address && addressOf(address) === workingSwitch),
  );
  const partner = owners.find(({ config }) => apsGroups.find(config, group)?.working) ?? owners[0];
  if (!partner) return { helloFault: `no switch has the address ${workingSwitch}` };
  const port = apsGroups.find(partner.config, group)?.working;
  if (!port) return { helloFault: `${partner.name} has no working line in group ${group}` };

  const half = { partner, working: partner.ends.get(port) };
  if (!partner.powered) return { ...half, helloFault: `${partner.name} is powered off` };
  if (!apsSettings.get(partner.config).enabled) return { ...half, helloFault: `APS is disabled on ${partner.name}` };
  if (!reaches(device, partner)) return { ...half, helloFault: `no Ethernet link leads to ${partner.name}` };
  if (apsKeys.get(device.config, group).key === apsKeys.get(partner.config, group).key) return half;
  return { ...half, helloFault: `${partner.name} has another authentication string`, failsAuthentication: true };
}

export function pairsAmong(devices: readonly Device[]): Pair[] {
  return devices.flatMap((device) => {
    if (apsGroups.size(device.config) === 0 || !apsSettings.get(device.config).enabled || !device.powered) return [];
    return apsGroups.rows(device.config).flatMap((row) => {
      if (!row.protection) return [];
      const working = row.working ? { working: device.ends.get(row.working) } : remoteHalf(device, row, devices);
      return { row, device, protection: device.ends.get(row.protection), ...working };
    });
  });
}
