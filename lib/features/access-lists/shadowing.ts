import type { Config } from "@/lib/config/config";
import { inventoryOf } from "../slots/config";
import { isUnordered, type AccessList } from "./config";
import { appliesOn, byEvaluationOrder, evaluationOrder, overriddenBy, rulesInForce } from "./evaluate";
import { intersects, regionOf, subtract, type Region } from "./region";

export interface Shadow {
  /** `covered`: earlier rules take all its packets. `ignored`: it has no precedence, and overlaps rules that do. */
  readonly cause: "covered" | "ignored";
  /** One rule, or several that do it between them, in evaluation order. */
  readonly by: readonly string[];
}

/** Covering by many rules can take exponential time to prove. Past this many pieces a rule is taken to be reachable. */
const MAX_PIECES = 20_000;

/** Those of `rules` that between them match all of a region, if they do. */
function coverOf(region: Region, rules: readonly AccessList[]): AccessList[] | undefined {
  const whole = rules.find((rule) => subtract(region, regionOf(rule)).length === 0);
  if (whole) return [whole];
  const used = new Set<AccessList>();
  const pieces = [region];
  for (let tried = 0; tried < MAX_PIECES; tried++) {
    const piece = pieces.pop();
    if (!piece) return [...used];
    const taker = rules.find((rule) => intersects(piece, regionOf(rule)));
    if (!taker) return undefined;
    used.add(taker);
    pieces.push(...subtract(piece, regionOf(taker)));
  }
  return undefined;
}

/** The different sets of earlier rules that stand before `rule` on its ports. */
function rivalsByPort(config: Config, rule: AccessList, earlier: readonly AccessList[]): (readonly AccessList[])[] {
  if (earlier.every(({ ports }) => ports === null)) return [earlier];
  const sets = new Map<string, AccessList[]>();
  for (const port of rule.ports ?? inventoryOf(config).data) {
    const rivals = earlier.filter((other) => appliesOn(config, other, port));
    sets.set(rivals.map(({ name }) => name).join(" "), rivals);
  }
  return [...sets.values()];
}

function coveringRules(config: Config, rule: AccessList): AccessList[] | undefined {
  const region = regionOf(rule);
  const inForce = rulesInForce(config);
  const earlier = inForce.slice(0, inForce.indexOf(rule)).filter((other) => intersects(region, regionOf(other)));
  const covering = new Set<AccessList>();
  for (const rivals of rivalsByPort(config, rule, earlier)) {
    const cover = coverOf(region, rivals);
    if (!cover) return undefined;
    for (const other of cover) covering.add(other);
  }
  return [...covering].sort(byEvaluationOrder);
}

function shadowOn(config: Config, rule: AccessList): Shadow | null {
  const rules = isUnordered(rule) ? overriddenBy(config, rule) : coveringRules(config, rule);
  if (!rules?.length) return null;
  return { cause: isUnordered(rule) ? "ignored" : "covered", by: rules.map(({ name }) => name) };
}

/** Every rule in evaluation order, with the reason why it can never match, if there is one. */
export function rulesWithShadows(config: Config): (AccessList & { readonly shadow: Shadow | null })[] {
  return evaluationOrder(config).map((rule) => ({ ...rule, shadow: shadowOn(config, rule) }));
}
