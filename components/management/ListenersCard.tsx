import { useState } from "react";
import type { AccessChange } from "@/lib/server/listeners/access";
import type { KindName } from "@/lib/server/listeners/kinds";
import { useAction } from "../api/actions";
import { api } from "../api/client";
import { useApi } from "../api/queries";
import { useSwitch } from "../switch/context";
import { Button } from "../ui/Button";
import { Card } from "../ui/Card";
import { Dialog } from "../ui/Dialog";
import { TextField } from "../ui/fields";
import { Listener, LISTENERS } from "./Listener";

const KINDS = Object.keys(LISTENERS) as KindName[];

interface Editing {
  readonly key: KindName | "host";
  readonly text: string;
}

function changeFor({ key, text }: Editing): AccessChange {
  return key === "host" ? { host: text.trim() || null } : { [key]: Number(text) };
}

/** The ports of this machine on which the emulated switch answers. They are no part of its configuration. */
export function ListenersCard() {
  const { name, live } = useSwitch();
  const params = { name };
  const access = useApi("GET /api/switches/{name}/access", { params, enabled: !live }).data;
  const [editing, setEditing] = useState<Editing>();
  const close = () => setEditing(undefined);
  const put = (body: AccessChange) => api("PUT /api/switches/{name}/access", { params, body });
  const toggle = useAction(put, { success: null });
  const move = useAction(put, { success: null, inForm: true, onDone: close });
  if (live || !access) return null;

  function edit(key: Editing["key"]): void {
    move.reset();
    setEditing({ key, text: `${access?.[key] ?? ""}` });
  }

  const isHost = editing?.key === "host";
  return (
    <Card
      title="Listeners"
      note={`Let real clients reach this switch at ${access.address}. Changes here apply at once.`}
      actions={<Button onPress={() => edit("host")}>Change address</Button>}
      flush
    >
      <div className="divide-y">
        {KINDS.map((kind) => (
          <Listener
            key={kind}
            kind={kind}
            access={access}
            onPort={(port) => toggle.mutate({ [kind]: port })}
            onEdit={() => edit(kind)}
          />
        ))}
      </div>
      {editing && (
        <Dialog
          title={editing.key === "host" ? "Address to listen on" : `${LISTENERS[editing.key].label} port`}
          confirm="Listen"
          disabled={!isHost && !/^\d+$/.test(editing.text)}
          error={move.error?.message}
          onConfirm={() => move.mutate(changeFor(editing))}
          onClose={close}
        >
          <TextField
            autoFocus
            label={isHost ? "IP address" : "Port"}
            hint={
              isHost
                ? "One of this machine's, or empty for the console's own. Beyond loopback, every account needs a password and no community may be a default."
                : "A number up to 65535, on the machine that runs the console."
            }
            value={editing.text}
            onChange={(text) => setEditing({ ...editing, text })}
          />
          <p>Sessions on a listener that moves are ended.</p>
        </Dialog>
      )}
    </Card>
  );
}
