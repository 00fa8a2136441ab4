import type { ReactNode } from "react";
import { classes, TONES, type Tone } from "./classes";

export function Badge({ tone = "neutral", children }: { tone?: Tone; children: ReactNode }) {
  return (
    <span
      className={classes(
        "inline-block rounded-full px-2 py-px font-sans text-[11.5px] font-semibold whitespace-nowrap",
        TONES[tone],
      )}
    >
      {children}
    </span>
  );
}
