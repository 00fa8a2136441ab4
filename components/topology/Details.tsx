import Link from "next/link";
import type { ReactNode } from "react";
import { MODELS } from "@/lib/hardware/models";
import { onOff, series } from "@/lib/values/wording";
import { switchHref } from "../switch/context";
import { OUTCOMES } from "../trace/TraceResult";
import { Badge } from "../ui/Badge";
import { formatSpeed } from "../ui/format";
import { CableActions, FlowActions, HostActions, SwitchActions } from "./actions";
import { conditionOf, describeCable, placeOf, type Condition, type LiveLab, type Selection } from "./lab";

interface SummaryProps {
  readonly title: ReactNode;
  readonly condition: Condition;
  readonly facts: readonly (string | null | false)[];
  readonly children: ReactNode;
}

function Summary({ title, condition: { label, tone, reason }, facts, children }: SummaryProps) {
  return (
    <>
      <div aria-live="polite" className="min-w-0 grow">
        <span className="mr-1 font-semibold">{title}</span> <Badge tone={tone}>{label}</Badge>{" "}
        <span className="ml-1">{reason}</span>
        <p aria-live="off" className="text-xs text-muted">
          {facts.filter(Boolean).join(" · ")}
        </p>
      </div>
      <div className="flex shrink-0 items-center gap-0.5">{children}</div>
    </>
  );
}

/** What is selected in the drawing or a table, with what can be done to it. */
export function Details({ lab, selection }: { lab: LiveLab; selection: Selection | undefined }) {
  const is = (kind: Selection["kind"], id: string | number) => selection?.kind === kind && selection.id === `${id}`;

  const cable = lab.cables.find(({ from }) => is("cable", placeOf(from)));
  if (cable) {
    const { speed, from, to, forward, backward } = cable;
    const vlans = [...new Set([...from.vlans, ...to.vlans].map((vlan) => vlan.name))];
    const facts = [
      speed !== null && `${formatSpeed(speed)} link`,
      `${formatSpeed(forward.mbps)} to ${to.switch}`,
      `${formatSpeed(backward.mbps)} back`,
      vlans.length > 0 && `VLANs ${vlans.slice(0, 8).join(", ")}${vlans.length > 8 ? "…" : ""}`,
    ];
    return (
      <Summary title={describeCable(cable)} condition={conditionOf(cable)} facts={facts}>
        <CableActions cable={cable} />
      </Summary>
    );
  }

  const host = lab.hosts.find(({ name }) => is("host", name));
  if (host) {
    const { ip, gateway, mac, at, vlan } = host;
    const facts = [placeOf(at), vlan && `VLAN ${vlan.name}`, ip, `gateway ${gateway ?? "none"}`, mac];
    return (
      <Summary title={host.name} condition={conditionOf(host)} facts={facts}>
        <HostActions host={host} />
      </Summary>
    );
  }

  const flow = lab.flows.find(({ index }) => is("flow", index));
  if (flow) {
    const condition = { ...OUTCOMES[flow.outcome], reason: flow.reason };
    return (
      <Summary title={`${flow.from} to ${flow.to}`} condition={condition} facts={[flow.path.join(" → ")]}>
        <FlowActions flow={flow} />
      </Summary>
    );
  }

  const device = lab.switches.find(({ name }) => is("switch", name));
  if (device) {
    const { name, model, powered, rootOf } = device;
    const title = (
      <Link href={switchHref(name)} prefetch={false} className="link">
        {name}
      </Link>
    );
    const condition: Condition = { label: onOff(powered), tone: powered ? "good" : "bad", reason: null };
    const facts = [MODELS[model].label, rootOf.length > 0 && `root bridge of ${series(rootOf, "and")}`];
    return (
      <Summary title={title} condition={condition} facts={facts}>
        <SwitchActions device={device} />
      </Summary>
    );
  }
  return <p className="text-muted">Select a switch or a cable here, or a flow below to light up its path.</p>;
}
