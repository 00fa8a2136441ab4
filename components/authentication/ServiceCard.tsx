import { Pencil, Plus, Trash2 } from "lucide-react";
import type { Service } from "@/lib/features/authentication/config";
import { useState } from "react";
import { capitalise } from "@/lib/values/wording";
import { useDraft } from "../draft/DraftProvider";
import { useDraftReading } from "../draft/readings";
import { useTable } from "../draft/tables";
import { markingEdits } from "../forms/columns";
import { SettingFields, type FieldName } from "../forms/Settings";
import { Badge } from "../ui/Badge";
import { IconButton } from "../ui/Button";
import { Card } from "../ui/Card";
import { DataTable, type Column } from "../ui/DataTable";
import { Dialog } from "../ui/Dialog";
import { FieldGrid } from "../ui/fields";
import { NONE } from "../ui/format";
import { Notice } from "../ui/Notice";
import { serverName, SERVICE_NAMES, type ServerKey } from "./services";

function RemoveServer({ server, onClose }: { server: ServerKey; onClose(): void }) {
  const { stage } = useDraft();
  function remove(): void {
    stage(`Delete the ${serverName(server)}`, [
      { op: "remove", table: "authServers", key: server },
      { op: "remove", table: "authSecrets", key: server },
    ]);
    onClose();
  }
  return (
    <Dialog title={`Delete the ${serverName(server)}?`} confirm="Delete" danger onConfirm={remove} onClose={onClose}>
      <p>Its shared secret goes with it.</p>
      <p className="text-muted">The switch changes only when you submit.</p>
    </Dialog>
  );
}

interface Props {
  readonly service: Service;
  readonly note: string;
  readonly fields: readonly FieldName<"authentication">[];
  onEdit(server: ServerKey): void;
}

/** A service's switches, and its two places for a server. */
export function ServiceCard({ service, note, fields, onEdit }: Props) {
  const status = useDraftReading("authStatus")?.services.find((each) => each.service === service);
  const [servers, secrets] = [useTable("authServers"), useTable("authSecrets")];
  const [removing, setRemoving] = useState<ServerKey>();
  const inEffect = ({ role }: ServerKey) => status?.servers.find((server) => server.role === role);

  function secretCell(key: ServerKey) {
    if (secrets.find(key)) return "Set";
    return servers.find(key) ? <Badge tone="warn">None</Badge> : <span className="text-muted">{NONE}</span>;
  }

  const columns: Column<ServerKey>[] = [
    { header: "Role", value: (key) => capitalise(key.role) },
    { header: "Server", kind: "code", value: (key) => servers.find(key)?.host ?? null },
    { header: "Port", kind: "code", value: (key) => inEffect(key)?.port ?? null },
    { header: "Client address", kind: "code", value: (key) => servers.find(key)?.clientIp ?? null },
    { header: "Timeout (s)", kind: "code", value: (key) => inEffect(key)?.timeout ?? null },
    { header: "Secret", value: (key) => (secrets.find(key) ? "Set" : null), cell: secretCell },
  ];
  const actions = (key: ServerKey) => (
    <>
      <IconButton
        label={`${servers.find(key) ? "Edit" : "Add"} the ${serverName(key)}`}
        icon={servers.find(key) ? Pencil : Plus}
        onPress={() => onEdit(key)}
      />
      {(servers.find(key) ?? secrets.find(key)) && (
        <IconButton label={`Delete the ${serverName(key)}`} icon={Trash2} onPress={() => setRemoving(key)} />
      )}
    </>
  );
  return (
    <Card title={`${SERVICE_NAMES[service]} service`} note={note}>
      <FieldGrid>
        <SettingFields table="authentication" fields={fields} />
      </FieldGrid>
      {status?.enabled && status.servers.length === 0 && (
        <Notice kind="warning">It is on, but has no server to send to. Add the primary one below.</Notice>
      )}
      <div className="-mx-3.5 -mb-3.5 border-t">
        <DataTable<ServerKey>
          label={`${SERVICE_NAMES[service]} servers`}
          rows={[
            { service, role: "primary" },
            { service, role: "secondary" },
          ]}
          columns={markingEdits(columns, (key) => servers.isEdited(key) || secrets.isEdited(key))}
          rowKey={(key) => key.role}
          empty=""
          onOpen={onEdit}
          actions={actions}
        />
      </div>
      {removing && <RemoveServer server={removing} onClose={() => setRemoving(undefined)} />}
    </Card>
  );
}
