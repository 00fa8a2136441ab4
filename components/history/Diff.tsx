import type { Source } from "@/lib/switch/draft/edits";
import { useApi } from "../api/queries";
import { useSwitch } from "../switch/context";
import { classes } from "../ui/classes";
import { Code } from "../ui/Code";
import { Notice } from "../ui/Notice";

const LINE_COLOURS: Partial<Record<string, string>> = {
  "+": "bg-[#12351f] text-[#8df0b4]",
  "-": "bg-[#43191f] text-[#ffb0b6]",
};

/** The lines that differ between the exports of two configurations. */
export function Diff({ from, to }: { from: Source; to: Source }) {
  const { data, error } = useApi("GET /api/switches/{name}/diff", {
    params: { name: useSwitch().name },
    query: { from, to },
  });
  if (error) return <Notice kind="error">{error.message}</Notice>;
  if (!data) return null;
  if (data.hunks.length === 0) return <p className="text-muted">They are the same.</p>;
  return (
    <Code label="Differences" className="max-h-[55vh]">
      {data.hunks.map((lines, hunk) => (
        <span key={hunk} className={classes("block min-w-fit", hunk > 0 && "mt-2 border-t border-white/15 pt-2")}>
          {lines.map((line, index) => (
            <span key={index} className={classes("block px-1", LINE_COLOURS[line.charAt(0)] ?? "text-[#b4b4c6]")}>
              {line.charAt(0)} {line.slice(1)}
            </span>
          ))}
        </span>
      ))}
    </Code>
  );
}
