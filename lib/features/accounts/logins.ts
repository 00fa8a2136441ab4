import { integer } from "@/lib/cli/basic-types";
import type { Config } from "@/lib/config/config";
import { field, required } from "@/lib/config/field";
import { settings } from "@/lib/config/table";
import type { Transaction } from "@/lib/config/transaction";
import { reading } from "@/lib/config/view";
import { accountName, accounts } from "./config";

const BUILT_IN = ["admin", "user"];

const tally = integer(0, Number.MAX_SAFE_INTEGER);

/** Since the last boot. */
export const loginCounts = settings("loginCounts", {
  noun: "login count of",
  key: { name: required(accountName, "User name") },
  fields: { succeeded: field(tally, "Logins", 0), failed: field(tally, "Failed logins", 0) },
  confidential: true,
});

/** Counts an attempt to log in. Names without an account are not counted, so guessing cannot grow the table. */
export function recordLogin(config: Config, device: Transaction, name: string, succeeded: boolean): void {
  const account = accounts.find(config, name);
  if (!account) return;
  const outcome = succeeded ? "succeeded" : "failed";
  device.update(loginCounts, account.name, { [outcome]: loginCounts.get(device, account.name)[outcome] + 1 });
}

/** The accounts as the switch lists them: the built-in ones first. */
export const accountLogins = reading(
  "accountLogins",
  ({ config, device }) => {
    const rank = (name: string) => (BUILT_IN.includes(name) ? BUILT_IN.indexOf(name) : BUILT_IN.length);
    return accounts
      .rows(config)
      .toSorted((a, b) => rank(a.name) - rank(b.name))
      .map(({ name, level }) => ({ ...loginCounts.get(device, name), name, level }));
  },
  "admin",
);
