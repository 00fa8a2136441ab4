import { integer, shaped } from "@/lib/cli/basic-types";
import type { Config } from "@/lib/config/config";
import { required } from "@/lib/config/field";
import { entries } from "@/lib/config/table";
import type { Transaction } from "@/lib/config/transaction";

/** Commands from an imported file that fit no known syntax: word for word, each with its block, in their order. */
export const keptLines = entries("kept", {
  noun: "kept line",
  key: { position: required(integer(1, Number.MAX_SAFE_INTEGER), "Position", { readOnly: true }) },
  fields: { text: required(shaped("text", String, []), "Text", { readOnly: true }) },
});

export function keep(tx: Transaction, text: string): void {
  let position = keptLines.size(tx) + 1;
  while (keptLines.find(tx, position)) position++;
  tx.put(keptLines, { position, text });
}

export function keptTexts(config: Config): string[] {
  return keptLines.rows(config).map((row) => row.text);
}
