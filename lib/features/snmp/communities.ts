import { quote } from "@/lib/cli/tokens";
import { command, maybe } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { group, rule } from "@/lib/config/feature";
import { planner } from "@/lib/config/planning";
import { refuse } from "@/lib/values/problem";
import { accessKind, communities, communityString, encryptedFlag, MAX_COMMUNITIES, type Community } from "./config";

const args = { access: accessKind, encrypted: maybe(encryptedFlag), community: communityString };

export function communitiesOf(config: Config, access: Community["access"]): Community[] {
  return communities.rows(config).filter((row) => row.access === access);
}

function defaultOf(config: Config, access: Community["access"]): Community | undefined {
  return communitiesOf(config, access).find(({ isDefault }) => isDefault);
}

/** A community string as commands take it. */
export function spellCommunity({ community, encrypted }: Pick<Community, "community" | "encrypted">): string {
  return `${encrypted ? "encrypted " : ""}${quote(community)}`;
}

export function communityDeletion(row: Community): string {
  return `configure snmp delete community ${row.access} ${spellCommunity(row)}`;
}

export const communityCommands = group(
  command("configure snmp add community <access> {<encrypted>} <community>", {
    help: "Adds a community string.",
    args,
    confidential: true,
    run({ config }, given) {
      const row = communities.make(given);
      if (!communities.find(config, row)) config.put(communities, row);
    },
  }),
  command("configure snmp community <access> {<encrypted>} <community>", {
    help: "Replaces the default community string, which at first is public or private.",
    args,
    confidential: true,
    run({ config }, given) {
      const row = communities.make({ ...given, isDefault: true });
      const old = defaultOf(config, row.access);
      if (old && communities.keyOf(old) !== communities.keyOf(row)) config.remove(communities, old);
      config.put(communities, row);
    },
  }),
  command("configure snmp delete community <access> [all | {<encrypted>} <community>]", {
    help: "Removes a community string, or all of one kind.",
    args: { ...args, community: maybe(communityString) },
    confidential: true,
    run({ config }, given) {
      if (given.community === undefined) {
        for (const row of communitiesOf(config, given.access)) config.remove(communities, row);
        return;
      }
      const row = communities.find(config, communities.make(given));
      if (!row) return refuse(`That is not a ${given.access} community. "show management" lists them.`);
      config.remove(communities, row);
    },
  }),
  rule(
    communities,
    ({ access }, config) =>
      communitiesOf(config, access).length > MAX_COMMUNITIES &&
      `There can be ${MAX_COMMUNITIES} ${access} communities at most. Delete one first.`,
    "community",
  ),
  rule(
    communities,
    ({ access }, config) =>
      communitiesOf(config, access).filter(({ isDefault }) => isDefault).length > 1 &&
      `Only one ${access} community can be the default.`,
    "isDefault",
  ),
  planner(communities, {
    rebuilds: (from, to) => from.isDefault && !to.isDefault,
    remove(plan, changes) {
      for (const { from, to } of changes) {
        if (!from || to) continue;
        // Setting the new default takes the old one away.
        const isReplaced = from.isDefault && defaultOf(plan.target, from.access) !== undefined;
        if (!isReplaced) plan.run(communityDeletion(from));
      }
    },
    build(plan, changes) {
      for (const { to } of changes)
        if (to) plan.run(`configure snmp ${to.isDefault ? "" : "add "}community ${to.access} ${spellCommunity(to)}`);
    },
  }),
);
