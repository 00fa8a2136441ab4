import { quote } from "@/lib/cli/tokens";
import { framing } from "@/lib/features/ports/config";
import { groupOf } from "@/lib/features/sharing/config";
import { vlansByTag, vlansOnPort } from "@/lib/features/vlans/config";
import { capitalise, series } from "@/lib/values/wording";
import { classify, UNTAGGED } from "../bridging/tagging";
import { rewritesTags } from "../lines/tags";
import { describeEnd, peerOf, takesJumbo, type End, type SwitchEnd } from "../links/wire";
import type { Network } from "../network";
import type { Check, NetworkFinding } from "./check";

/** Each cable between switches, seen from each of its ends. */
function bothWays({ plant }: Network): (readonly [SwitchEnd, SwitchEnd])[] {
  return plant.cables.flatMap(({ near, far }) => (far.device ? [[near, far] as const, [far, near] as const] : []));
}

const switchesOf = (...ends: End[]) => [...new Set(ends.flatMap((end) => end.device?.name ?? []))];

/** A load-sharing group's cables all carry the same VLANs, so one of them speaks for it. */
function trunksOf(network: Network) {
  const keyOf = (ends: readonly SwitchEnd[]) => ends.map((end) => `${end.device.name}/${end.logical}`).join();
  return [
    ...new Map(
      bothWays(network)
        .reverse()
        .map((ends) => [keyOf(ends), ends]),
    ).values(),
  ].reverse();
}

const tagsOnOneEnd: Check = (network) =>
  trunksOf(network).flatMap(([here, there]) => {
    const { config } = there.device;
    // A vMAN carries a customer's tags without knowing them.
    if (framing.get(config).ethertype !== framing.get(here.device.config).ethertype) return [];
    if (rewritesTags(here) || rewritesTags(there)) return [];
    const missing = vlansOnPort(here.device.config, here.logical)
      .filter(({ tagged }) => tagged.includes(here.logical))
      .map(({ tag }) => ({ tag, twin: vlansByTag.find(config, `${tag}`)[0] }))
      .filter(({ twin }) => !twin?.tagged.includes(there.logical));
    if (missing.length === 0) return [];
    const fix = missing.flatMap(({ twin }) =>
      twin ? `configure vlan ${quote(twin.name)} add ports ${there.logical} tagged` : [],
    );
    const tags = missing.map(({ tag }) => `${tag}`);
    const subject =
      tags.length === 1
        ? `Tag ${tags[0]} is`
        : `Tags ${series(tags.length > 8 ? [...tags.slice(0, 6), `${tags.length - 6} more`] : tags, "and")} are`;
    return {
      severity: fix.length > 0 ? "high" : "low",
      title: `${subject} on ${describeEnd(here)} but not on ${describeEnd(there)}`,
      reason: `${there.device.name} discards those frames. Tag the VLAN on both ends of the cable, or on neither.`,
      fix: fix.length > 0 ? fix : undefined,
      switches: switchesOf(there, here),
    };
  });

const untaggedVlansDiffer: Check = (network) =>
  trunksOf(network).flatMap(([here, there]) => {
    const [ours, theirs] = [classify(here, UNTAGGED), classify(there, UNTAGGED)];
    if (here !== here.wire.near || typeof ours === "string" || typeof theirs === "string") return [];
    if (rewritesTags(here)) return [];
    const [a, b] = [ours.vlan, theirs.vlan];
    if (a.tag === b.tag || a.tag === null || b.tag === null || a.name.toLowerCase() === b.name.toLowerCase()) return [];
    return {
      severity: "medium",
      title: `${capitalise(describeEnd(here))} is untagged in VLAN ${a.name}, but ${describeEnd(there)} in VLAN ${b.name}`,
      reason: "The cable joins the two VLANs into one. Put both ends untagged in the same VLAN, unless that is meant.",
      switches: switchesOf(here, there),
    };
  });

const sharingOnOneEnd: Check = (network) => {
  const findings = bothWays(network).flatMap(([here, there]): NetworkFinding[] => {
    const group = groupOf(here.device.config, here.port);
    const peers = (group?.members ?? []).flatMap((port) => here.device.ends.get(port) ?? []).map(peerOf);
    const isMatched = peers.every((peer) => peer.device === there.device && peer.logical === there.logical);
    const lacksLacp =
      group?.algorithm === "dynamic" && groupOf(there.device.config, there.port)?.algorithm !== "dynamic";
    if (!group || (isMatched && !lacksLacp)) return [];
    const title = `Load-sharing group ${group.master} of ${here.device.name} has no matching group on ${there.device.name}`;
    const reason = lacksLacp
      ? "Without LACP at the far end, only its master port carries traffic. Make both groups dynamic, or both static."
      : "The far end takes its cables for separate links, which can make a loop. Group the same cables at both ends.";
    return [{ severity: lacksLacp ? "medium" : "high", title, reason, switches: switchesOf(there, here) }];
  });
  return [...new Map(findings.map((finding) => [finding.title, finding])).values()];
};

const linksDisagree: Check = ({ plant }) =>
  [...plant.cables, ...plant.hostWires.values()].flatMap((wire): NetworkFinding[] => {
    const { near, far, mismatch } = wire;
    const switches = switchesOf(near, far);
    if (mismatch) {
      const title = `${capitalise(describeEnd(near))} has no link to ${describeEnd(far)}`;
      return [{ severity: "high", title, reason: `${capitalise(mismatch)}. Make both ends alike.`, switches }];
    }
    if (!wire.duplexMismatch) return [];
    const title = `Duplex mismatch: ${describeEnd(near)} is ${near.duplex} duplex, but ${describeEnd(far)} is ${far.duplex}`;
    const reason =
      "The half-duplex end sees late collisions, and the other CRC errors. Let both autonegotiate, or fix both alike.";
    return [{ severity: "medium", title, reason, switches }];
  });

const jumboOnOneEnd: Check = (network) =>
  bothWays(network).flatMap(([here, there]) => {
    if (!takesJumbo(here) || takesJumbo(there)) return [];
    return {
      severity: "low",
      title: `Jumbo frames are enabled on ${describeEnd(here)} but not on ${describeEnd(there)}`,
      reason: `${there.device.name} discards frames of over 1522 bytes from this cable.`,
      fix: [`enable jumbo-frame ports ${there.port}`],
      switches: switchesOf(there, here),
    };
  });

export const cableChecks = [tagsOnOneEnd, untaggedVlansDiffer, sharingOnOneEnd, linksDisagree, jumboOnOneEnd];
