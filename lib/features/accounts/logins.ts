import { integer } from "@/lib/cli/basic-types";
import type { ActionContext, User } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { field, required } from "@/lib/config/field";
import { settings } from "@/lib/config/table";
import type { Transaction } from "@/lib/config/transaction";
import { reading } from "@/lib/config/view";
import { accountName, accounts } from "./config";
import { matchesHash, MAX_PASSWORD_LENGTH } from "./password";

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

/** Who logs in with this name and password, if anyone. A PPP peer has no command line. */
export function accountFor(config: Config, name: string, password: string): User | undefined {
  const account = accounts.find(config, name);
  if (!account || account.level === "pppuser" || password.length > MAX_PASSWORD_LENGTH) return undefined;
  if (!matchesHash(password, account.hash)) return undefined;
  return { name: account.name, level: account.level, account: account.name };
}

interface Way {
  readonly type: string;
  readonly from: string;
}

/** Counts and logs an attempt. A name without an account may be a password typed too early, so it is left out. */
export function logLogin(context: ActionContext, name: string, succeeded: boolean, { type, from }: Way): void {
  recordLogin(context.config, context.device, name, succeeded);
  const account = accounts.find(context.config, name)?.name;
  const event = succeeded
    ? `${account} logged in`
    : `Login failed for ${account ? `user ${account}` : "an unknown user"}`;
  const message = `${event} through ${type} (${from})`;
  context.writeLog({ severity: succeeded ? "info" : "warning", subsystem: "USER", message, confidential: true });
}

export function logLogout(context: ActionContext, account: string, { type, from }: Way): void {
  const message = `${account} logged out from ${type} (${from})`;
  context.writeLog({ severity: "info", subsystem: "USER", message, confidential: true });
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
