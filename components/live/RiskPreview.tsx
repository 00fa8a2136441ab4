import { useQuery } from "@tanstack/react-query";
import { api } from "../api/client";
import { useDraft } from "../draft/DraftProvider";
import { useSwitch } from "../switch/context";
import { Notice } from "../ui/Notice";
import { RiskList } from "./consent";

/** In place of the lab's impact, which a live switch has no part in: what the draft risks for the connection. */
export function RiskPreview() {
  const { id, name, revision } = useSwitch();
  const commands = useDraft().preview?.commands ?? [];
  const { data, error } = useQuery({
    queryKey: ["risks", id, revision, commands],
    queryFn: () => api("POST /api/switches/{name}/batches", { params: { name }, body: { commands, dryRun: true } }),
    meta: { switchName: name },
    gcTime: 0,
  });
  const risks = data && "risks" in data ? (data.risks ?? []) : [];
  return (
    <div role="group" aria-label="Risks" className="flex flex-col gap-2">
      {error && <Notice kind="warning">{error.message}</Notice>}
      {risks.length > 0 && (
        <Notice kind="warning" title="This may cut the console off">
          <RiskList risks={risks} />
        </Notice>
      )}
      <p className="text-muted">
        These go to the real switch. Their effect on its traffic cannot be previewed, and nothing reverts them on a
        timer.
      </p>
    </div>
  );
}
