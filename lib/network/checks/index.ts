import { worstFirst } from "@/lib/values/severity";
import { apsCheck } from "../aps/reports";
import { dhcpCheck } from "../dhcp/reports";
import { ringChecks } from "../eaps/reports";
import { gatewayChecks } from "../gateways/checks";
import { lineChecks } from "../lines/checks";
import { ipxCheck } from "../ipx/reports";
import { once } from "../memo";
import { mplsChecks } from "../mpls/reports";
import { multicastChecks } from "../multicast/reports";
import type { Network } from "../network";
import { serviceChecks } from "../services/reports";
import { bridgingChecks } from "./bridging";
import { cableChecks } from "./cables";
import type { NetworkFinding } from "./check";
import { routingChecks } from "./routing";

const CHECKS = [
  ...cableChecks,
  ...lineChecks,
  apsCheck,
  ...bridgingChecks,
  ...routingChecks,
  ...multicastChecks,
  ipxCheck,
  ...serviceChecks,
  ringChecks,
  gatewayChecks,
  ...mplsChecks,
  dhcpCheck,
];

/** The risks that no one switch's configuration shows, the worst first. */
export const findingsIn = once((network: Network): NetworkFinding[] =>
  worstFirst(CHECKS.flatMap((check) => check(network))),
);
