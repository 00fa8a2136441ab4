import type { ReactNode } from "react";
import { classes } from "./classes";

interface Props {
  readonly title?: string;
  /** A few words beside the title. */
  readonly note?: ReactNode;
  readonly actions?: ReactNode;
  /** The content runs to the edges, as a table does. */
  readonly flush?: boolean;
  readonly children: ReactNode;
}

export function Card({ title, note, actions, flush, children }: Props) {
  const hasHeader = Boolean(title ?? actions);
  return (
    <div
      role={title && "group"}
      aria-label={title}
      className="@container min-w-0 overflow-hidden rounded-lg border bg-surface"
    >
      {hasHeader && (
        <div
          className={classes("flex min-h-12 flex-wrap items-center gap-x-3 gap-y-1.5 px-3.5 py-2", flush && "border-b")}
        >
          {title && <h2 className="font-semibold">{title}</h2>}
          <div className="min-w-0 flex-1 basis-32 text-muted @max-sm:basis-auto">{note}</div>
          {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
        </div>
      )}
      <div className={classes(!flush && "flex flex-col gap-3 px-3.5 pb-3.5", !flush && !hasHeader && "pt-3.5")}>
        {children}
      </div>
    </div>
  );
}

/** Cards side by side where there is room. */
export function CardRow({ children }: { children: ReactNode }) {
  return <div className="grid items-start gap-3.5 @3xl:grid-cols-2">{children}</div>;
}

/** Says that there is nothing, and what to do next. */
export function Empty({ children }: { children: ReactNode }) {
  return <div className="mx-auto max-w-lg px-4 py-7 text-center text-muted">{children}</div>;
}
