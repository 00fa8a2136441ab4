import type { Config } from "@/lib/config/config";
import type { Finding as Declared } from "@/lib/config/feature";
import type { Level } from "@/lib/config/view";
import { worstFirst } from "@/lib/values/severity";
import { schema } from "./features";

export interface Finding extends Declared {
  /** The id of the feature that found it. */
  readonly feature: string;
}

/** The risks that every feature sees in a configuration, the worst first. */
export function findRisks(config: Config, level: Level = "admin"): Finding[] {
  const findings = schema.features
    .flatMap(({ id, parts }) =>
      parts
        .flatMap((part) => part.checks ?? [])
        .flatMap((find) => find(config, schema).map((finding) => ({ ...finding, feature: id }))),
    )
    .filter((finding) => level === "admin" || !finding.confidential);
  return worstFirst(findings);
}
