import type { ReactNode } from "react";
import { NONE } from "./format";

type Fact = readonly [label: string, value: ReactNode];

/** Labelled values, read-only. */
export function Facts({ facts }: { facts: readonly Fact[] }) {
  return (
    <dl className="grid grid-cols-[auto_1fr] gap-x-6 gap-y-1.5">
      {facts.map(([label, value]) => (
        <div key={label} className="contents">
          <dt className="text-muted">{label}</dt>
          <dd className="min-w-0 break-words">
            {value === "" || value === null || value === undefined ? NONE : value}
          </dd>
        </div>
      ))}
    </dl>
  );
}

/** A row of headline figures. */
export function Figures({ figures }: { figures: readonly Fact[] }) {
  return (
    <dl className="grid grid-cols-2 gap-3.5 @2xl:auto-cols-fr @2xl:grid-flow-col @2xl:grid-cols-none">
      {figures.map(([label, value]) => (
        <div key={label} className="rounded-lg border bg-surface px-3.5 py-2.5">
          <dt className="text-xs text-muted">{label}</dt>
          <dd className="text-xl font-semibold tabular-nums">{value}</dd>
        </div>
      ))}
    </dl>
  );
}
