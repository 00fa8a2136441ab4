"use client";

import { useQuery } from "@tanstack/react-query";
import { Download } from "lucide-react";
import { useState } from "react";
import { count } from "@/lib/values/wording";
import { apiText } from "../api/client";
import { useIsAdmin } from "../api/queries";
import { useDraft } from "../draft/DraftProvider";
import { useTable } from "../draft/tables";
import { Page } from "../frames/Page";
import { useSwitch } from "../switch/context";
import { Button } from "../ui/Button";
import { Card } from "../ui/Card";
import { Code } from "../ui/Code";
import { copyText, downloadText } from "../ui/download";
import { FieldGrid, SelectField, SwitchField } from "../ui/fields";
import { Notice } from "../ui/Notice";
import { TableCard } from "../ui/TableCard";
import { Tabs } from "../ui/Tabs";
import { showStatus } from "../frames/status";
import { ImportCard } from "./ImportCard";
import { firstLine } from "./ImportReport";
import { TftpCard } from "./TftpCard";

const AREAS = [
  { value: "running", label: "Running" },
  { value: "primary", label: "Saved: primary" },
  { value: "secondary", label: "Saved: secondary" },
];
const FORMATS = [
  { value: "extremeware", label: "ExtremeWare text" },
  { value: "json", label: "JSON" },
];

function ExportCard() {
  const { name } = useSwitch();
  const isAdmin = useIsAdmin();
  const [area, setArea] = useState("running");
  const [format, setFormat] = useState("extremeware");
  const [secrets, setSecrets] = useState(true);
  const [detail, setDetail] = useState(false);
  const call = { params: { name }, query: { area, format, detail, redact: !secrets } };
  const { data: text, error } = useQuery({
    queryKey: ["export", call],
    queryFn: () => apiText("GET /api/switches/{name}/config", call),
    meta: { switchName: name },
  });

  const fileName = `${name}${area === "running" ? "" : `-${area}`}.${format === "json" ? "json" : "cfg"}`;
  const actions = (
    <>
      <Button
        isDisabled={!text}
        onPress={() =>
          copyText(text ?? "").then(() => showStatus("information", "The configuration is on the clipboard."))
        }
      >
        Copy
      </Button>
      <Button variant="primary" icon={Download} isDisabled={!text} onPress={() => downloadText(fileName, text ?? "")}>
        Download
      </Button>
    </>
  );
  return (
    <Card title="Export" note={fileName} actions={actions}>
      <FieldGrid>
        <SelectField label="Configuration" choices={AREAS} value={area} onChange={setArea} />
        <SelectField label="Format" choices={FORMATS} value={format} onChange={setFormat} />
        {isAdmin && (
          <SwitchField
            label="Include secrets"
            hint="Without them, the file is safe to share but is not a full backup."
            value={secrets}
            onChange={setSecrets}
          />
        )}
        <SwitchField
          label="Write defaults too"
          hint="As show configuration detail does."
          value={detail}
          onChange={setDetail}
        />
      </FieldGrid>
      {!isAdmin && (
        <Notice kind="information">
          Your export leaves out accounts and secrets. An administrator can make a full one.
        </Notice>
      )}
      {error ? (
        <Notice kind="warning">{error.message}</Notice>
      ) : (
        <Code label="Exported configuration" className="h-[52vh]">
          {text}
        </Code>
      )}
    </Card>
  );
}

function KeptLines() {
  const { rows } = useTable("kept", "running");
  return (
    <TableCard
      title="Kept, not modelled"
      note={
        rows.length > 0 &&
        `${count(rows.length, "line")}. They have no effect on the emulator, and end every export unchanged.`
      }
      rows={rows}
      columns={[
        { header: "No.", value: (row) => row.position, kind: "code" },
        { header: "Text", value: (row) => firstLine(row.text), kind: "code" },
      ]}
      rowKey={(row) => `${row.position}`}
      empty="None. When an imported file has commands that Belvedere does not model, they are listed here."
    />
  );
}

export function TransferPage() {
  const target = useSwitch();
  const isAdmin = useIsAdmin();
  const { stage } = useDraft();
  const importer = (
    <ImportCard target={target} onStage={(label, text, replace) => stage(label, [{ op: "script", text, replace }])} />
  );
  return (
    <Page>
      <Tabs
        tabs={{
          Export: <ExportCard />,
          Import: isAdmin && importer,
          TFTP: isAdmin && !target.live && <TftpCard />,
          "Kept lines": <KeptLines />,
        }}
      />
    </Page>
  );
}
