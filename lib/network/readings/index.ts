import { bgpSources } from "../bgp/reports";
import { isisSources } from "../isis/reports";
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
  bridgingSources,
  routingSources,
  isisSources,
  bgpSources,
  policySources,
  trafficSources,
  probeSources,
].flat();

/** Every reading that the network supplies, by its id. */
export const SOURCES = new Map(ALL.map((source) => [source.id, source]));
