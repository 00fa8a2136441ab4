import type { Finding } from "@/lib/config/feature";
import type { Network } from "../network";

/** A risk that shows only across cables. Any `fix` is for the first of its switches. */
export type NetworkFinding = Finding & { readonly switches: string[] };

export type Check = (network: Network) => NetworkFinding[];
