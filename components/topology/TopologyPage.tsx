"use client";

import { Download, Upload } from "lucide-react";
import { useState } from "react";
import { useAction } from "../api/actions";
import { api } from "../api/client";
import { useApi, useIsAdmin } from "../api/queries";
import { Page } from "../frames/Page";
import { useSwitch } from "../switch/context";
import { Button } from "../ui/Button";
import { downloadText } from "../ui/download";
import { Segments } from "../ui/fields";
import { Notice } from "../ui/Notice";
import { useUrlState } from "../ui/Tabs";
import { OpenDialog, type LabDialog } from "./actions";
import { LabDialogs } from "./dialogs/LabDialogs";
import { labRound, type Selection } from "./lab";
import { LabTables } from "./LabTables";
import { MapCard } from "./MapCard";

/** A larger lab opens on the part that is cabled to this switch. */
const MOST_AT_FIRST = 8;
const MOST_STORMS = 3;

const SCOPES = [
  { value: "cabled", label: "Cabled to this switch" },
  { value: "all", label: "Whole lab" },
] as const;

function FileButtons({ onImport }: { onImport(): void }) {
  const save = useAction(
    async () => downloadText("lab.json", `${JSON.stringify(await api("GET /api/lab/file"), null, 2)}\n`),
    { success: null },
  );
  return (
    <>
      {useIsAdmin() && (
        <Button icon={Upload} onPress={onImport}>
          Import lab
        </Button>
      )}
      <Button icon={Download} isDisabled={save.isPending} onPress={() => save.mutate()}>
        Export lab
      </Button>
    </>
  );
}

export function TopologyPage() {
  const { name } = useSwitch();
  const whole = useApi("GET /api/lab/topology", { live: true }).data;
  const [wanted, setScope] = useUrlState("show");
  const [host] = useUrlState("host");
  const [selection, setSelection] = useState<Selection | undefined>(host ? { kind: "host", id: host } : undefined);
  const [dialog, setDialog] = useState<LabDialog>();
  if (!whole) return <Page>{null}</Page>;

  function open(next: LabDialog): void {
    // Deleting renumbers the flows, which would pass the selection on to another.
    if (next.kind === "delete" && selection?.kind === "flow") setSelection(undefined);
    setDialog(next);
  }

  const near = labRound(whole, name);
  const showsAll = wanted ? wanted === "all" : whole.switches.length <= MOST_AT_FIRST;
  const lab = showsAll ? whole : near;
  const actions = (
    <>
      {near.switches.length < whole.switches.length && (
        <Segments label="Show" choices={SCOPES} value={showsAll ? "all" : "cabled"} onChange={setScope} />
      )}
      <FileButtons onImport={() => setDialog({ kind: "import" })} />
    </>
  );

  return (
    <Page refreshes actions={actions}>
      <OpenDialog value={open}>
        {lab.storms.length > 0 && (
          <Notice kind="error" title="Broadcast storm">
            {lab.storms.slice(0, MOST_STORMS).map(({ reason }) => (
              <p key={reason}>{reason}.</p>
            ))}
            {lab.storms.length > MOST_STORMS && <p>And {lab.storms.length - MOST_STORMS} more.</p>}
          </Notice>
        )}
        <MapCard lab={lab} selection={selection} onSelect={setSelection} />
        <LabTables lab={lab} selection={selection} onSelect={setSelection} />
      </OpenDialog>
      {dialog && (
        <LabDialogs
          dialog={dialog}
          lab={whole}
          onImported={() => setScope("all")}
          onClose={() => setDialog(undefined)}
        />
      )}
    </Page>
  );
}
