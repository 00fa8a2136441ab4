import type { Command } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { runBatch } from "../execute";
import { schema } from "../features";
import { newSwitch } from "../state";
import { commandsOf, picker, randomLines, startingPoints, type Pick } from "./random-commands";

/** Every planted secret starts with this, and goes on with a number of its own. */
export const MARK = "zqzq";

let planted = 0;

export const takesSecret = ({ args }: Command) => Object.values(args).some((type) => type.secret);

/** A command as it might be typed, with a mark for each secret. */
export function withMarks(command: Command, config: Config, pick: Pick): string {
  const examples = () => [`${MARK}${++planted % 10_000}`];
  const args = Object.entries(command.args).map(([name, type]) => [name, type.secret ? { ...type, examples } : type]);
  return randomLines({ ...command, args: Object.fromEntries(args) }, config, pick).join("\n");
}

/** The secret fields, as `table.field`: all of them, or those in which a configuration holds a mark. */
export function secretFields(config?: Config): string[] {
  return schema.tables.flatMap((table) =>
    Object.keys(table.fields)
      .filter((name) => table.field(name).type.secret)
      .filter((name) => !config || table.rows(config).some((row) => `${row[name]}`.includes(MARK)))
      .map((name) => `${table.id}.${name}`),
  );
}

const TRIES = 40;
/** Some fields shut each other out, as a password and an MD5 key do, so they need a switch each. */
const ROUNDS = 3;

/** Looks, on each feature's own examples, for the commands that put a mark in each of these fields. */
export function plantSecrets(fields: readonly string[]): { start: Config; commands: string[] }[] {
  const [wanted, pick] = [new Set(fields), picker(1)];
  const score = (config: Config) => secretFields(config).filter((field) => wanted.has(field)).length;

  function plantOn(start: Config, candidates: readonly Command[]) {
    let state = newSwitch("planted", start, 0);
    const commands: string[] = [];
    for (const command of candidates.flatMap((each) => Array<Command>(TRIES).fill(each))) {
      const text = withMarks(command, state.config, pick);
      const next = runBatch(state, [text], { user: { name: "admin", level: "admin" }, now: 0 }).state;
      if (score(next.config) <= score(state.config)) continue;
      state = next;
      commands.push(text);
    }
    for (const field of secretFields(state.config)) wanted.delete(field);
    return commands.length > 0 ? [{ start, commands }] : [];
  }

  return Array.from({ length: ROUNDS }).flatMap(() =>
    schema.features.flatMap((feature) => {
      const candidates = commandsOf(feature).filter(takesSecret);
      const isDone = !feature.tables.some(({ id }) => [...wanted].some((field) => field.startsWith(`${id}.`)));
      return isDone ? [] : startingPoints([feature]).flatMap((start) => plantOn(start, candidates));
    }),
  );
}
