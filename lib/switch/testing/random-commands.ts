import type { Syntax } from "@/lib/cli/syntax";
import type { Command } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import type { Feature } from "@/lib/config/feature";
import type { ModelId } from "@/lib/hardware/models";
import { schema } from "../features";
import { COMMANDS, parseLine } from "../grammar";
import { blockAfter } from "../statement";
import { BenchSwitch } from "./bench-switch";

export type Pick = <T>(items: readonly T[]) => T | undefined;

/** Choices that follow from one number, so that fast-check can shrink a script by dropping numbers. */
export function picker(seed: number): Pick {
  let state = seed;
  return (items) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return items[((mixed ^ (mixed >>> 14)) >>> 0) % items.length];
  };
}

function spell(syntax: Syntax, command: Command, config: Config, pick: Pick): string[] {
  return syntax.flatMap((item) => {
    if (item.kind === "keyword") return [item.word];
    if (item.kind === "value") return [pick(command.args[item.name]?.examples(config) ?? []) ?? "missing"];
    return spell(pick(item.optional ? [...item.branches, []] : item.branches) ?? [], command, config, pick);
  });
}

/** A command as it might be typed, with its block. */
export function randomLines(command: Command, config: Config, pick: Pick): string[] {
  const line = spell(command.syntax, command, config, pick).join(" ");
  return [line, ...(pick(blockAfter(line, parseLine(line, config))?.examples ?? []) ?? [])];
}

export const CONFIG_COMMANDS = COMMANDS.filter((command) => command.kind === "config");

export function commandsOf(feature: Feature): Command[] {
  return feature.parts.flatMap((part) => part.commands ?? []);
}

const CHASSIS = "configure slot 1 module g8x\nconfigure slot 2 module f96t\nconfigure slot 3 module 10gx";
const BARE: { model: ModelId; script: string }[] = [
  { model: "summit48si", script: "" },
  { model: "summit24", script: "" },
  { model: "blackdiamond6808", script: CHASSIS },
];

/** Where random commands start from: the features' own examples, and bare switches. */
export function startingPoints(features: readonly Feature[] = schema.features): Config[] {
  return [...features.flatMap((feature) => feature.examples ?? []), ...BARE].map(
    ({ model, script }) => new BenchSwitch(model, script).config,
  );
}
