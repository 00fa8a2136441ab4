import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { CircleCheck, CircleDashed } from "lucide-react";
import Link from "next/link";
import { api } from "../api/client";
import { useHref, useSwitch } from "../switch/context";
import { tracePage } from "../trace/address";
import { Notice } from "../ui/Notice";
import { useDraft } from "./DraftProvider";

/** The server works out one thing at a time, so this waits for a pause in typing rather than delay the next plan. */
const PAUSE_MS = 200;

function useImpact() {
  const { id, name } = useSwitch();
  const { edits, isPlanning } = useDraft();
  // It has no switch in its `meta`, since a change to any switch may alter the answer.
  return useQuery({
    queryKey: ["impact", id, edits],
    async queryFn({ signal }) {
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
      signal.throwIfAborted();
      return api("POST /api/switches/{name}/draft/impact", { params: { name }, body: { edits } });
    },
    enabled: !isPlanning,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
}

function QuietLine({ isGood, children }: { isGood?: boolean; children: string }) {
  const Icon = isGood ? CircleCheck : CircleDashed;
  return (
    <p className="flex items-center gap-1.5 text-muted">
      <Icon size={15} aria-hidden className={isGood ? "shrink-0 text-good" : "shrink-0"} />
      {children}
    </p>
  );
}

function Entries({ data, error, isPlaceholderData }: ReturnType<typeof useImpact>) {
  const href = useHref();
  if (error) return <Notice kind="warning">What this would break is not known. {error.message}</Notice>;
  // An old warning may linger for a moment, but never an old all-clear.
  if (!data || (isPlaceholderData && data.impact.length === 0)) return <QuietLine>Trying this on the lab…</QuietLine>;
  if (!data.isCabled) return <QuietLine>No lab cable or host to try this on.</QuietLine>;
  if (data.impact.length === 0) return <QuietLine isGood>Nothing in the lab breaks.</QuietLine>;
  return data.impact.map(({ severity, title, detail, trace }) => (
    <Notice key={title} kind={severity === "low" ? "information" : "warning"} title={title}>
      {detail}{" "}
      {trace && (
        <Link href={href(tracePage(trace, true))} prefetch={false} className="link whitespace-nowrap">
          Show the path<span className="sr-only">: {title}</span>
        </Link>
      )}
    </Notice>
  ));
}

/** What submitting the draft would do to the lab's hosts and flows. */
export function ImpactPreview() {
  const impact = useImpact();
  return (
    <div role="group" aria-label="Impact" aria-busy={impact.isPlaceholderData} className="flex flex-col gap-2">
      <Entries {...impact} />
    </div>
  );
}
