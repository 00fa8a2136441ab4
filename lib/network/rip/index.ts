import { DEFAULT_ROUTE } from "@/lib/features/ip-routes/config";
import { RIP_INFINITY, ripDefaultRoute, ripExports, ripSettings, type RipSource } from "@/lib/features/rip/config";
import { acceptsRoute, advertisesRoute, exportIntoRip } from "@/lib/features/rip/policy";
import type { RipRoute } from "@/lib/features/rip/readings";
import { addressOf, contains, lengthOf, parsePrefix, subnetOf, type Ip, type Prefix } from "@/lib/values/ip";
import { orRefuse } from "@/lib/values/problem";
import type { Device } from "../links/wire";
import { memo, once } from "../memo";
import type { Network } from "../network";
import { interfaceAt } from "../routing/interfaces";
import { exportSourceOf, hasForeignDefault, type Converged, type RoutesInUse } from "../routing/protocol";
import { ripPortsIn, type RipPort } from "./peers";

interface Entry {
  readonly device: Device;
  readonly prefix: Prefix;
  readonly metric: number;
  readonly tag: number;
  /** Absent where the switch itself is the origin. */
  readonly from?: { readonly gateway: Ip; readonly port: RipPort };
}

export interface RipState extends Converged {
  routesOf(device: Device): RipRoute[];
}

const settingsOf = once((device: Device) => ripSettings.get(device.config));

function originated(network: Network, device: Device, ports: readonly RipPort[], inUse: RoutesInUse): Entry[] {
  const { config } = device;
  const entries = ports.map(({ face, settings }) => ({ device, prefix: face.subnet, metric: settings.cost, tag: 0 }));
  const inRip = new Set(entries.map((entry) => entry.prefix));
  for (const route of ripExports.size(config) > 0 ? inUse(device) : []) {
    const { destination: prefix, gateway: nextHop, metric: cost, vlan, origin, attributes } = route;
    // A VLAN that does not route is not advertised.
    const isMute = origin === "direct" && !interfaceAt(network, device, vlan)?.forwards;
    const source = exportSourceOf(route) as RipSource;
    const exported =
      !isMute && !inRip.has(prefix) && exportIntoRip(config, source, { ...attributes, prefix, nextHop, cost });
    if (exported) entries.push({ device, prefix, metric: Math.max(1, exported.cost), tag: exported.tag });
  }
  const [fallback] = ripDefaultRoute.rows(config);

  if (fallback && (fallback.always || hasForeignDefault(inUse(device), "rip"))) {
    entries.push({ device, prefix: DEFAULT_ROUTE, metric: fallback.cost, tag: fallback.tag });
  }
  return entries;
}

/** A prefix as an update gives it. Version 1 has no masks, and like aggregation sends only class networks abroad. */
function asAdvertised(prefix: Prefix, { face }: RipPort, isVersion1: boolean): Prefix | undefined {
  if (prefix === DEFAULT_ROUTE || !(isVersion1 || settingsOf(face.device).aggregation)) return prefix;
  const whole = subnetOf(orRefuse(parsePrefix(addressOf(prefix), "classful")));
  if (lengthOf(prefix) < lengthOf(whole)) return isVersion1 ? undefined : prefix;
  if (!contains(whole, face.ip)) return whole;
  return !isVersion1 || [lengthOf(face.subnet), 32].includes(lengthOf(prefix)) ? prefix : undefined;
}

/** What the neighbours on one interface make of an entry. */
function heardFrom(port: RipPort, entry: Entry, knows: (device: Device, prefix: Prefix) => boolean): Entry[] {
  const { face, settings, listeners } = port;
  const { splitHorizon, poisonReverse } = settingsOf(face.device);
  if (listeners.length === 0 || (entry.from?.port === port && (splitHorizon || poisonReverse))) return [];
  if (settings.exportFilter && !advertisesRoute(face.device.config, face.vlan.name, entry.prefix)) return [];
  const heard: Entry[] = [];
  for (const listener of listeners) {
    const { device, vlan } = listener.face;
    const { rxMode, cost, trustedGateway, importFilter } = listener.settings;
    const isVersion1 = settings.txMode === "v1only" || rxMode === "v1only";
    const prefix = asAdvertised(entry.prefix, port, isVersion1);
    if (!prefix || knows(device, prefix)) continue;
    if ((trustedGateway || importFilter) && !acceptsRoute(device.config, vlan.name, face.ip, prefix)) continue;
    const from = { gateway: face.ip, port: listener };
    heard.push({ device, prefix, metric: entry.metric + cost, tag: isVersion1 ? 0 : entry.tag, from });
  }
  return heard;
}

/** Spreads routes in order of their metric, so that the first that a switch takes for a prefix is its best. */
export function convergeRip(network: Network, inUse: RoutesInUse): RipState {
  const ports = ripPortsIn(network);
  const databases = new Map<Device, Map<Prefix, Entry>>();
  const databaseOf = (device: Device) => memo(databases, device, () => new Map<Prefix, Entry>());
  const knows = (device: Device, prefix: Prefix) => databaseOf(device).has(prefix);
  const byMetric = Array.from({ length: RIP_INFINITY }, (): Entry[] => []);

  for (const [device, own] of ports) {
    for (const entry of originated(network, device, own, inUse)) {
      databaseOf(device).set(entry.prefix, entry);
      byMetric[entry.metric]?.push(entry);
    }
  }
  for (const entries of byMetric) {
    for (const entry of entries) {
      if (entry.from && knows(entry.device, entry.prefix)) continue;
      if (entry.from) databaseOf(entry.device).set(entry.prefix, entry);
      for (const port of ports.get(entry.device) ?? []) {
        for (const heard of heardFrom(port, entry, knows)) byMetric[heard.metric]?.push(heard);
      }
    }
  }

  const routesOf = (device: Device) =>
    [...databaseOf(device).values()].flatMap(({ prefix, metric, tag, from }) =>
      from ? [{ prefix, gateway: from.gateway, vlan: from.port.face.vlan.name, metric, tag }] : [],
    );
  return {
    routesOf,
    learnedBy: (device) =>
      routesOf(device).map(({ prefix, gateway, vlan, metric }) => ({
        destination: prefix,
        gateway,
        vlan,
        metric,
        origin: "rip",
      })),
  };
}
