import type { Config } from "@/lib/config/config";
import { feature } from "@/lib/config/feature";
import { count } from "@/lib/values/wording";
import { keptLines, keptTexts } from "./config";

/** A warning, if kept lines mention an object that has been renamed or deleted. */
export function staleMention(config: Config, name: string): string | undefined {
  if (keptLines.size(config) === 0) return undefined;
  const wanted = name.toLowerCase();
  const mentions = keptTexts(config).filter((text) =>
    (text.split("\n")[0] ?? "")
      .toLowerCase()
      .split(/[\s"]+/)
      .includes(wanted),
  );
  if (mentions.length === 0) return undefined;
  return `${name} is still named by ${count(mentions.length, "kept line")}. Kept lines are exported unchanged: correct them in the file.`;
}

export const keptFeature = feature({ id: "kept", title: "Kept, not modelled", tables: [keptLines], parts: [] });
