import { Check, RefreshCw, X } from "lucide-react";
import Link from "next/link";
import type { Trace, TraceHop } from "@/lib/network/reports/trace";
import { count } from "@/lib/values/wording";
import { useIsAdmin } from "../api/queries";
import { switchHref } from "../switch/context";
import { Badge } from "../ui/Badge";
import { Card, CardRow } from "../ui/Card";
import { classes, TONES } from "../ui/classes";
import { Notice } from "../ui/Notice";

type Way = Omit<Trace, "reply">;

export const OUTCOMES = {
  delivered: { label: "Delivered", tone: "good", Icon: Check },
  dropped: { label: "Dropped", tone: "bad", Icon: X },
  loop: { label: "Caught in a loop", tone: "bad", Icon: RefreshCw },
} as const;

const MARKER = "flex size-6 shrink-0 items-center justify-center rounded-full text-xs font-semibold";

function Hop({ hop, number }: { hop: TraceHop; number: number }) {
  const portsPage = useIsAdmin() ? "configuration/ports" : "statistics/ports";
  const portLink = (side: string, port: string | null) =>
    port && (
      <span className="text-muted">
        {side}{" "}
        <Link href={switchHref(hop.switch, `${portsPage}?ports=${port}`)} prefetch={false} className="link">
          port {port}
        </Link>
      </span>
    );
  return (
    <li className="relative flex gap-3 pb-4 before:absolute before:top-6 before:bottom-0 before:left-[11px] before:w-0.5 before:bg-line">
      <span aria-hidden className={classes(MARKER, TONES.accent)}>
        {number}
      </span>
      <div className="min-w-0">
        <div className="flex min-h-6 flex-wrap items-center gap-x-3">
          <h3 className="font-semibold">{hop.switch}</h3>
          {portLink("in", hop.in)}
          {portLink("out", hop.out)}
          {hop.vlan && <Badge>{hop.routedTo ? `${hop.vlan} → ${hop.routedTo}` : hop.vlan}</Badge>}
        </div>
        <p className="text-muted">{hop.note}</p>
      </div>
    </li>
  );
}

function WayCard({ title, way: { outcome, hops, reason } }: { title: string; way: Way }) {
  const { label, tone, Icon } = OUTCOMES[outcome];
  return (
    <Card title={title} note={count(hops.length, "hop")}>
      <ol>
        {hops.map((hop, index) => (
          <Hop key={index} hop={hop} number={index + 1} />
        ))}
        <li className="flex gap-3">
          <span className={classes(MARKER, TONES[tone])}>
            <Icon size={14} aria-hidden />
          </span>
          <p className="min-w-0 pt-0.5">
            <strong className="font-semibold">{label}:</strong> {reason}.
          </p>
        </li>
      </ol>
    </Card>
  );
}

function verdictOn({ outcome, hops, reason, reply }: Trace) {
  if (outcome !== "delivered") {
    const place = hops.at(-1)?.switch;
    return { kind: "error", title: `${OUTCOMES[outcome].label}${place ? ` at ${place}` : ""}`, reason } as const;
  }
  if (reply && reply.outcome !== "delivered")
    return { kind: "warning", title: "Delivered, but the reply is lost", reason: reply.reason } as const;
  return { kind: "success", title: reply ? "Delivered and answered" : "Delivered", reason: null } as const;
}

/** `without` is the same trace on the running network, when `trace` has a draft in place. */
export function TraceResult({ trace, without }: { trace: Trace; without?: Trace }) {
  const { kind, title, reason } = verdictOn(trace);
  const way = <WayCard title="The way there" way={trace} />;
  return (
    <>
      <Notice kind={kind} title={title}>
        {reason && <p>Reason: {reason}.</p>}
        {without && <p>Without your draft: {verdictOn(without).title}.</p>}
      </Notice>
      {trace.reply ? (
        <CardRow>
          {way}
          <WayCard title="The reply" way={trace.reply} />
        </CardRow>
      ) : (
        way
      )}
    </>
  );
}
