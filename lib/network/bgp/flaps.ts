import { bgpNeighbours, bgpSettings, whyIdle, type Neighbour } from "@/lib/features/bgp/config";
import type { Flap, Path } from "@/lib/features/bgp/readings";
import { applyRouteMap } from "@/lib/features/route-maps/apply";
import { dampeningOf, type Dampening } from "@/lib/features/route-maps/dampening";
import type { Ip, Prefix } from "@/lib/values/ip";
import { flapKey } from ".";
import type { Device } from "../links/wire";
import type { Network } from "../network";
import { routingIn } from "../routing/tables";

const PENALTY = 1000;
const MINUTE = 60_000;

interface Penalised {
  readonly name: string;
  readonly neighbour: Ip;
  readonly path: Path;
  readonly values: Dampening;
  readonly flaps: number;
  /** As of the last flap, which was at `at`. */
  readonly penalty: number;
  readonly at: number;
  readonly suppressedUntil: number;
}

const penaltyAt = ({ penalty, at, values }: Penalised, now: number) =>
  penalty * 0.5 ** (Math.max(0, now - at) / (values.halfLife * MINUTE));

function dampeningFor({ config }: Device, neighbour: Neighbour, path: Path): Dampening | undefined {
  const mapped = applyRouteMap(config, neighbour.dampeningMap, path);
  return mapped?.dampening ? dampeningOf(mapped.dampening) : mapped && neighbour;
}

/** The routes that switches have received from neighbours that they dampen. */
function watchedIn(network: Network) {
  const { speakers, candidatesOf } = routingIn(network).states.bgp;
  const routes = [...speakers.keys()].flatMap((device) =>
    candidatesOf(device).flatMap(({ session, path, status }) =>
      session?.neighbour.dampening ? [{ device, neighbour: session.neighbour, path, status }] : [],
    ),
  );
  return new Map(routes.map((each) => [flapKey(each.device.name, each.neighbour.address, each.path.prefix), each]));
}

function stillDampens(network: Network, { name, neighbour }: Penalised): boolean {
  const device = network.plant.devices.get(name);
  const row = device?.powered && bgpNeighbours.find(device.config, neighbour);
  return !!row && row.dampening && !whyIdle(bgpSettings.get(device.config), row);
}

/** The penalties of route flap dampening, which a converged network alone cannot tell. */
export class FlapHistory {
  private readonly records = new Map<string, Penalised>();

  /** Penalises each route that is withdrawn as one network gives way to the next. */
  turn(before: Network, after: Network, now: number): void {
    const remaining = watchedIn(after);
    for (const [key, { device, neighbour, path, status }] of watchedIn(before)) {
      const values = status !== "rejected" && !remaining.has(key) && dampeningFor(device, neighbour, path);
      if (!values) continue;
      const { halfLife, reuse, suppress, maxSuppress } = values;
      const known = this.current(key, now);
      const penalty = Math.min((known ? penaltyAt(known, now) : 0) + PENALTY, reuse * 2 ** (maxSuppress / halfLife));
      const isSuppressed = penalty > suppress || (known?.suppressedUntil ?? 0) > now;
      const suppressedUntil = isSuppressed ? now + Math.log2(penalty / reuse) * halfLife * MINUTE : 0;
      const flaps = (known?.flaps ?? 0) + 1;
      const owner = { name: device.name, neighbour: neighbour.address };
      this.records.set(key, { ...owner, path, values, flaps, penalty, at: now, suppressedUntil });
    }
    for (const [key, record] of this.records)
      if (!this.current(key, now) || !stillDampens(after, record)) this.records.delete(key);
  }

  suppressedAt(now: number): Set<string> {
    return new Set([...this.records].flatMap(([key, { suppressedUntil }]) => (suppressedUntil > now ? [key] : [])));
  }

  flapsOf(name: string, now: number): Flap[] {
    return [...this.records.keys()].flatMap((key) => {
      const record = this.current(key, now);
      if (record?.name !== name) return [];
      const { path, neighbour, flaps, suppressedUntil } = record;
      const suppressed = suppressedUntil > now;
      const secondsToReuse = suppressed ? Math.ceil((suppressedUntil - now) / 1000) : null;
      return { ...path, neighbour, flaps, penalty: Math.round(penaltyAt(record, now)), suppressed, secondsToReuse };
    });
  }

  /** Forgets some routes from one neighbour or, without those, all that a switch knows. */
  forget(name: string, only?: { readonly neighbour: Ip; readonly prefixes: readonly Prefix[] }): void {
    if (only) for (const prefix of only.prefixes) this.records.delete(flapKey(name, only.neighbour, prefix));
    else for (const [key, record] of this.records) if (record.name === name) this.records.delete(key);
  }

  /** At half the reuse limit, a route's history is dropped. */
  private current(key: string, now: number): Penalised | undefined {
    const record = this.records.get(key);
    return record && penaltyAt(record, now) >= record.values.reuse / 2 ? record : undefined;
  }
}
