import { useState } from "react";
import { capitalise } from "@/lib/values/wording";
import { useAction } from "../api/actions";
import { api, type Answer } from "../api/client";
import { useApi } from "../api/queries";
import { copyCommands } from "../draft/copy-commands";
import { useDraft } from "../draft/DraftProvider";
import { useSwitch } from "../switch/context";
import { Badge } from "../ui/Badge";
import { Button } from "../ui/Button";
import { Card, CardRow } from "../ui/Card";
import { Commands } from "../ui/Code";
import { DataTable } from "../ui/DataTable";
import { Dialog } from "../ui/Dialog";
import { formatMoment } from "../ui/format";
import { Notice } from "../ui/Notice";
import { RiskList, withConsent } from "./consent";
import { interruptedEdits } from "./interrupted-edits";

type Report = Answer<"GET /api/switches/{name}/live/interruption">;

const STATES = {
  applied: { label: "Applied", tone: "good" },
  doubt: { label: "In doubt", tone: "warn" },
  refused: { label: "Refused", tone: "bad" },
  unsent: { label: "Never sent", tone: "neutral" },
} as const;

const PURPOSES = { change: "The change", finish: "Finishing", undo: "Undoing" };

function Lines({ rounds }: Pick<Report, "rounds">) {
  const rows = rounds.flatMap(({ purpose, lines }) => lines.map((line) => ({ ...line, purpose })));
  const partOf = { header: "Part of", value: ({ purpose }: (typeof rows)[number]) => PURPOSES[purpose] };
  return (
    <DataTable<(typeof rows)[number]>
      label="Lines of the interrupted change"
      rows={rows}
      rowKey={(_, index) => `${index}`}
      columns={[
        { header: "Command", kind: "code", value: ({ text }) => text },
        ...(rounds.length > 1 ? [partOf] : []),
        {
          header: "Outcome",
          value: ({ state }) => STATES[state].label,
          cell: ({ state }) => <Badge tone={STATES[state].tone}>{STATES[state].label}</Badge>,
        },
      ]}
      empty="No line was sent."
    />
  );
}

function WayCard({ way, report }: { way: "finish" | "undo"; report: Report }) {
  const params = { name: useSwitch().name };
  const { key, discard } = useDraft();
  const { commands, impossible, risks } = report[way];
  const body = { way, baseRevision: report.revision };
  const send = useAction(async () => {
    await withConsent((acknowledge) =>
      api("POST /api/switches/{name}/live/interruption", { params, body: { ...body, acknowledge } }),
    );
    // After an undo they are still wanted, and stay in the draft.
    if (way === "finish") discard(interruptedEdits.get(key) ?? []);
  });
  const actions = (
    <>
      <Button isDisabled={commands.length === 0} onPress={() => copyCommands(commands)}>
        Copy
      </Button>
      <Button variant="primary" isDisabled={!report.isFresh || send.isPending} onPress={() => send.mutate()}>
        {capitalise(way)}
      </Button>
    </>
  );
  return (
    <Card title={way === "finish" ? "Finish the change" : "Undo the change"} actions={actions}>
      {commands.length > 0 ? (
        <Commands label={`Commands to ${way}`} commands={commands} className="max-h-72" />
      ) : (
        <p className="text-muted">Nothing needs to be sent.</p>
      )}
      {risks.length + impossible.length > 0 && (
        <Notice kind="warning">
          <RiskList risks={[...risks, ...impossible]} />
        </Notice>
      )}
      {way === "finish" && report.byHand.length > 0 && (
        <Notice kind="information" title="Passwords and actions are not repeated">
          <RiskList risks={report.byHand} />
        </Notice>
      )}
    </Card>
  );
}

export function Interruption() {
  const params = { name: useSwitch().name };
  const report = useApi("GET /api/switches/{name}/live/interruption", { params }).data;
  const [isLeaving, setLeaving] = useState(false);
  const leave = useAction(() => api("DELETE /api/switches/{name}/live/interruption", { params }), { inForm: true });
  if (!report) return <Notice kind="error">A change was interrupted. The console is trying to read the switch…</Notice>;
  return (
    <>
      <Card
        title="Interrupted change"
        note={`By ${report.author}, ${formatMoment(report.at)}. ${report.cause}`}
        actions={<Button onPress={() => setLeaving(true)}>Leave as it is</Button>}
        flush
      >
        <Lines rounds={report.rounds} />
      </Card>
      {report.isFresh ? (
        <Notice kind="information">The switch has been read since, and both plans start from what it has.</Notice>
      ) : (
        <Notice kind="warning" title="The switch has not been read since">
          These plans start from what it is presumed to have. Read it to send one, or copy one to its console port. The
          change was not saved, so restarting the switch also takes it back.
        </Notice>
      )}
      <CardRow>
        <WayCard way="finish" report={report} />
        <WayCard way="undo" report={report} />
      </CardRow>
      {isLeaving && (
        <Dialog
          title="Leave the switch as it is?"
          confirm="Leave it"
          danger
          error={leave.error?.message}
          onConfirm={leave.mutate}
          onClose={() => setLeaving(false)}
        >
          <p>This report and its plans go. Whatever was applied stays, and is in History once the switch is read.</p>
        </Dialog>
      )}
    </>
  );
}
