import { runLines } from "./execute";
import { commandReference } from "./reference";
import type { Surroundings, SwitchState } from "./state";

const FIRST = ["show version", "show switch"];
const LAST = ["show log", "show configuration"];

const OPTIONAL = /\s*\{[^{}]*\}/g;

/** The ways to give a command without naming anything: in detail if it has that, and once for each choice of keyword. */
function plainForms(syntax: string): string[] {
  let bare = syntax;
  while (bare.includes("{")) bare = bare.replaceAll(OPTIONAL, "");
  const [choice, options = ""] = /\[([^[\]]*)\]/.exec(bare) ?? [];
  const forms = choice ? options.split(" | ").map((option) => bare.replace(choice, option)) : [bare];
  const plain = forms.filter((form) => !/[<[|]/.test(form));
  const isOwnPlace = [...FIRST, ...LAST].includes(bare);
  return !isOwnPlace && syntax.endsWith("{detail}") ? plain.map((form) => `${form} detail`) : plain;
}

/** Taken from the declarations, so that a new feature's screens are included by being declared. */
function bundleCommands(): string[] {
  const screens = commandReference()
    .flatMap(({ commands }) => commands)
    .filter(({ syntax, level }) => level === "user" && syntax.startsWith("show "))
    .flatMap(({ syntax }) => plainForms(syntax));
  return [...new Set([...FIRST, ...screens.filter((screen) => !LAST.includes(screen)), ...LAST])];
}

/** The show screens, the log and the configuration as one text. It is made at user level, which is never given a secret. */
export function supportBundle(state: SwitchState, surroundings: Surroundings): string {
  const commands = bundleCommands();
  const user = { name: "support", level: "user" } as const;
  const { results } = runLines(state, commands, { ...surroundings, user, keepGoing: true });
  // A screen that this model or licence lacks is refused, and says nothing about the switch.
  const sections = results
    .filter(({ ok }) => ok)
    .map(({ line, output }) => `>>> ${commands[line - 1]}\n${output.replace(/^\n+/, "").trimEnd()}`);
  const heading = [
    `Belvedere support bundle for ${state.name}, made ${new Date(surroundings.now).toISOString()}`,
    "The switch is emulated, and its traffic simulated.",
    "Accounts, passwords, communities, trap receivers, keys and shared secrets are removed.",
  ];
  return `${[heading.join("\n"), ...sections].join("\n\n")}\n`;
}
