import { reading, type View } from "@/lib/config/view";
import type { Mac } from "@/lib/values/mac";
import { own } from "@/lib/values/own";
import type { Port } from "@/lib/values/ports";
import { logicalLink } from "../sharing/config";
import { vlans, type Vlan } from "../vlans/config";
import { eapsDomains, isRunning, type EapsDomain } from "./config";

/** What a running domain learns from its ring. */
export interface RingNews {
  /** On a master: its health check comes back. */
  readonly complete: boolean;
  /** On a transit node: whose health checks it hears. */
  readonly master: Mac | null;
}

/** By the domain's name. */
export const eapsRings = reading("eapsRings", (): Partial<Record<string, RingNews>> => ({}));

export interface RingPort {
  readonly port: Port | null;
  readonly status: "Unknown" | "Up" | "Down" | "Blocked";
  /** In the control VLAN. */
  readonly tagging: "Tagged" | "Untagged" | "Undetermined";
}

export type RingVlan = Pick<Vlan, "name" | "tag">;

export interface DomainStatus extends Pick<EapsDomain, "name" | "mode" | "enabled" | "helloTime" | "failTime"> {
  readonly state: "Idle" | "Complete" | "Failed" | "Links-Up" | "Links-Down";
  readonly primary: RingPort;
  readonly secondary: RingPort;
  readonly control: RingVlan | null;
  readonly protectedVlans: readonly RingVlan[];
  readonly master: Mac | null;
}

function taggingOf(control: Vlan | undefined, port: Port | null): RingPort["tagging"] {
  if (port !== null && control?.tagged.includes(port)) return "Tagged";
  return port !== null && control?.untagged.includes(port) ? "Untagged" : "Undetermined";
}

function statusOf(view: View, domain: EapsDomain): DomainStatus {
  const { config } = view;
  const running = isRunning(config, domain);
  const news = own(view.read(eapsRings), domain.name);
  const control = domain.control === null ? undefined : vlans.get(config, domain.control);
  const brief = ({ name, tag }: Vlan) => ({ name, tag });

  function ringPort(port: Port | null, blocked: boolean): RingPort {
    const tagging = taggingOf(control, port);
    if (!running || port === null) return { port, status: "Unknown", tagging };
    if (logicalLink(view, port).state !== "active") return { port, status: "Down", tagging };
    return { port, status: blocked ? "Blocked" : "Up", tagging };
  }

  const [primary, secondary] = [ringPort(domain.primary, false), ringPort(domain.secondary, news?.complete ?? false)];
  const asMaster = news?.complete ? "Complete" : "Failed";
  const asTransit = primary.status === "Up" && secondary.status === "Up" ? "Links-Up" : "Links-Down";
  const state = domain.mode === "master" ? asMaster : asTransit;
  return {
    ...domain,
    state: running ? state : "Idle",
    primary,
    secondary,
    control: control ? brief(control) : null,
    protectedVlans: domain.protectedVlans.map((name) => brief(vlans.get(config, name))),
    master: news?.master ?? null,
  };
}

export const eapsStatus = reading("eapsStatus", (view): DomainStatus[] =>
  eapsDomains.rows(view.config).map((domain) => statusOf(view, domain)),
);
