import { Plus, Trash2 } from "lucide-react";
import { useState } from "react";
import type { Level } from "@/lib/config/view";
import type { ListedToken } from "@/lib/server/auth/tokens";
import { LEVELS, levelName } from "../accounts/ConsoleOperators";
import { useAction } from "../api/actions";
import { api } from "../api/client";
import { useApi, useIsAdmin } from "../api/queries";
import { Badge } from "../ui/Badge";
import { Button, IconButton } from "../ui/Button";
import { Code } from "../ui/Code";
import type { Column } from "../ui/DataTable";
import { Dialog } from "../ui/Dialog";
import { copyText } from "../ui/download";
import { SelectField, TextField } from "../ui/fields";
import { formatMoment } from "../ui/format";
import { Notice } from "../ui/Notice";
import { TableCard } from "../ui/TableCard";
import { useNow } from "../ui/useNow";
import { faultIn } from "./faults";

const DAY_MS = 86_400_000;
const LIFETIMES = [
  ...[7, 30, 90, 365].map((days) => ({ value: days, label: `In ${days} days` })),
  { value: 0, label: "Never" },
];

const ownerOf = ({ owner }: ListedToken) => `${owner.username}${owner.source === "radius" ? " (RADIUS)" : ""}`;

function Expiry({ at }: { at: number | null }) {
  const now = useNow();
  if (at === null) return "Never";
  return at <= now ? <Badge tone="warn">Expired</Badge> : formatMoment(at);
}

const COLUMNS: Column<ListedToken>[] = [
  { header: "Name", value: (row) => row.name },
  { header: "Owner", value: ownerOf },
  { header: "Level", value: (row) => levelName(row.level) },
  { header: "Expires", value: (row) => row.expiresAt, cell: (row) => <Expiry at={row.expiresAt} /> },
  {
    header: "Last used",
    value: (row) => row.lastUsedAt,
    cell: ({ lastUsedAt }) => (lastUsedAt === null ? "Never" : formatMoment(lastUsedAt)),
  },
];

function CopyButton({ text }: { text: string }) {
  const [isCopied, setCopied] = useState(false);
  return (
    <Button variant="primary" autoFocus onPress={() => copyText(text).then(() => setCopied(true))}>
      {isCopied ? "Copied" : "Copy"}
    </Button>
  );
}

function NewTokenDialog({ onClose }: { onClose(): void }) {
  const isAdmin = useIsAdmin();
  const [name, setName] = useState("");
  const [level, setLevel] = useState<Level>("user");
  const [days, setDays] = useState(90);
  const make = useAction(
    () => api("POST /api/tokens", { body: { name, level, expiresAt: days ? Date.now() + days * DAY_MS : null } }),
    { inForm: true, success: null },
  );
  // The same dialog stays open, so that it can give the focus back to the button that opened it.
  if (make.data) {
    return (
      <Dialog title={`Token ${make.data.name}`} wide actions={<CopyButton text={make.data.token} />} onClose={onClose}>
        <Notice kind="warning">Copy it now. The console keeps only a hash, and cannot show it again.</Notice>
        <Code label="Token">{make.data.token}</Code>
        <p>
          A script sends it in the header <code className="font-mono text-xs">Authorization: Bearer …</code>
        </p>
      </Dialog>
    );
  }
  const fault = faultIn(make.error, ["name"]);
  return (
    <Dialog
      title="New API token"
      confirm="Make token"
      disabled={make.isPending}
      error={fault.form}
      onConfirm={make.mutate}
      onClose={onClose}
    >
      <TextField label="Name" hint="What will use it." autoFocus error={fault.name} value={name} onChange={setName} />
      <SelectField
        label="Level"
        hint="The user level reads statistics, and never a secret."
        choices={LEVELS.filter(({ value }) => isAdmin || value === "user")}
        value={level}
        onChange={setLevel}
      />
      <SelectField label="Expires" choices={LIFETIMES} value={days} onChange={setDays} />
    </Dialog>
  );
}

function RevokeDialog({ token, onClose }: { token: ListedToken; onClose(): void }) {
  const revoke = useAction(() => api("DELETE /api/tokens/{id}", { params: { id: `${token.id}` } }), {
    inForm: true,
    onDone: onClose,
  });
  return (
    <Dialog
      title={`Revoke token ${token.name}?`}
      confirm="Revoke"
      danger
      error={revoke.error?.message}
      onConfirm={revoke.mutate}
      onClose={onClose}
    >
      <p>Whatever uses this token of {ownerOf(token)} is refused from now on, and its open terminals close.</p>
    </Dialog>
  );
}

export function ApiTokens() {
  const tokens = useApi("GET /api/tokens", { live: true }).data;
  const [open, setOpen] = useState<"new" | ListedToken>();
  const close = () => setOpen(undefined);
  if (!tokens) return null;
  return (
    <>
      <TableCard
        title="API tokens"
        note="Each acts as its owner, but cannot change operators, passwords or tokens."
        tools={
          <Button icon={Plus} onPress={() => setOpen("new")}>
            New token
          </Button>
        }
        rows={tokens}
        columns={COLUMNS}
        rowKey={(row) => `${row.id}`}
        empty="None. Give each script or monitoring system its own token, so that it needs no password and can be shut out alone."
        actions={(row) => <IconButton label={`Revoke token ${row.name}`} icon={Trash2} onPress={() => setOpen(row)} />}
      />
      {open === "new" && <NewTokenDialog onClose={close} />}
      {typeof open === "object" && <RevokeDialog token={open} onClose={close} />}
    </>
  );
}
