import type { Config } from "@/lib/config/config";
import { feature } from "@/lib/config/feature";
import { count } from "@/lib/values/wording";
import { keptLines } from "./config";

const byWord = keptLines.index(({ text }) => (text.split("\n")[0] ?? "").toLowerCase().split(/[\s"]+/));

/** A warning, if kept lines mention an object that has been renamed or deleted. */
export function staleMention(config: Config, name: string): string | undefined {
  const mentions = byWord.count(config, name.toLowerCase());
  if (mentions === 0) return undefined;
  return `${name} is still named by ${count(mentions, "kept line")}. Kept lines are exported unchanged: correct them in the file.`;
}

export const keptFeature = feature({ id: "kept", title: "Kept, not modelled", tables: [keptLines], parts: [] });
