import { linkSources } from "./links";
import { trafficSources } from "./traffic";

/** Every reading that the network supplies, by its id. */
export const SOURCES = new Map([...linkSources, ...trafficSources].map((source) => [source.id, source]));
