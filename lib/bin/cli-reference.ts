import { Help, type Command } from "commander";
import { MODEL_IDS, MODELS } from "@/lib/hardware/models";
import { capitalise } from "@/lib/values/wording";

const help = new Help();

function section(command: Command): string[] {
  const rows = [
    ...command.registeredArguments.map((each) => [`<${each.name()}>`, help.argumentDescription(each)]),
    ...command.options.map((each) => [each.flags, help.optionDescription(each)]),
  ];
  return [
    "",
    `## ${command.name()}`,
    "",
    `\`${help.commandUsage(command)}\``,
    "",
    `${capitalise(command.description())}.`,
    "",
    "| Takes | Meaning |",
    "| --- | --- |",
    ...rows.map(([term, meaning = ""]) => `| \`${term}\` | ${capitalise(meaning)} |`),
  ];
}

/** What `--help` says of every command, as Markdown. */
export function cliReference(program: Command): string[] {
  return [
    program.description(),
    ...program.commands.flatMap(section),
    "",
    "## Models",
    "",
    "| `--model` | Switch |",
    "| --- | --- |",
    ...MODEL_IDS.map((id) => `| \`${id}\` | ${MODELS[id].label} |`),
  ];
}
