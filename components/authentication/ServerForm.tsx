import { useState } from "react";
import type { Operation } from "@/lib/switch/draft/edits";
import { addressOf } from "@/lib/values/ip";
import { capitalise } from "@/lib/values/wording";
import { useDraft } from "../draft/DraftProvider";
import { newEditId } from "../draft/store";
import { useTable } from "../draft/tables";
import { RowDrawer } from "../forms/RowDrawer";
import { choiceOf } from "../forms/values";
import { Button } from "../ui/Button";
import { SwitchField, TextField } from "../ui/fields";
import { serverName, type ServerKey } from "./services";

/** Takes a new secret. It always starts empty: the stored one is never put on the page. */
function SecretFields({ server, editId }: { server: ServerKey; editId: string }) {
  const { stage, discard, errorsOf } = useDraft();
  const isSet = useTable("authSecrets").find(server) !== undefined;
  const [typed, setTyped] = useState({ text: "", encrypted: false });
  const remove: Operation = { op: "remove", table: "authSecrets", key: server };

  function change(next: typeof typed): void {
    setTyped(next);
    if (next.text === "") return discard([editId]);
    const values = { ...server, [next.encrypted ? "encrypted" : "secret"]: next.text };
    stage(`New secret for the ${serverName(server)}`, [remove, { op: "create", table: "authSecrets", values }], editId);
  }

  const canRemove = isSet && typed.text === "";
  return (
    <>
      <TextField
        label="Shared secret"
        type="password"
        autoComplete="new-password"
        placeholder={isSet ? "Set. Type to replace it." : "None"}
        hint="The pending command holds it until you submit. This page never shows it back."
        error={errorsOf(editId)[0]?.message}
        value={typed.text}
        onChange={(text) => change({ ...typed, text })}
      />
      <SwitchField
        label="Already encrypted"
        hint="For a secret copied from a switch's configuration file."
        value={typed.encrypted}
        onChange={(encrypted) => change({ ...typed, encrypted })}
      />
      {canRemove && (
        <Button
          variant="danger"
          className="self-start"
          onPress={() => stage(`Remove the secret of the ${serverName(server)}`, [remove], editId)}
        >
          Remove the secret
        </Button>
      )}
    </>
  );
}

/** A server and its shared secret, which are two rows but one task. */
export function ServerForm({ server, onClose }: { server: ServerKey; onClose(): void }) {
  const { discard } = useDraft();
  const servers = useTable("authServers");
  const [secretEdit] = useState(newEditId);
  const [row] = useState(() => servers.find(server));
  const own = new Map(
    useTable("vlans").rows.flatMap(({ name, address }) => (address ? [[addressOf(address), name] as const] : [])),
  );
  const addresses = [...new Set([...own.keys(), ...(row ? [row.clientIp] : [])])];
  const clientIp = choiceOf(addresses, (address) => `${address} (${own.get(address) ?? "not the switch's"})`);
  return (
    <RowDrawer
      table="authServers"
      title={capitalise(serverName(server))}
      row={row}
      initial={{ ...server, ...(own.size === 1 && { clientIp: addresses[0] }) }}
      fields={["host", "clientIp", "port", "timeout"]}
      adapt={() => (own.size > 0 ? { clientIp: { type: clientIp } } : {})}
      onClose={(result) => {
        if (!result) discard([secretEdit]);
        onClose();
      }}
    >
      <SecretFields server={server} editId={secretEdit} />
    </RowDrawer>
  );
}
