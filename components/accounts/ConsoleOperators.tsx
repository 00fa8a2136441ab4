import { Pencil, Plus, Trash2 } from "lucide-react";
import { useState } from "react";
import type { Level } from "@/lib/config/view";
import type { Operator } from "@/lib/store/operators";
import { useAction } from "../api/actions";
import { api } from "../api/client";
import { useApi } from "../api/queries";
import { NewPassword, useNewPassword } from "../sign-in/NewPassword";
import { Button, IconButton } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { SelectField, TextField } from "../ui/fields";
import { TableCard } from "../ui/TableCard";

export const LEVELS: readonly { value: Level; label: string }[] = [
  { value: "admin", label: "Administrator" },
  { value: "user", label: "User" },
];

export function levelName(level: Level): string {
  return level === "admin" ? "Administrator" : "User";
}

function OperatorDialog({ operator, onClose }: { operator?: Operator; onClose(): void }) {
  const [username, setUsername] = useState(operator?.username ?? "");
  const [level, setLevel] = useState(operator?.level ?? "user");
  const chosen = useNewPassword();
  const keepsPassword = operator !== undefined && chosen.password === "" && chosen.again === "";
  const body = { username: username.trim(), level, password: keepsPassword ? undefined : chosen.password };
  const send = useAction(
    () =>
      operator
        ? api("PATCH /api/operators/{username}", { params: { username }, body })
        : api("POST /api/operators", { body }),
    { inForm: true, onDone: onClose },
  );
  return (
    <Dialog
      title={operator ? `Operator ${username}` : "New operator"}
      confirm={operator ? "Change" : "Add operator"}
      error={send.error?.message}
      onConfirm={() => (keepsPassword || chosen.check()) && send.mutate()}
      onClose={onClose}
    >
      {!operator && <TextField label="User name" autoFocus value={username} onChange={setUsername} />}
      <SelectField
        label="Level"
        hint="A user sees Statistics and Support only, and never a secret."
        choices={LEVELS}
        value={level}
        onChange={setLevel}
      />
      <NewPassword state={chosen} hint={operator ? "Leave it empty to keep the password." : undefined} />
    </Dialog>
  );
}

function RemoveOperatorDialog({ operator: { username, source }, onClose }: { operator: Operator; onClose(): void }) {
  const remove = useAction(() => api("DELETE /api/operators/{username}", { params: { username }, query: { source } }), {
    inForm: true,
    onDone: onClose,
  });
  return (
    <Dialog
      title={`Remove operator ${username}?`}
      confirm="Remove"
      danger
      error={remove.error?.message}
      onConfirm={remove.mutate}
      onClose={onClose}
    >
      <p>Their sign-ins, API tokens and terminals end at once. Their revisions stay in History.</p>
      {source === "radius" && <p>They can sign in again for as long as the RADIUS server accepts them.</p>}
    </Dialog>
  );
}

export function ConsoleOperators() {
  const operators = useApi("GET /api/operators").data ?? [];
  const [open, setOpen] = useState<{ action: "edit" | "remove"; operator?: Operator }>();
  const close = () => setOpen(undefined);
  return (
    <>
      <TableCard
        title="Console operators"
        note="They sign in here, for every switch. Changes take effect at once."
        tools={
          <Button icon={Plus} onPress={() => setOpen({ action: "edit" })}>
            New operator
          </Button>
        }
        rows={operators}
        columns={[
          { header: "User name", value: (row) => row.username },
          { header: "Level", value: (row) => levelName(row.level) },
          { header: "Signs in with", value: (row) => (row.source === "radius" ? "RADIUS" : "Local password") },
        ]}
        rowKey={(row) => `${row.id}`}
        empty=""
        actions={(operator) => (
          <>
            {operator.source === "local" && (
              <IconButton
                label={`Edit operator ${operator.username}`}
                icon={Pencil}
                onPress={() => setOpen({ action: "edit", operator })}
              />
            )}
            <IconButton
              label={`Remove ${operator.source === "radius" ? "RADIUS " : ""}operator ${operator.username}`}
              icon={Trash2}
              onPress={() => setOpen({ action: "remove", operator })}
            />
          </>
        )}
      />
      {open?.action === "edit" && <OperatorDialog operator={open.operator} onClose={close} />}
      {open?.action === "remove" && open.operator && <RemoveOperatorDialog operator={open.operator} onClose={close} />}
    </>
  );
}
