import { Download, Upload } from "lucide-react";
import { useState } from "react";
import { useAction } from "../api/actions";
import { api } from "../api/client";
import { useApi } from "../api/queries";
import { SettingsLink } from "../settings/allowance";
import { useSwitch } from "../switch/context";
import { Button } from "../ui/Button";
import { Card, Empty } from "../ui/Card";
import { Commands } from "../ui/Code";
import { Dialog } from "../ui/Dialog";
import { FieldGrid, SelectField, TextField } from "../ui/fields";
import { Notice } from "../ui/Notice";

const KINDS = {
  upload: {
    label: "Upload to the server",
    hint: "The running configuration, with its secrets. It overwrites a file of that name.",
  },
  incremental: { label: "Incremental download", hint: "Runs the file's commands at once, all or nothing." },
  complete: { label: "Complete download", hint: "Replaces the running configuration, and reboots." },
};
type Kind = keyof typeof KINDS;
const CHOICES = (Object.keys(KINDS) as Kind[]).map((value) => ({ value, label: KINDS[value].label }));

function commandFor(kind: Kind, host: string, file: string): string {
  const name = /^[\w./-]+$/.test(file) ? file : `"${file}"`;
  const verb = kind === "upload" ? "upload" : "download";
  return `${verb} configuration ${host} ${name}${kind === "incremental" ? " incremental" : ""}`;
}

function TftpForm({ hosts }: { hosts: readonly string[] }) {
  const { name, unsaved } = useSwitch();
  const [kind, setKind] = useState<Kind>("upload");
  const [chosenHost, setHost] = useState("");
  const [file, setFile] = useState(`${name}.cfg`);
  const [isAsking, setAsking] = useState(false);
  const host = hosts.find((each) => each === chosenHost) ?? hosts[0] ?? "";
  const command = commandFor(kind, host, file.trim());
  const run = useAction(
    () => api("POST /api/switches/{name}/batches", { params: { name }, body: { commands: [command] } }),
    {
      inForm: true,
      success: null,
    },
  );
  const fileError = file.includes('"') ? "A file name cannot hold a double quote." : undefined;

  function start(): void {
    setAsking(false);
    run.mutate();
  }
  return (
    <>
      <FieldGrid>
        <SelectField label="Transfer" hint={KINDS[kind].hint} choices={CHOICES} value={kind} onChange={setKind} />
        <SelectField
          label="TFTP server"
          hint={
            <>
              Those allowed in <SettingsLink />.
            </>
          }
          choices={hosts.map((value) => ({ value, label: value }))}
          value={host}
          onChange={setHost}
        />
        <TextField label="File name" error={fileError} value={file} onChange={setFile} />
      </FieldGrid>
      <Commands label="Transfer command" commands={[command]} />
      <Button
        variant="primary"
        className="self-start"
        icon={kind === "upload" ? Upload : Download}
        isDisabled={run.isPending || file.trim() === "" || fileError !== undefined}
        onPress={kind === "complete" ? () => setAsking(true) : start}
      >
        {run.isPending ? "Transferring…" : "Start transfer"}
      </Button>
      {run.error && (
        <Notice kind="error">
          <p className="whitespace-pre-line">{run.error.message}</p>
        </Notice>
      )}
      {run.data && (
        <Notice kind="success">
          <p className="whitespace-pre-line">{run.data.results[0]?.output}</p>
        </Notice>
      )}
      {isAsking && (
        <Dialog
          title={`Replace the configuration of ${name}?`}
          confirm="Download and reboot"
          danger
          onConfirm={start}
          onClose={() => setAsking(false)}
        >
          <p>
            Everything that {file.trim()} does not mention goes back to its default
            {unsaved && ", unsaved changes included"}, and the switch reboots. History keeps the present configuration.
          </p>
        </Dialog>
      )}
    </>
  );
}

export function TftpCard() {
  const allowed = useApi("GET /api/settings").data?.destinations;
  const hosts = allowed?.filter(({ service }) => service === "tftp").map(({ address }) => address);
  return (
    <Card title="TFTP transfer" note="Done at once, rather than staged with your pending changes.">
      {hosts && hosts.length > 0 && <TftpForm hosts={hosts} />}
      {hosts?.length === 0 && (
        <Empty>
          No TFTP server is allowed. Allow one in <SettingsLink />, then come back.
        </Empty>
      )}
    </Card>
  );
}
