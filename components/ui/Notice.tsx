import { CircleCheck, CircleX, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { classes, TONES } from "./classes";

const KINDS = {
  information: { tone: TONES.info, Icon: Info },
  warning: { tone: TONES.warn, Icon: TriangleAlert },
  error: { tone: TONES.bad, Icon: CircleX },
  success: { tone: TONES.good, Icon: CircleCheck },
};

export type NoticeKind = keyof typeof KINDS;

interface Props {
  readonly kind: NoticeKind;
  readonly title?: string;
  readonly children?: ReactNode;
  readonly actions?: ReactNode;
}

export function Notice({ kind, title, children, actions }: Props) {
  const { tone, Icon } = KINDS[kind];
  return (
    <div
      role={kind === "error" ? "alert" : "status"}
      className={classes("flex items-start gap-2.5 rounded-lg border border-current/20 px-3 py-2", tone)}
    >
      <Icon size={16} role="img" aria-label={kind} className="mt-0.5 shrink-0" />
      <div className="min-w-0 grow break-words text-ink">
        {title && <p className="font-semibold">{title}</p>}
        {children}
      </div>
      {actions && <div className="-my-1 flex shrink-0 items-center gap-2 self-center text-ink">{actions}</div>}
    </div>
  );
}
