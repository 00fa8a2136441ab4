import { command } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { check, group, rule, type Finding, type Part } from "@/lib/config/feature";
import { planner } from "@/lib/config/planning";
import type { RowOf } from "@/lib/config/table";
import { series } from "@/lib/values/wording";
import { LOOPBACKS, PORTS_OF, WAN_KINDS, wanKindOf, wanLoopbacks, type WanKind } from "./config";

type Loopback = RowOf<typeof wanLoopbacks>;

const HELP = {
  local: "Loops what a port sends back to it, to test this end.",
  "network line": "Returns the far end's signal as it is, to test the line.",
  "network payload": "Returns the far end's data in new frames, to test the line and this port.",
  "remote line": "Asks the far end to return this port's signal as it is.",
  "remote payload": "Asks the far end to return this port's data in new frames.",
};

function commandsFor(kind: WanKind): Part {
  const declare = (verb: string, words: string, help: string, next: (row: Loopback) => Loopback["mode"]) =>
    command(`${verb} ports <ports> ${kind} loopback ${words}`.trim(), {
      help,
      args: { ports: PORTS_OF[kind].list },
      run({ config }, { ports }) {
        for (const port of ports) config.update(wanLoopbacks, port, { mode: next(wanLoopbacks.get(config, port)) });
      },
    });
  const loopDown = ({ mode }: Loopback) => (mode.startsWith("remote") ? "off" : mode);
  return group(
    ...LOOPBACKS[kind].map((mode) => declare("enable", mode, HELP[mode], () => mode)),
    kind === "e1" ? {} : declare("enable", "remote loopdown", "Ends a loopback at the far end.", loopDown),
    declare("disable", "", "Ends a loopback at either end.", () => "off"),
  );
}

function commandFor({ port, mode }: Loopback, config: Config): string {
  const subject = `ports ${port} ${wanKindOf(config, port)} loopback`;
  return mode === "off" ? `disable ${subject}` : `enable ${subject} ${mode}`;
}

function modeFault({ port, mode }: Loopback, config: Config): string | false {
  const modes: readonly string[] = LOOPBACKS[wanKindOf(config, port) ?? "t1"];
  return mode !== "off" && !modes.includes(mode) && `Port ${port} has no ${mode} loopback. Use ${series(modes, "or")}.`;
}

function loopedPorts(config: Config): Finding[] {
  return wanLoopbacks.rows(config).map(({ port, mode }) => ({
    severity: "medium",
    title: `Port ${port} is in ${mode} loopback`,
    reason: "It carries no traffic until the test is ended.",
    fix: [commandFor({ port, mode: "off" }, config)],
  }));
}

export const loopbacks = group(
  ...WAN_KINDS.map(commandsFor),
  planner(wanLoopbacks, {
    build(plan, changes) {
      for (const { from, to } of changes)
        if (from && to && from.mode !== to.mode) plan.run(commandFor(to, plan.target));
    },
  }),
  rule(wanLoopbacks, modeFault, "mode"),
  check(loopedPorts),
);
