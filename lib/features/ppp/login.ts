import { flag, secret } from "@/lib/cli/basic-types";
import { command, maybe } from "@/lib/config/command";
import type { Row } from "@/lib/config/config";
import { adjustment, group, reaction, rule, type Part } from "@/lib/config/feature";
import { planner } from "@/lib/config/planning";
import { RowSyntax } from "@/lib/config/row-syntax";
import type { Table } from "@/lib/config/table";
import { orRefuse } from "@/lib/values/problem";
import { confirmed, typedTwice } from "../accounts";
import { FACTORY_LOGIN, LOGIN_FIELDS, loginWord, type PppLogin } from "./config";

type Login = Row & PppLogin;

/** How a real switch writes the factory password. */
const FACTORY_CIPHER = "f7P*8aPO+86+'RL8E?MDZBJV`F)UC.-";
const MASK = 0x5a;

/** CHAP needs the password itself, so this only keeps it from a passing glance. */
function hide(clear: string): string {
  if (clear === FACTORY_LOGIN) return FACTORY_CIPHER;
  const pairs = Array.from(clear, (letter) => (letter.charCodeAt(0) ^ MASK).toString(16).padStart(2, "0"));
  return `~${pairs.join("")}`;
}

const isTypable = (clear: string) => /^[ !#-~]{1,32}$/.test(clear);

/** The password, unless a real switch encrypted it. */
function reveal(cipher: string): string | undefined {
  if (cipher === FACTORY_CIPHER) return FACTORY_LOGIN;
  const pairs = /^~(?:[0-9a-f]{2})+$/.test(cipher) ? (cipher.slice(1).match(/../g) ?? []) : [];
  const clear = String.fromCharCode(...pairs.map((pair) => Number.parseInt(pair, 16) ^ MASK));
  return isTypable(clear) ? clear : undefined;
}

/** The `configure ppp user` command for a table that has `LOGIN_FIELDS`. `target` ends it, as `ports <port>` does. */
export function loginCommands<R extends Login>(typed: Table<string, Row, R>, target: string): Part {
  const table = typed as Table as Table<string, Row, Login>;
  const named = new RowSyntax(table, target);
  const writer = new RowSyntax(table, `configure ppp user <user> encrypted <password> ${target}`);
  const passwordType = LOGIN_FIELDS.password.type;
  return group(
    command(`configure ppp user <user> {<encrypted>} {<password>} ${target}`, {
      help: "Sets the name and password that a link gives its peer. Without a password, it is asked for twice.",
      confidential: true,
      args: {
        ...named.args,
        user: loginWord,
        encrypted: maybe(flag("encrypted")),
        password: maybe(secret({ ...passwordType, examples: loginWord.examples })),
      },
      block: ({ password }) => (password === undefined ? typedTwice : undefined),
      run({ config, lines }, args) {
        const { user, encrypted = false } = args;
        const password = args.password ?? orRefuse(passwordType.parse(confirmed(lines), config));
        for (const key of named.keys(config, args)) config.update(table, key, { user, password, encrypted });
      },
    }),
    reaction(table, (tx, _before, after) => {
      const password = after?.encrypted && reveal(after.password);
      if (after && password) tx.update(table, after, { password, encrypted: false });
    }),
    // A new password typed into a form is in clear, whatever the old one was.
    adjustment(table, (tx, before, after) => {
      if (after?.encrypted && before?.encrypted && before.password !== after.password)
        tx.update(table, after, { encrypted: false });
    }),
    rule(
      table,
      ({ password, encrypted }) =>
        !encrypted && !isTypable(password) && "A PPP password takes 32 plain ASCII characters at most.",
      "password",
    ),
    planner(table, {
      build: (plan, changes) =>
        writer.plan(
          plan,
          changes.flatMap(({ from, to }) =>
            from && to ? [{ ...to, password: to.encrypted ? to.password : hide(to.password) }] : [],
          ),
        ),
    }),
  );
}
