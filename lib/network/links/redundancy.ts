import { redundantPorts, smartRedundancy } from "@/lib/features/redundancy/config";
import { logicalPort } from "@/lib/features/sharing/config";
import type { Port } from "@/lib/values/ports";
import { groupBy } from "../memo";
import { isLive, type Device } from "./wire";

/**
 * Holds down the spare side of each redundant pair. The pairs of a load-sharing group fail over together.
 * `earlier` is the same switch a moment ago: without smart redundancy, the side that had the link keeps it.
 */
export function holdSpares(device: Device, earlier: Device | undefined): void {
  const { config } = device;
  const linksAmong = (ports: readonly Port[], of: Device | undefined) =>
    ports.flatMap((port) => of?.ends.get(port) ?? []).filter(isLive).length;

  for (const [master, pairs] of groupBy(redundantPorts.rows(config), (pair) => logicalPort(config, pair.primary))) {
    const primaries = pairs.map((pair) => pair.primary);
    const backups = pairs.map((pair) => pair.backup);
    const lead = linksAmong(backups, device) - linksAmong(primaries, device);
    const wasOnBackup = linksAmong(backups, earlier) > 0 && linksAmong(primaries, earlier) === 0;
    const onBackup = lead > 0 || (lead === 0 && wasOnBackup && !smartRedundancy.get(config, master).enabled);

    for (const { primary, backup } of pairs) {
      const [spare, active] = onBackup ? [primary, backup] : [backup, primary];
      const end = device.ends.get(spare);
      if (!end || !isLive(end)) continue;
      end.wire.down = `port ${spare} of ${device.name} stands by for port ${active}`;
      end.wire.standby = true;
    }
  }
}
