import type { Config } from "@/lib/config/config";
import { listedVlans, MAX_TAG, vlansByTag, type Vlan } from "./config";

export interface Listed {
  readonly vlan: Vlan;
  readonly index: number;
  /** Its tag, or the one that the switch uses for it internally. */
  readonly id: number;
}

/** Internal tags count down from the top, one for each VLAN in the list, and step over those in use. */
export function numberedVlans(config: Config): Listed[] {
  let internal = MAX_TAG + 1;
  return listedVlans(config).map((vlan, index) => {
    do internal--;
    while (vlan.tag === null && vlansByTag.find(config, `${internal}`).length > 0);
    return { vlan, index, id: vlan.tag ?? Math.max(internal, 0) };
  });
}
