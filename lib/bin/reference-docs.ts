// Writes the reference pages of docs/ from the declarations. With --check, fails if they are out of date.
import { readFileSync, writeFileSync } from "node:fs";
import { ROUTES } from "@/lib/server/routes";
import { commandReference } from "@/lib/switch/reference";
import { cliReference } from "./cli-reference";
import { program } from "./program";

const GENERATED = "Made from the declarations by `npm run docs`; do not edit.";
const prose = (text: string) => text.replaceAll("<", "&lt;");

function commandsPage(): string[] {
  const sections = commandReference().flatMap(({ title, commands }) => [
    "",
    `## ${title}`,
    "",
    ...commands.map(
      ({ syntax, help, ranges }) =>
        `- \`${syntax}\`<br>${prose([help, ...ranges.map((range) => `${range}.`)].join(" "))}`,
    ),
  ]);
  return [
    "# Switch commands",
    "",
    `${GENERATED} \`<value>\` is something you give, \`[a | b]\` a choice, and \`{a}\` optional.`,
    ...sections,
  ];
}

function routesPage(): string[] {
  const who = { anyone: "anyone", user: "any operator", admin: "administrators" };
  const rows = ROUTES.map(({ id, access, summary }) => `| \`${id}\` | ${who[access]} | ${summary} |`);
  const intro = `${GENERATED} \`/api/openapi.json\` gives the schemas, and [scripting.md](scripting.md) the conventions.`;
  return ["# HTTP routes", "", intro, "", "| Route | For | Does |", "| --- | --- | --- |", ...rows];
}

function cliPage(): string[] {
  const intro = `${GENERATED} In a clone, run it as \`node dist/belvedere.mjs\` after \`npm run build\`.`;
  return ["# The `belvedere` command", "", intro, "", ...cliReference(program)];
}

const PAGES = { "docs/cli.md": cliPage(), "docs/commands.md": commandsPage(), "docs/routes.md": routesPage() };

for (const [file, lines] of Object.entries(PAGES)) {
  const text = `${lines.join("\n")}\n`;
  if (!process.argv.includes("--check")) writeFileSync(file, text);
  else if (readFileSync(file, "utf8") !== text) {
    console.error(`${file} is out of date. Run: npm run docs`);
    process.exitCode = 1;
  }
}
