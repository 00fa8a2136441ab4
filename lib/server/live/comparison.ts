import type { Config } from "@/lib/config/config";
import { Transaction } from "@/lib/config/transaction";
import { accounts } from "@/lib/features/accounts/config";
import { matchesHash } from "@/lib/features/accounts/password";
import { schema } from "@/lib/switch/features";
import type { LiveStep } from "./steps";
import { planModelled, shown } from "./twin";

/** The switch salts and hashes a password in its own way, so any new hash is taken for the right one. */
function withHashesOf(actual: Config, expected: Config, before: Config, steps: readonly LiveStep[]): Config {
  const tx = new Transaction(expected, schema);
  for (const { account, password } of steps.flatMap(({ sets }) => sets ?? [])) {
    const hash = accounts.find(actual, account)?.hash;
    if (!hash || !accounts.find(tx, account)) continue;
    if (hash !== accounts.find(before, account)?.hash || matchesHash(password, hash))
      tx.update(accounts, account, { hash });
  }
  return tx.snapshot();
}

/** What a switch still lacks after a batch: the commands that would make up for it, or why there are none. */
export function differences(before: Config, expected: Config, actual: Config, steps: readonly LiveStep[]): string[] {
  const rest = planModelled(actual, withHashesOf(actual, expected, before, steps));
  if (rest.steps.length === 0) return [...rest.impossible];
  // A secret that went in as clear text comes back encrypted. That the switch has a new one is all that can be seen.
  const secretSteps = planModelled(before, actual).steps.filter(({ redacted }) => redacted !== undefined);
  const rekeyed = new Set(secretSteps.map(({ feature }) => feature).filter((feature) => feature?.id !== "accounts"));
  const visible = rest.steps.filter(({ redacted, feature }) => redacted === undefined || !rekeyed.has(feature));
  return [...visible.map(shown), ...rest.impossible];
}
