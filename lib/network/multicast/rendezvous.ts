import type { Config } from "@/lib/config/config";
import { permits } from "@/lib/features/access-profiles/permits";
import { candidateBootstrap, candidateRendezvous, staticRendezvous } from "@/lib/features/pim/config";
import { ipToNumber, type Ip } from "@/lib/values/ip";
import type { Device } from "../links/wire";
import { once } from "../memo";
import type { Network } from "../network";
import { pathToRouter } from "./reverse-path";
import { routerPortsIn } from "./routers";

interface Point {
  readonly address: Ip;
  readonly origin: "static" | "bootstrap";
  readonly priority: number;
  /** The access profile of its groups, and the configuration that holds it. */
  readonly profile: string;
  readonly config: Config;
}

const higherAddress = (a: { address: Ip }, b: { address: Ip }) => ipToNumber(b.address) - ipToNumber(a.address);
const preferredFirst = (points: Point[]) => points.sort((a, b) => a.priority - b.priority || higherAddress(a, b));

/** For each router: the bootstrap router that it hears, and the rendezvous points that it knows, the best first. */
export const rendezvousIn = once((network: Network) => {
  const faces = routerPortsIn(network).flatMap(({ face, mode }) => (mode === "dvmrp" ? [] : face));
  const bootstraps = faces
    .flatMap(({ device, vlan, ip }) => {
      const row = candidateBootstrap.find(device.config);
      return row?.vlan === vlan.name ? { address: ip, priority: row.priority } : [];
    })
    .sort((a, b) => b.priority - a.priority || higherAddress(a, b));
  const bootstrapOf = once(
    (device: Device) =>
      bootstraps.find(({ address }) => typeof pathToRouter(network, device, address) !== "string")?.address ?? null,
  );

  return once((device: Device) => {
    const bootstrap = bootstrapOf(device);
    const { config } = device;
    const fixed = staticRendezvous.rows(config).map((row): Point => ({ ...row, origin: "static", config }));
    const elected = faces.flatMap(({ device: owner, vlan, ip }): Point[] => {
      const row = candidateRendezvous.find(owner.config, vlan.name);
      if (!row || !bootstrap || bootstrapOf(owner) !== bootstrap) return [];
      return [{ ...row, address: ip, origin: "bootstrap", config: owner.config }];
    });
    return { bootstrap, points: [...preferredFirst(fixed), ...preferredFirst(elected)] };
  });
});

export function rendezvousFor(network: Network, device: Device, group: Ip): Ip | undefined {
  return rendezvousIn(network)(device).points.find(({ config, profile }) => permits(config, profile, group))?.address;
}
