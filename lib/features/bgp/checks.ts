import type { Config } from "@/lib/config/config";
import { check, type Finding } from "@/lib/config/feature";
import { interfaceFacing } from "../ip/config";
import { bgpAggregates, bgpNeighbours, bgpSettings, kindOf, type Neighbour } from "./config";

function* neighbourRisks(config: Config, neighbour: Neighbour): Generator<Finding> {
  const { address, multiHop, reflectorClient, keepAlive, holdTime } = neighbour;
  const isInternal = kindOf(bgpSettings.get(config), neighbour) === "internal";
  if (!isInternal && !multiHop && !interfaceFacing(config, address)) {
    yield {
      severity: "high",
      title: `External BGP neighbour ${address} is on no subnet of this switch`,
      reason: "The session cannot come up. Correct the address, or make the neighbour multihop.",
    };
  }
  if (!isInternal && reflectorClient) {
    yield {
      severity: "low",
      title: `BGP neighbour ${address} is a reflector client in another AS`,
      reason: "Only internal neighbours have routes reflected to them, so the setting does nothing.",
      fix: [`configure bgp neighbor ${address} no-route-reflector-client`],
    };
  }
  if (holdTime > 0 && keepAlive >= holdTime) {
    yield {
      severity: "high",
      title: `The BGP session with ${address} times out between keepalives`,
      reason: `Keepalives come every ${keepAlive} seconds and the hold time is ${holdTime}. Make it three keepalives long.`,
    };
  }
}

function* risks(config: Config): Generator<Finding> {
  const { enabled, asNumber, routerId, aggregation, confederationId, confederationPeers } = bgpSettings.get(config);
  if (!enabled) return;
  if (asNumber === null || routerId === null) {
    yield {
      severity: "high",
      title: `BGP is enabled without ${asNumber === null ? "an AS number" : "a router ID"}`,
      reason: "No session opens until the switch has both an AS number and a router ID.",
    };
  }
  if (!aggregation && bgpAggregates.size(config) > 0) {
    yield {
      severity: "medium",
      title: "BGP has aggregates, but aggregation is disabled",
      reason: "They are not advertised, and the routes inside them are.",
      fix: ["enable bgp aggregation"],
    };
  }
  if (confederationId === null && confederationPeers.length > 0) {
    yield {
      severity: "medium",
      title: "BGP has confederation peers, but no confederation ID",
      reason: "They are treated as any other AS. Give the switch the confederation's ID.",
    };
  }
  for (const neighbour of bgpNeighbours.rows(config)) if (neighbour.enabled) yield* neighbourRisks(config, neighbour);
}

export const bgpChecks = check((config) => [...risks(config)]);
