import { quote } from "@/lib/cli/tokens";
import type { Config } from "@/lib/config/config";
import { check, type Finding } from "@/lib/config/feature";
import { describePorts } from "@/lib/values/ports";
import { systemMac } from "../identity/config";
import { vlans, vlansOnPort } from "../vlans/config";
import { bridgesOf, type Bridge } from "./bridge";
import { carrierOf, DEFAULT_STPD, mixesPvst, vlanStp } from "./config";

function whileDisabled(config: Config, { name, ports, tag }: Bridge): Finding[] {
  const canStart = tag !== null || ports.every(({ encapsulation }) => encapsulation === "dot1d");
  const fix = canStart ? [`enable stpd ${quote(name)}`] : undefined;
  if (mixesPvst(config, name)) {
    const title = `STPD ${name} mixes PVST+ and other ports but is disabled`;
    const reason = "It floods BPDUs in the format that they came in, which some neighbours cannot read. Enable it.";
    return [{ severity: "high", title, reason, fix }];
  }
  if (name === DEFAULT_STPD || ports.length === 0) return [];
  const reason = `It breaks no loops until it is enabled${canStart ? "" : ", and needs an ID first"}.`;
  return [{ severity: "medium", title: `STPD ${name} has ports but is disabled`, reason, fix }];
}

function timerRisks({ name, helloTime, forwardDelay, maxAge }: Bridge): Finding[] {
  const [least, most] = [2 * (helloTime + 1), 2 * (forwardDelay - 1)];
  if (maxAge >= least && maxAge <= most) return [];
  const reason = `802.1D wants a max age of at least ${least} s for this hello time, and at most ${most} s for this forward delay. At ${maxAge} s the tree can flap or loop briefly.`;
  return [{ severity: "low", title: `The timers of STPD ${name} do not fit together`, reason }];
}

function silentPorts(config: Config, bridge: Bridge): Finding[] {
  const carrier = carrierOf(config, bridge)?.name ?? "";
  const ports = bridge.ports
    .filter((each) => each.enabled && each.encapsulation !== "dot1d" && !each.vlans.includes(carrier))
    .map(({ port }) => port);
  if (ports.length === 0) return [];
  const reason = carrier
    ? `Its BPDUs travel in VLAN ${carrier}, which is not there. Add that VLAN wherever a port leads to a switch.`
    : "Another domain has 802.1D mode there, and EMISTP needs an ID. Give this STPD the tag of one of its VLANs.";
  return [{ severity: "medium", title: `STPD ${bridge.name} sends no BPDUs on ${describePorts(ports)}`, reason }];
}

/** A port with a tagged VLAN probably leads to another switch. */
function unevenTrunks(config: Config, bridge: Bridge): Finding[] {
  const trunks = bridge.ports.filter(
    ({ port, enabled }) => enabled && vlansOnPort(config, port).some(({ tagged }) => tagged.includes(port)),
  );
  const trunked = new Set(trunks.flatMap((trunk) => trunk.vlans));
  const lacking = trunks.filter((trunk) => trunk.vlans.length < trunked.size).map(({ port }) => port);
  if (lacking.length === 0) return [];
  const title = `Not every VLAN of STPD ${bridge.name} is on tagged ${describePorts(lacking)}`;
  const reason =
    "If the tree blocks the only trunk that carries a VLAN, that VLAN is cut off. Put all of the domain's VLANs on each port that leads to a switch.";
  return [{ severity: "medium", title, reason }];
}

function unprotectedVlans(config: Config, bridge: Bridge): Finding[] {
  return bridge.vlans
    .filter((name) => vlanStp.get(config, name).ignoreStp && vlans.get(config, name).tagged.length > 1)
    .map((name) => ({
      severity: "medium",
      title: `VLAN ${name} ignores STPD ${bridge.name}`,
      reason: "It forwards on blocked ports too, so a loop between its trunks is never broken.",
      fix: [`disable ignore-stp vlan ${quote(name)}`],
    }));
}

export const stpChecks = check((config) =>
  // No check looks at the bridge's address.
  bridgesOf(config, systemMac("")).flatMap((bridge) =>
    bridge.enabled
      ? [
          ...silentPorts(config, bridge),
          ...unevenTrunks(config, bridge),
          ...unprotectedVlans(config, bridge),
          ...timerRisks(bridge),
        ]
      : whileDisabled(config, bridge),
  ),
);
