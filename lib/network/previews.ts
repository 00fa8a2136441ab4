import type { Config } from "@/lib/config/config";
import type { Lab } from "./lab";
import { converge, type Network } from "./network";

/** Says whether a network that was converged with one configuration will do for the other. */
export type Likeness = (a: Config, b: Config, lab: Lab) => boolean;

/** A preview of a whole lab is large, so only the latest few are kept. */
const MOST_KEPT = 4;

/** A network, and what it would become with other configurations. */
export class Previews {
  private kept: Network[] = [];

  constructor(private readonly network: Network) {}

  find(configs: Network["configs"], isAlike: Likeness): Network | undefined {
    const fits = (each: Network) =>
      [...configs].every(([name, config]) => {
        const known = each.configs.get(name);
        return known === config || (known !== undefined && isAlike(known, config, each.lab));
      });
    return [this.network, ...this.kept].find(fits);
  }

  with(configs: Network["configs"], isAlike: Likeness): Network {
    const known = this.find(configs, isAlike);
    if (known) return known;
    const preview = converge(this.network.lab, configs, this.network);
    this.kept = [preview, ...this.kept].slice(0, MOST_KEPT);
    return preview;
  }
}
