import { KeyRound, Plus, Trash2 } from "lucide-react";
import { useState } from "react";
import type { TableRows } from "@/lib/switch/types";
import { useAction } from "../api/actions";
import { api } from "../api/client";
import { useDraft } from "../draft/DraftProvider";
import { useTable } from "../draft/tables";
import { markingEdits } from "../forms/columns";
import { RemoveDialog } from "../forms/RemoveDialog";
import { NewPassword, useNewPassword } from "../sign-in/NewPassword";
import { useCommands, useSwitch } from "../switch/context";
import { Badge } from "../ui/Badge";
import { Button, IconButton } from "../ui/Button";
import type { Column } from "../ui/DataTable";
import { Dialog } from "../ui/Dialog";
import { SelectField, TextField } from "../ui/fields";
import { TableCard } from "../ui/TableCard";

type Account = TableRows["accounts"];

const LEVELS: readonly { value: Account["level"]; label: string }[] = [
  { value: "admin", label: "Administrator" },
  { value: "user", label: "User" },
  { value: "pppuser", label: "PPP user" },
];

const COLUMNS: Column<Account>[] = [
  { header: "User name", value: (row) => row.name },
  { header: "Level", value: (row) => LEVELS.find((level) => level.value === row.level)?.label ?? row.level },
  {
    header: "Password",
    value: (row) => (row.hash ? "Set" : "None"),
    cell: (row) => (row.hash ? "Set" : <Badge tone="warn">None</Badge>),
  },
];

/** The draft never holds a password: it is hashed before it is staged or, for a live switch, sent at once. */
function AccountDialog({ account, onClose }: { account?: Account; onClose(): void }) {
  const { stage } = useDraft();
  const accounts = useTable("accounts");
  const [name, setName] = useState("");
  const [level, setLevel] = useState<Account["level"]>("user");
  const chosen = useNewPassword(0);
  const hashing = useAction(() => api("POST /api/password-hashes", { body: { password: chosen.password } }), {
    success: null,
    inForm: true,
    onDone({ hash }) {
      if (account)
        stage(`New password for ${account.name}`, [
          { op: "set", table: "accounts", keys: [{ name: account.name }], values: { hash } },
        ]);
      else stage(`Add account ${name}`, [{ op: "create", table: "accounts", values: { name, level, hash } }]);
      onClose();
    },
  });
  const { live } = useSwitch();
  const sending = useCommands({ inForm: true, onDone: onClose });
  const command = account ? `configure account "${account.name}"` : `create account ${level} "${name}"`;
  const spaceFault =
    live && chosen.password !== chosen.password.trim() ? "A password cannot start or end with a space." : undefined;
  function confirm(): void {
    if (!chosen.check() || spaceFault) return;
    if (live) sending.mutate([[command, chosen.password, chosen.password].join("\n")]);
    else hashing.mutate();
  }
  const nameFault = accounts.find({ name })
    ? "There is already an account of this name."
    : /[\s"]/.test(name)
      ? "A user name cannot hold spaces or double quotes."
      : undefined;
  return (
    <Dialog
      title={account ? `Password of ${account.name}` : "New switch account"}
      confirm={live ? "Send to the switch" : "Add to pending changes"}
      disabled={sending.isPending || (!account && (name === "" || nameFault !== undefined))}
      error={spaceFault ?? (hashing.error ?? sending.error)?.message}
      onConfirm={confirm}
      onClose={onClose}
    >
      {!account && (
        <TextField
          label="User name"
          hint="Up to 32 characters."
          maxLength={32}
          error={nameFault}
          autoFocus
          value={name}
          onChange={setName}
        />
      )}
      {!account && <SelectField label="Level" choices={LEVELS} value={level} onChange={setLevel} />}
      <NewPassword
        state={chosen}
        hint="Up to 32 characters. Empty means no password."
        autoFocus={account !== undefined}
      />
      {live && <p className="text-muted">This is sent at once, through the switch&apos;s own password dialogue.</p>}
    </Dialog>
  );
}

export function SwitchAccounts() {
  const accounts = useTable("accounts");
  const [open, setOpen] = useState<{ action: "edit" | "remove"; account?: Account }>();
  const close = () => setOpen(undefined);
  return (
    <>
      <TableCard
        title="Switch accounts"
        note="Part of this switch's configuration: they guard its Telnet and SSH."
        tools={
          <Button
            icon={Plus}
            isDisabled={accounts.rows.length === accounts.spec.max}
            onPress={() => setOpen({ action: "edit" })}
          >
            New account
          </Button>
        }
        rows={accounts.rows}
        columns={markingEdits(COLUMNS, (row) => accounts.isEdited(row))}
        rowKey={(row) => row.name}
        empty="The switch needs an administrator account. Add one."
        actions={(account) => (
          <>
            <IconButton
              label={`Set the password of account ${account.name}`}
              icon={KeyRound}
              onPress={() => setOpen({ action: "edit", account })}
            />
            <IconButton
              label={`Delete account ${account.name}`}
              icon={Trash2}
              onPress={() => setOpen({ action: "remove", account })}
            />
          </>
        )}
      />
      {open?.action === "edit" && <AccountDialog account={open.account} onClose={close} />}
      {open?.action === "remove" && open.account && (
        <RemoveDialog table="accounts" row={open.account} onClose={close} />
      )}
    </>
  );
}
