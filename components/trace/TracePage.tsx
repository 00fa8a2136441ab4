"use client";

import Link from "next/link";
import { useRouter, useSearchParams } from "next/navigation";
import type { ApiFailure } from "../api/client";
import { useApi } from "../api/queries";
import { useDraft } from "../draft/DraftProvider";
import { Page } from "../frames/Page";
import { useHref, useSwitch } from "../switch/context";
import { Card, Empty } from "../ui/Card";
import { Segments } from "../ui/fields";
import { Notice } from "../ui/Notice";
import { tracePage, type TraceQuery } from "./address";
import { TraceForm } from "./TraceForm";
import { TraceResult } from "./TraceResult";

const NETWORKS = [
  { value: "running", label: "Running network" },
  { value: "draft", label: "With your draft" },
] as const;

export function TracePage() {
  const { name } = useSwitch();
  const { edits } = useDraft();
  const [href, router, address] = [useHref(), useRouter(), useSearchParams()];
  const { with: wanted, ...query } = Object.fromEntries(address);
  const withDraft = wanted === "draft" && edits.length > 0;
  const isAsked = Boolean(query.from && query.to);

  const running = useApi("GET /api/lab/trace", { query, enabled: isAsked });
  const drafted = useApi("POST /api/switches/{name}/draft/trace", {
    params: { name },
    query,
    body: { edits },
    enabled: isAsked && withDraft,
    acrossLab: true,
  });
  const shown = withDraft ? drafted : running;
  const trace = isAsked && !shown.isPlaceholderData ? shown.data : undefined;
  const failure = isAsked ? (shown.error as ApiFailure | null) : null;

  const ask = (next: TraceQuery, draft = withDraft) => router.push(href(tracePage(next, draft)), { scroll: false });
  const network = edits.length > 0 && (
    <Segments
      label="Network"
      choices={NETWORKS}
      value={withDraft ? "draft" : "running"}
      onChange={(choice) => ask(query, choice === "draft")}
    />
  );

  return (
    <Page note="Follows one packet through the lab" actions={network}>
      <TraceForm key={tracePage(query)} asked={query} failure={failure} onTrace={ask} />
      {wanted === "draft" && !withDraft && (
        <Notice kind="information">You have no draft for {name}, so this is the running network.</Notice>
      )}
      {trace && !failure && (
        <TraceResult trace={trace} without={withDraft && !running.isPlaceholderData ? running.data : undefined} />
      )}
      {!isAsked && (
        <Card>
          <Empty>
            Choose two ends to see each hop, or the place where the packet dies and why. Hosts are added on the{" "}
            <Link href={href("statistics/topology?tab=hosts")} prefetch={false} className="link">
              Topology
            </Link>{" "}
            page.
          </Empty>
        </Card>
      )}
    </Page>
  );
}
