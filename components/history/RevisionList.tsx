import { useInfiniteQuery } from "@tanstack/react-query";
import { Undo2 } from "lucide-react";
import { useState } from "react";
import type { Origin, Revision } from "@/lib/store/revisions";
import { api } from "../api/client";
import { useDraft } from "../draft/DraftProvider";
import { useSwitch } from "../switch/context";
import { Badge } from "../ui/Badge";
import { Button } from "../ui/Button";
import { Card } from "../ui/Card";
import { Commands } from "../ui/Code";
import { formatMoment } from "../ui/format";
import { Diff } from "./Diff";

export const ORIGINS: Record<Origin, string> = {
  created: "created the switch",
  console: "in the console",
  terminal: "in the terminal",
  telnet: "over Telnet",
  ssh: "over SSH",
  tftp: "by a TFTP download",
  device: "found a change on the device",
  api: "through the API",
  download: "by a complete download",
  schedule: "on schedule",
  revert: "reverted an unconfirmed change",
};

function RevisionEntry({ revision: { number, author, origin, at, commands } }: { revision: Revision }) {
  const { stage } = useDraft();
  const isRunning = number === useSwitch().revision;
  const [comparing, setComparing] = useState(false);
  return (
    <li aria-label={`Revision ${number}`} className="flex flex-col gap-2 px-3.5 py-2.5">
      <div className="flex flex-wrap items-center gap-x-2.5 gap-y-1">
        <span className="font-mono text-xs font-semibold">#{number}</span>
        <span>
          <strong className="font-semibold">{author}</strong> {ORIGINS[origin]}
        </span>
        <span className="text-muted">{formatMoment(at)}</span>
        {isRunning && <Badge tone="good">running</Badge>}
        <div className="ml-auto flex gap-1.5">
          {number > 0 && (
            <Button variant="quiet" aria-expanded={comparing} onPress={() => setComparing(!comparing)}>
              Diff
            </Button>
          )}
          {!isRunning && (
            <Button
              variant="quiet"
              onPress={() => stage(`Restore revision ${number}`, [{ op: "restore", source: number }], "restore")}
            >
              Restore
            </Button>
          )}
          {number > 0 && (
            <Button
              icon={Undo2}
              onPress={() => stage(`Undo revision ${number}`, [{ op: "undo", revision: number }], `undo ${number}`)}
            >
              Undo
            </Button>
          )}
        </div>
      </div>
      {comparing ? (
        <Diff from={number - 1} to={number} />
      ) : (
        commands.length > 0 && (
          <Commands label={`Commands of revision ${number}`} commands={commands} className="max-h-40" />
        )
      )}
    </li>
  );
}

export function RevisionList() {
  const { name } = useSwitch();
  const { data, hasNextPage, fetchNextPage } = useInfiniteQuery({
    queryKey: ["revisions", name],
    queryFn: ({ pageParam }) =>
      api("GET /api/switches/{name}/revisions", { params: { name }, query: { before: pageParam, limit: 25 } }),
    initialPageParam: undefined as number | undefined,
    getNextPageParam: (page) => page.at(-1)?.number || undefined,
    meta: { switchName: name },
  });
  return (
    <Card
      title="Revisions"
      note="Undo takes back one revision and leaves later ones. Restore goes back to it. Both make a draft."
      flush
    >
      <ol className="divide-y">
        {data?.pages.flat().map((revision) => (
          <RevisionEntry key={revision.number} revision={revision} />
        ))}
      </ol>
      {hasNextPage && (
        <div className="border-t p-2.5 text-center">
          <Button onPress={() => fetchNextPage()}>Show older revisions</Button>
        </div>
      )}
    </Card>
  );
}
