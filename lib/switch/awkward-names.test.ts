import { expect, it } from "vitest";
import { renameObject } from "@/lib/config/references";
import { Transaction } from "@/lib/config/transaction";
import { runLines } from "./execute";
import { schema } from "./features";
import { COMMANDS } from "./grammar";
import { newSwitch } from "./state";
import { picker, randomLines, startingPoints } from "./testing/random-commands";

const SHOWS = COMMANDS.filter(({ kind }) => kind === "show");

/** What the show commands print once an object has this name. */
function screens(config, table, from, to) {
  const tx = new Transaction(config, schema);
  renameObject(tx, table, from, to);
  const state = { ...newSwitch("a", config, 0), config: tx.snapshot() };
  const pick = picker(1);
  const lines = SHOWS.flatMap((show) => randomLines(show, state.config, pick));
  const shown = lines.filter((line) => !line.startsWith("show configuration"));
  const { results } = runLines(state, shown, { user: { name: "a", level: "admin" }, now: 0, keepGoing: true });
  return results.map(({ output }) => output.replaceAll(to, "NAME"));
}

it("an object named like a property of every JavaScript object shows as any other does", () => {
  for (const config of startingPoints()) {
    const factory = schema.factory(config.model);
    for (const table of schema.tables.filter(({ kind }) => kind === "objects")) {
      const made = table.rows(config).find((row) => !table.find(factory, row));
      if (!made) continue;
      expect(screens(config, table, made.name, "constructor")).toEqual(
        screens(config, table, made.name, "constructoz"),
      );
    }
  }
});
