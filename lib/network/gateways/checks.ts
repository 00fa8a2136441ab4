import { capitalise, series } from "@/lib/values/wording";
import type { Check, NetworkFinding } from "../checks/check";
import { masterOf, type Candidate, type Seat } from "./election";
import { allSeats, type EsrpCandidate, type VrrpCandidate } from "./roles";

const MAX_ESRP_SWITCHES = 4;
const MAX_ESRP_GROUPS = 4;

const namesOf = (seats: readonly Seat[]) => seats.map(({ device }) => device.name);

/** True for one of each set of switches, so that what they share is reported once. */
const leads = (seat: Seat, others: readonly Seat[]) => others.every(({ device }) => seat.device.name < device.name);

/** What two switches in one broadcast domain disagree on, and what comes of it. */
type Disagreement<C extends Candidate> = (a: Seat<C>, b: Seat<C>) => [what: string, reason: string] | undefined;

const esrpDisagreement: Disagreement<EsrpCandidate> = (a, b) => {
  if (a.settings.group !== b.settings.group) return undefined;
  if (a.contest !== b.contest) {
    // Multinetted VLANs share a broadcast domain, each with a partner of its own.
    if (a.peers.length > 0 && b.peers.length > 0) return undefined;
    return ["addresses", "They do not recognise each other, so both are master. Give the VLAN one address on both."];
  }
  if (a.settings.algorithm !== b.settings.algorithm)
    return ["election algorithms", "Both may win, which makes a loop, or neither. Use one algorithm on both."];
  if (a.settings.timer === b.settings.timer) return undefined;
  return ["hello times", "One may give the other up between two hellos. Use one timer on both."];
};

const vrrpDisagreement: Disagreement<VrrpCandidate> = ({ router: a }, { router: b }) => {
  if (a.vrid !== b.vrid) return undefined;
  if (a.interval !== b.interval)
    return ["advertisement intervals", "Each discards what the other sends, so both are master. Use one interval."];
  if (a.addresses.join() === b.addresses.join()) return undefined;
  return ["addresses", "After a failover, some hosts would have no gateway. Give both the same virtual addresses."];
};

function disagreements<C extends Candidate>(seats: readonly Seat<C>[], compare: Disagreement<C>): NetworkFinding[] {
  return seats.flatMap((a) =>
    a.nearby.flatMap((b) => {
      const found = leads(a, [b]) && compare(a, b);
      if (!found) return [];
      const switches = namesOf([a, b]);
      const title = `${series(switches, "and")} have different ${found[0]} for ${a.title}`;
      return { severity: "high", title, reason: found[1], switches };
    }),
  );
}

function esrpLimits(seat: Seat<EsrpCandidate>): NetworkFinding[] {
  const findings: NetworkFinding[] = [];
  const [rivals, everyone] = [namesOf([seat, ...seat.peers]), [seat, ...seat.nearby]];
  if (rivals.length > MAX_ESRP_SWITCHES && leads(seat, seat.peers)) {
    const reason = `ESRP supports ${MAX_ESRP_SWITCHES}. Disable it on the rest, or give them another group.`;
    findings.push({
      severity: "medium",
      title: `${rivals.length} switches share ${seat.title}`,
      reason,
      switches: rivals,
    });
  }
  const groups = new Set(everyone.map(({ settings }) => settings.group)).size;
  if (groups > MAX_ESRP_GROUPS && leads(seat, seat.nearby)) {
    const reason = `A broadcast domain supports ${MAX_ESRP_GROUPS}. Merge some of them.`;
    findings.push({
      severity: "medium",
      title: `${seat.title} has ${groups} groups`,
      reason,
      switches: namesOf(everyone),
    });
  }
  return findings;
}

function vacancy(seat: Seat): NetworkFinding[] {
  if (seat.peers.length === 0 || masterOf(seat) || !leads(seat, seat.peers)) return [];
  const all = [seat, ...seat.peers];
  const causes = all.map(({ device, unfit }) => `On ${device.name}, ${unfit ?? "another switch seems to have won"}.`);
  const title = `${capitalise(seat.title)} has no master`;
  return [{ severity: "high", title, reason: `Nothing forwards for it. ${causes.join(" ")}`, switches: namesOf(all) }];
}

export const gatewayChecks: Check = ({ gateways }) => [
  ...disagreements(gateways.esrp, esrpDisagreement),
  ...disagreements(gateways.vrrp, vrrpDisagreement),
  ...gateways.esrp.flatMap(esrpLimits),
  ...allSeats(gateways).flatMap(vacancy),
];
