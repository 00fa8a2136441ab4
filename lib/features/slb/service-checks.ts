import { flag, oneOf, secret, text } from "@/lib/cli/basic-types";
import { command } from "@/lib/config/command";
import type { Row } from "@/lib/config/config";
import { group, rule, type Part } from "@/lib/config/feature";
import { field, optional, required } from "@/lib/config/field";
import { planner } from "@/lib/config/planning";
import { RowSyntax } from "@/lib/config/row-syntax";
import { entries, type Table } from "@/lib/config/table";
import { slbVips } from "./config";

const LOGIN = "{user <user>} {password {<encrypted>} <password>}";

const PARAMETERS = {
  http: "{url <url>} {match-string <matchString>}",
  ftp: LOGIN,
  telnet: LOGIN,
  pop3: LOGIN,
  smtp: "{{dns-domain} <domain>}",
  nntp: "{{newsgroup} <newsgroup>}",
};

export type Service = keyof typeof PARAMETERS;

const SERVICES = Object.keys(PARAMETERS) as Service[];
const service = required(oneOf(...SERVICES), "Service");

// The lengths keep the longest command within one line.
const parameters = {
  url: optional(text(64, 1), "URL", { hint: "The standard default is /." }),
  matchString: optional(text(40, 1), "Text to find", { hint: "In the first 1,000 bytes. any-content takes any page." }),
  user: optional(text(32, 1), "User", { hint: "The standard default is anonymous." }),
  password: optional(secret(text(48, 1)), "Password", { hint: "The standard default is anonymous." }),
  encrypted: field(flag("encrypted"), "The password is in encrypted form", false),
  domain: optional(text(64, 1), "DNS domain", { hint: "The standard default is the switch's own." }),
  newsgroup: optional(text(64, 1), "Newsgroup", { hint: "The standard default is ebusiness." }),
};

export const slbServiceChecks = entries("slbServiceChecks", {
  noun: "service check",
  confidential: true,
  key: { vip: required(slbVips.ref, "Virtual server", { onDelete: "cascade" }) },
  fields: { service, ...parameters },
});

export const slbServiceDefaults = entries("slbServiceDefaults", {
  noun: "service check default",
  confidential: true,
  key: { service },
  fields: parameters,
});

/** Each service has a command of its own, which replaces the whole row. */
function checkCommands(table: Table, start: string, removal: string, help: string): Part {
  const { confidential } = table.options;
  const textOf = (name: Service) => `${start} ${name} ${PARAMETERS[name]}`;
  const syntaxOf = (row: Row) => new RowSyntax(table, textOf(row.service as Service));
  const remove = new RowSyntax(table, removal);
  const setters = SERVICES.map((name) =>
    command(textOf(name), {
      help,
      confidential,
      args: syntaxOf({ service: name }).args,
      run: ({ config }, args) => config.put(table, { ...(args as Row), service: name }),
    }),
  );
  const strayRules = Object.entries(parameters).map(([name, { label }]) =>
    rule(
      table,
      (row) =>
        Boolean(row[name]) &&
        !syntaxOf(row).fields.includes(name) &&
        `${label} is no part of a check of ${row.service}. Clear it.`,
      name,
    ),
  );
  return group(
    ...setters,
    command(removal, {
      help: "Restores the default parameters of a service check.",
      confidential,
      args: remove.args,
      run({ config }, args) {
        for (const key of remove.keys(config, args)) if (table.find(config, key)) config.remove(table, key);
      },
    }),
    ...strayRules,
    rule(table, (row) => row.encrypted === true && row.password === null && "Give the encrypted password.", "password"),
    planner(table, {
      remove: (plan, changes) =>
        remove.plan(
          plan,
          changes.flatMap(({ from, to }) => (from && !to ? [from] : [])),
        ),
      build(plan, changes) {
        for (const { to } of changes) if (to) syntaxOf(to).plan(plan, [to]);
      },
    }),
  );
}

export const serviceCheckParts = group(
  checkCommands(
    slbServiceDefaults,
    "configure slb global",
    "unconfigure slb global <service>",
    "Sets what a service check uses where a virtual server does not say.",
  ),
  checkCommands(
    slbServiceChecks,
    "configure slb vip <vip> service-check",
    "unconfigure slb vip [<vip> | all] service-check",
    "Sets how a virtual server's nodes are checked.",
  ),
);
