import { keywords } from "@/lib/cli/basic-types";
import { quote } from "@/lib/cli/tokens";
import { action, command, maybe } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { entity } from "@/lib/config/entity";
import { check, feature, rule, type Finding } from "@/lib/config/feature";
import { planner, type Change, type Planning } from "@/lib/config/planning";
import { toggle } from "@/lib/config/setting";
import { withoutPorts, withPorts } from "@/lib/values/ports";
import { refuse } from "@/lib/values/problem";
import { linkCommands } from "../ppp/link";
import { loginCommands } from "../ppp/login";
import { WAN_CHASSIS } from "../wan";
import { wanKindOf } from "../wan/config";
import { restartLinks } from "../wan/restart";
import { vmanCommands } from "../wan/vman";
import { alike } from "./alike";
import {
  multilinkLogins,
  multilinkPorts,
  multilinkPpp,
  multilinks,
  multilinksByMember,
  multilinkVmans,
  type Multilink,
} from "./config";

const MAX_NAME_LENGTH = 16;
const TARGET = "multilink <multilink>";

export const MULTILINK_CHASSIS = `${WAN_CHASSIS}
  create multilink east
  configure east add ports 1:1-1:2 tag
  create multilink west`;

function membersFault({ name, members }: Multilink, config: Config): string | false {
  for (const port of members) {
    const other = multilinksByMember.find(config, port).find((each) => each.name !== name);
    if (other) return `Port ${port} is in multilink group ${other.name}. Delete it from there first.`;
  }
  const kinds = new Set(members.map((port) => wanKindOf(config, port)));
  return kinds.size > 1 && "A multilink group is all T1 or all E1. Make a group for each.";
}

/** Ports leave before anything else changes, since a change to one of them would reach the whole group. */
function release(plan: Planning, changes: readonly Change<Multilink>[]): void {
  for (const { from, to } of changes) {
    if (!from || !to) continue;
    const leaving = withoutPorts(from.members, to.members);
    plan.runForPorts(leaving, (list) => `configure multilink ${quote(from.name)} delete ports ${list}`);
  }
}

function enlist(plan: Planning, changes: readonly Change<Multilink>[]): void {
  for (const { from, to } of changes) {
    if (!from || !to) continue;
    const joining = withoutPorts(to.members, from.members);
    plan.runForPorts(joining, (list) => `configure multilink ${quote(to.name)} add ports ${list} tag`);
  }
}

function disabledGroups(config: Config): Finding[] {
  return multilinks
    .rows(config)
    .filter(({ enabled, members }) => !enabled && members.length > 0)
    .map(({ name }) => ({
      severity: "medium",
      title: `Multilink group ${name} is disabled`,
      reason: "Its ports carry nothing until it is enabled.",
      fix: [`enable multilink ${quote(name)}`],
    }));
}

const named = { name: multilinks.ref, ports: multilinkPorts.list };

export const multilinkFeature = feature({
  id: "multilink",
  title: "Multilink PPP",
  tables: [multilinks, multilinkPpp, multilinkLogins, multilinkVmans],
  examples: [{ model: "alpine3808", script: MULTILINK_CHASSIS }],
  parts: [
    entity(multilinks, {
      create: "create multilink <name>",
      remove: "delete multilink <name>",
      help: "Creates a group that makes one link of several T1 or E1 lines.",
    }),
    rule(
      multilinks,
      ({ name }) =>
        name.length > MAX_NAME_LENGTH &&
        `A multilink group's name takes ${MAX_NAME_LENGTH} characters at most, not ${name.length}.`,
      "name",
    ),
    command(["configure multilink <name> add ports <ports> {<tagged>}", "configure multilink <name> ports <ports>"], {
      help: "Adds ports to a group. The group takes the PPP settings of its first port, and gives them to the rest.",
      args: { ...named, tagged: maybe(keywords({ tagged: true, untagged: false })) },
      run({ config }, { name, ports, tagged = true }) {
        if (!tagged) refuse("The ports of a multilink group are always tagged. Add them with tag.");
        config.update(multilinks, name, { members: withPorts(multilinks.get(config, name).members, ports) });
      },
    }),
    command("configure multilink <name> delete ports <ports>", {
      help: "Takes ports out of a group. They keep its settings.",
      args: named,
      run: ({ config }, { name, ports }) =>
        config.update(multilinks, name, { members: withoutPorts(multilinks.get(config, name).members, ports) }),
    }),
    planner(multilinks, { delete: release, remove: release, build: enlist }),
    rule(multilinks, membersFault, "members"),
    linkCommands(multilinkPpp, TARGET),
    loginCommands(multilinkLogins, TARGET),
    vmanCommands(multilinkVmans, TARGET),
    alike,
    toggle(multilinks, "enabled", "multilink <name>", {
      help: "Lets a multilink group carry traffic, or stops it.",
      phase: "activate",
    }),
    action("restart multilink <name>", {
      help: "Negotiates a group's links anew, and says what keeps any of them down.",
      args: { name: multilinks.ref },
      run(context, { name }) {
        const { enabled, members } = multilinks.get(context.config, name);
        return enabled ? restartLinks(context, members) : `Multilink group ${name} is disabled, and stays down.`;
      },
    }),
    check(disabledGroups),
  ],
});
