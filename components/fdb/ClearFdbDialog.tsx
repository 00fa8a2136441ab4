import { useState } from "react";
import { useTable } from "../draft/tables";
import { useCommands } from "../switch/context";
import { Dialog } from "../ui/Dialog";
import { SelectField } from "../ui/fields";

const RELEARNED = "Their traffic is flooded until they are heard again.";

/** Forgets learned addresses: one, if `mac` is given, or a kind that the user chooses. */
export function ClearFdbDialog({ mac, onClose }: { mac?: string; onClose(): void }) {
  const vlans = useTable("vlans", "running").rows;
  const clear = useCommands({ inForm: true, onDone: onClose });
  const [command, setCommand] = useState(mac ? `clear fdb ${mac}` : "clear fdb");
  const scopes = [
    { value: "clear fdb", label: "All dynamic entries", hint: RELEARNED },
    {
      value: "clear fdb blackhole",
      label: "Addresses blackholed by a limit or lock",
      hint: "They are blackholed again if the port is still full or locked.",
    },
    {
      value: "clear fdb locked-mac",
      label: "Locked addresses",
      hint: "Their devices are cut off for as long as the port stays locked.",
    },
    ...vlans.map(({ name }) => ({
      value: `clear fdb vlan "${name}"`,
      label: `Dynamic entries in ${name}`,
      hint: RELEARNED,
    })),
  ];
  return (
    <Dialog
      title={mac ? `Forget ${mac}?` : "Clear the FDB?"}
      confirm={mac ? "Forget" : "Clear"}
      danger
      error={clear.error?.message}
      onConfirm={() => clear.mutate([command])}
      onClose={onClose}
    >
      {mac ? (
        <p>
          It is forgotten in every VLAN, and learned again when it is next heard, unless its port is locked or full.
        </p>
      ) : (
        <SelectField
          label="Forget"
          hint={scopes.find(({ value }) => value === command)?.hint}
          choices={scopes}
          value={command}
          onChange={setCommand}
        />
      )}
      <p className="text-muted">
        Runs <code>{command}</code> at once. Permanent entries stay.
      </p>
    </Dialog>
  );
}
