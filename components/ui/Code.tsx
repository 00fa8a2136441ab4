import type { ReactNode } from "react";
import { classes } from "./classes";

/** Commands or a file, as a terminal would show them. */
export function Code({ label, className, children }: { label: string; className?: string; children: ReactNode }) {
  return (
    <pre
      role="group"
      aria-label={label}
      tabIndex={0}
      className={classes(
        "overflow-auto rounded-lg bg-chassis px-3 py-2.5 font-mono text-xs leading-relaxed text-[#e4e4ee]",
        className,
      )}
    >
      {children}
    </pre>
  );
}

const MOST_SHOWN = 500;

/** One command to a line; a line that wraps is indented, so that it cannot pass for two. */
export function Commands({
  label,
  commands,
  className,
}: {
  label: string;
  commands: readonly string[];
  className?: string;
}) {
  return (
    <Code label={label} className={className}>
      {commands.slice(0, MOST_SHOWN).map((command, index) => (
        <code key={index} className="block pl-4 -indent-4 break-words whitespace-pre-wrap">
          {command}
        </code>
      ))}
      {commands.length > MOST_SHOWN && <span className="text-picked">and {commands.length - MOST_SHOWN} more</span>}
    </Code>
  );
}
