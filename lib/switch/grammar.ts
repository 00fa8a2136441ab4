import { complete, type Completion } from "@/lib/cli/completion";
import { buildGrammar, type Node } from "@/lib/cli/grammar";
import { parse, type Match, type Mismatch } from "@/lib/cli/parser";
import type { Command } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import type { Level } from "@/lib/config/view";
import { schema } from "./features";

export const COMMANDS: readonly Command[] = schema.features.flatMap((feature) =>
  feature.parts.flatMap((part) => part.commands ?? []),
);

const grammars: Partial<Record<Level, Node<Command, Config>>> = {};

/** A user's grammar lacks the administrator's commands, so neither errors nor completion can reveal what those would. */
function grammarFor(level: Level): Node<Command, Config> {
  return (grammars[level] ??= buildGrammar(
    COMMANDS.filter((command) => level === "admin" || command.level === "user"),
  ));
}

export type Parsed = Match<Command> | Mismatch<Command>;

const NEEDS_ADMINISTRATOR = "This command needs an administrator-level account.";

export function parseLine(line: string, config: Config, level: Level = "admin"): Parsed {
  const parsed = parse(grammarFor(level), line, config);
  if (parsed.ok || level === "admin") return parsed;
  // Judged on a factory configuration, so that the answer says nothing about this switch's accounts or secrets.
  const meant = parse(grammarFor("admin"), line, schema.factory(config.model)).phrase;
  return meant?.level === "admin"
    ? { ok: false, kind: "syntax", message: NEEDS_ADMINISTRATOR, output: `ERROR: ${NEEDS_ADMINISTRATOR}` }
    : parsed;
}

export function completeLine(line: string, config: Config, level: Level): Completion {
  return complete(grammarFor(level), line, config);
}

/** The CLI's verbs, with those whose commands are not all modelled. */
const VERBS =
  `clear configure create delete disable download enable exit history logout nslookup ping quit reboot restart run
  save scp2 show ssh2 synchronize telnet top traceroute unconfigure upload use xping`.split(/\s+/);

/** The verb that a line starts with, if it starts with one or with at least three of its letters. */
export function verbOf(line: string): string | undefined {
  const word = /^\s*([a-z0-9]{3,})(\s|$)/i.exec(line)?.[1]?.toLowerCase();
  return word === undefined ? undefined : VERBS.find((verb) => verb.startsWith(word));
}
