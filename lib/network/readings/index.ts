import { armSources } from "../arm/counts";
import { atmSources } from "../atm/reports";
import { bgpSources } from "../bgp/reports";
import { ringSources } from "../eaps/reports";
import { gatewaySources } from "../gateways/readings";
import { ipxSources } from "../ipx/reports";
import { accessSources } from "../dhcp/reports";
import { isisSources } from "../isis/reports";
import { mplsSources } from "../mpls/reports";
import { serviceSources } from "../services/reports";
import { multicastSources } from "../multicast/readings";
import { bridgingSources } from "./bridging";
import { lineSources } from "./lines";
import { linkSources } from "./links";
import { policySources } from "./policy";
import { probeSources } from "./probes";
import { routingSources } from "./routing";
import { trafficSources } from "./traffic";

const ALL = [
  linkSources,
  lineSources,
  atmSources,
  bridgingSources,
  routingSources,
  isisSources,
  bgpSources,
  multicastSources,
  ipxSources,
  accessSources,
  armSources,
  mplsSources,
  policySources,
  trafficSources,
  probeSources,
  ringSources,
  gatewaySources,
  serviceSources,
].flat();

/** Every reading that the network supplies, by its id. */
export const SOURCES = new Map(ALL.map((source) => [source.id, source]));
