import { Eraser } from "lucide-react";
import { useState } from "react";
import { useIsAdmin } from "../api/queries";
import { useCommands } from "../switch/context";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { SelectField } from "../ui/fields";

interface Props {
  readonly command: "clear iparp" | "clear ipfdb";
  /** The entries that it would remove. */
  readonly learned: readonly { readonly vlan: string | null }[];
}

export function ClearCache({ command, learned }: Props) {
  const [open, setOpen] = useState(false);
  const [vlan, setVlan] = useState<string | null>(null);
  const clear = useCommands({ inForm: true, onDone: () => setOpen(false) });
  if (!useIsAdmin()) return null;
  const vlans = [...new Set(learned.flatMap((entry) => entry.vlan ?? []))];
  const line = vlan === null ? command : `${command} vlan "${vlan}"`;
  return (
    <>
      <Button icon={Eraser} isDisabled={learned.length === 0} onPress={() => setOpen(true)}>
        Clear learned
      </Button>
      {open && (
        <Dialog
          title="Clear learned entries?"
          confirm="Clear"
          danger
          error={clear.error?.message}
          onConfirm={() => clear.mutate([line])}
          onClose={() => setOpen(false)}
        >
          <SelectField<string | null>
            label="In VLAN"
            choices={[{ value: null, label: "Every VLAN" }, ...vlans.map((name) => ({ value: name, label: name }))]}
            value={vlan}
            onChange={setVlan}
          />
          <p>
            This runs <code className="font-mono text-xs">{line}</code> now. Traffic brings the entries back.
          </p>
        </Dialog>
      )}
    </>
  );
}
