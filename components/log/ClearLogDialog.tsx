import { useState } from "react";
import { useCommands, useSwitch } from "../switch/context";
import { Commands } from "../ui/Code";
import { Dialog } from "../ui/Dialog";
import { SwitchField } from "../ui/fields";

export function ClearLogDialog({ onClose }: { onClose(): void }) {
  const [everything, setEverything] = useState(false);
  const clear = useCommands({ inForm: true, onDone: onClose });
  const commands = [everything ? "clear log static" : "clear log"];
  return (
    <Dialog
      title={`Clear the log of ${useSwitch().name}?`}
      confirm="Clear"
      danger
      error={clear.error?.message}
      onConfirm={() => clear.mutate(commands)}
      onClose={onClose}
    >
      <p>The messages cannot be brought back. History keeps its own record of configuration changes.</p>
      <SwitchField label="Clear warnings and worse too" value={everything} onChange={setEverything} />
      <Commands label="Command" commands={commands} />
    </Dialog>
  );
}
