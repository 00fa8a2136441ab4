import { flag } from "@/lib/cli/basic-types";
import { quote } from "@/lib/cli/tokens";
import { command, maybe, show, type Block, type ConfigContext } from "@/lib/config/command";
import { check, feature, invariant, rule } from "@/lib/config/feature";
import { planner, type Change, type Planning } from "@/lib/config/planning";
import type { RowOf } from "@/lib/config/table";
import { orRefuse, refuse } from "@/lib/values/problem";
import { accountRisks } from "./checks";
import { accountLevel, accountName, accounts, MAX_ACCOUNTS, passwordHash } from "./config";
import { accountLogins, loginCounts } from "./logins";
import { hashPassword, password } from "./password";
import { accountsScreen } from "./show";

type Account = RowOf<typeof accounts>;

export const typedTwice: Block = {
  secret: true,
  prompts: ["password: ", "Reenter password: "],
  endsAtCommand: true,
  isComplete: (lines) => lines.length === 2,
  examples: [
    ["", ""],
    ["s3cret", "s3cret"],
    ["salted$hash", "salted$hash"],
  ],
};

export function confirmed(lines: readonly string[]): string {
  const [first = "", second = ""] = lines.map((line) => line.trim());
  return first === second ? first : refuse("The two passwords differ. Give the same one twice.");
}

function toHash(
  context: ConfigContext,
  { name, level }: Omit<Account, "hash">,
  given: string,
  encrypted: boolean | undefined,
): string | null {
  if (encrypted) return given === "" ? null : orRefuse(passwordHash.parse(given, context.config));
  const fault = level === "pppuser" && given !== "" && pppWordFault("password", given);
  if (fault) refuse(fault);
  return hashPassword(orRefuse(password.parse(given, context.config)), name.toLowerCase() + (context.entropy ?? ""));
}

function pppWordFault(what: string, word: string): string | false {
  const isWellFormed = /^[a-z][a-z0-9]*$/i.test(word);
  return !isWellFormed && `A PPP account's ${what} starts with a letter, and holds only letters and digits.`;
}

function creation({ name, level, hash }: Account): string {
  return `create account ${level} ${quote(name)} ${hash === null ? '""' : `encrypted ${quote(hash)}`}`;
}

function removeGone(plan: Planning, changes: readonly Change<Account>[]): void {
  for (const { from, to } of changes) {
    if (!from || to || plan.run(`delete account ${quote(from.name)}`) || !plan.thorough) continue;
    // The only administrator is being replaced. A stand-in with its password holds the post until the next round.
    const all = accounts.rows(plan.current);
    const spare = all.length === MAX_ACCOUNTS && all.find((account) => account.level !== "admin");
    if (spare) plan.run(`delete account ${quote(spare.name)}`);
    plan.run(creation({ ...from, name: "interim-administrator" }));
    plan.run(`delete account ${quote(from.name)}`);
  }
}

function build(plan: Planning, changes: readonly Change<Account>[]): void {
  const administratorsFirst = changes.toSorted(
    (a, b) => Number(b.to?.level === "admin") - Number(a.to?.level === "admin"),
  );
  for (const { from, to } of administratorsFirst) {
    if (!to) continue;
    if (!from) plan.run(creation(to));
    else if (from.hash !== to.hash) {
      const hash = to.hash ?? "";
      plan.run(`configure account ${quote(to.name)}${hash && " encrypted"}\n${hash}\n${hash}`);
    }
  }
}

const encrypted = maybe(flag("encrypted"));

export const accountsFeature = feature({
  id: "accounts",
  title: "Accounts",
  exportNote: "Passwords set in Belvedere are hashed as MD5-crypt. That a real switch accepts them is unconfirmed.",
  tables: [accounts],
  state: [loginCounts],
  readings: [accountLogins],
  parts: [
    command("create account <level> <name> {<encrypted>} {<given>}", {
      help: "Creates an account for logging in to the switch. Without a password on the line, it is asked for twice.",
      args: { level: accountLevel, name: accountName, encrypted, given: maybe({ ...password, parse: (text) => text }) },
      confidential: true,
      block: ({ given }) => (given === undefined ? typedTwice : undefined),
      run(context, args) {
        const existing = accounts.find(context.config, args.name);
        if (existing) refuse(`The account ${existing.name} already exists.`);
        const hash = toHash(context, args, args.given ?? confirmed(context.lines), args.encrypted);
        context.config.put(accounts, { name: args.name, level: args.level, hash });
      },
    }),
    command("configure account <name> {<encrypted>}", {
      help: "Changes an account's password, which is asked for twice. A user may change their own.",
      args: { name: accountName, encrypted },
      level: "user",
      confidential: true,
      block: () => typedTwice,
      run(context, args) {
        const { user, config, lines } = context;
        if (user.level === "user" && user.account?.toLowerCase() !== args.name.toLowerCase()) {
          refuse("A user-level account can change only its own password.");
        }
        const { level } = accounts.get(config, args.name);
        if (lines.length < 2) refuse("The new password must follow on the next two lines.");
        config.update(accounts, args.name, {
          hash: toHash(context, { name: args.name, level }, confirmed(lines), args.encrypted),
        });
      },
    }),
    command("delete account <name>", {
      help: "Deletes an account.",
      args: { name: accounts.ref },
      confidential: true,
      run: ({ config }, { name }) => config.remove(accounts, name),
    }),
    command("delete account pppuser <name>", {
      help: "Deletes an account, if it is a PPP peer's.",
      args: { name: accounts.ref },
      confidential: true,
      run({ config }, { name }) {
        if (accounts.get(config, name).level !== "pppuser")
          refuse(`${name} is not a PPP account. To delete it all the same, leave out pppuser.`);
        config.remove(accounts, name);
      },
    }),
    invariant([accounts], (config) => {
      const hasAdministrator = accounts.rows(config).some((account) => account.level === "admin");
      return !hasAdministrator && "The switch must keep an administrator account. Create another one first.";
    }),
    rule(accounts, ({ name, level }) => level === "pppuser" && pppWordFault("name", name), "name"),
    planner(accounts, {
      rebuilds: (from, to) => from.level !== to.level || from.name !== to.name,
      remove: removeGone,
      build,
    }),
    show("show accounts", { help: "Lists the accounts.", level: "admin", run: accountsScreen }),
    check(accountRisks),
  ],
});
