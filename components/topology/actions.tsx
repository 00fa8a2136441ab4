import { Cpu, Pencil, Plug, Power, Route, Trash2, Unplug, Zap } from "lucide-react";
import { useRouter } from "next/navigation";
import { createContext, useContext } from "react";
import { MODELS } from "@/lib/hardware/models";
import type { Cable, Flow, Host } from "@/lib/network/lab";
import type { EntryEdit } from "@/lib/server/lab/edits";
import { useIsAdmin } from "../api/queries";
import { useHref } from "../switch/context";
import { tracePage } from "../trace/address";
import { IconButton } from "../ui/Button";
import { describeCable, useLabEdit, type LiveCable, type LiveFlow, type LiveHost, type LiveSwitch } from "./lab";

/** A dialog of the Topology page. A form without an `entry` adds one. */
export type LabDialog =
  | { readonly kind: "cable"; readonly entry?: Cable }
  | { readonly kind: "host"; readonly entry?: Host }
  | { readonly kind: "flow"; readonly entry?: Flow }
  | { readonly kind: "delete"; readonly what: string; readonly edit: EntryEdit }
  | { readonly kind: "modules"; readonly device: LiveSwitch }
  | { readonly kind: "import" };

export const OpenDialog = createContext<(dialog: LabDialog) => void>(() => undefined);

function EditAndDelete({ what, form, removal }: { what: string; form: LabDialog; removal: EntryEdit }) {
  const open = useContext(OpenDialog);
  return (
    <>
      <IconButton label={`Edit ${what}`} icon={Pencil} onPress={() => open(form)} />
      <IconButton
        label={`Delete ${what}`}
        icon={Trash2}
        onPress={() => open({ kind: "delete", what, edit: removal })}
      />
    </>
  );
}

/** Enough to show in the error counters within seconds. The cable's form sets any other share. */
const FAULTY_SHARE = 0.02;

interface WireProps {
  readonly what: string;
  readonly wire: Pick<Host, "up" | "errorRate">;
  editFor(change: WireProps["wire"]): EntryEdit;
}

function WireActions({ what, wire: { up = true, errorRate }, editFor }: WireProps) {
  const { mutate, isPending } = useLabEdit();
  // A second press would be sent with the entry as it was before the first. Disabling the button would lose the focus.
  const change = (values: WireProps["wire"]) => isPending || mutate(editFor(values));
  return (
    <>
      <IconButton
        label={`${up ? "Pull" : "Plug in"} ${what}`}
        icon={up ? Unplug : Plug}
        onPress={() => change({ up: !up })}
      />
      <IconButton
        label={errorRate ? `Mend ${what}` : `Make ${what} faulty`}
        icon={Zap}
        className={errorRate ? "text-warn! *:fill-current" : undefined}
        onPress={() => change({ errorRate: errorRate ? undefined : FAULTY_SHARE })}
      />
    </>
  );
}

export function CableActions({ cable }: { cable: LiveCable }) {
  const { entry } = cable;
  const what = `cable ${describeCable(cable)}`;
  if (!useIsAdmin()) return null;
  return (
    <>
      <WireActions
        what={what}
        wire={entry}
        editFor={(change) => ({ op: "cable", old: entry, new: { ...entry, ...change } })}
      />
      <EditAndDelete what={what} form={{ kind: "cable", entry }} removal={{ op: "cable", old: entry }} />
    </>
  );
}

export function HostActions({ host: { name, entry } }: { host: LiveHost }) {
  if (!useIsAdmin()) return null;
  return (
    <>
      <WireActions
        what={`the cable of ${name}`}
        wire={entry}
        editFor={(change) => ({ op: "host", old: entry, new: { ...entry, ...change } })}
      />
      <EditAndDelete what={`host ${name}`} form={{ kind: "host", entry }} removal={{ op: "host", old: entry }} />
    </>
  );
}

export function FlowActions({ flow: { entry } }: { flow: LiveFlow }) {
  const [href, router] = [useHref(), useRouter()];
  const what = `flow ${entry.from} to ${entry.to}`;
  return (
    <>
      <IconButton label={`Trace ${what}`} icon={Route} onPress={() => router.push(href(tracePage(entry)))} />
      {useIsAdmin() && (
        <EditAndDelete what={what} form={{ kind: "flow", entry }} removal={{ op: "flow", old: entry }} />
      )}
    </>
  );
}

export function SwitchActions({ device }: { device: LiveSwitch }) {
  const { name, model, powered } = device;
  const open = useContext(OpenDialog);
  const { mutate } = useLabEdit();
  if (!useIsAdmin()) return null;
  return (
    <>
      {MODELS[model].slots > 0 && (
        <IconButton
          label={`Pull or insert modules of ${name}`}
          icon={Cpu}
          onPress={() => open({ kind: "modules", device })}
        />
      )}
      <IconButton
        label={`Power ${powered ? "off" : "on"} ${name}`}
        icon={Power}
        onPress={() => mutate({ op: "power", switch: name, on: !powered })}
      />
    </>
  );
}
