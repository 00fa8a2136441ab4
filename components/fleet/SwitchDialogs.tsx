import { useRouter } from "next/navigation";
import { useState } from "react";
import type { License } from "@/lib/config/config";
import { MODEL_IDS, MODELS, type ModelId } from "@/lib/hardware/models";
import type { ListedSwitch, SwitchSummary } from "@/lib/server/fleet";
import { count } from "@/lib/values/wording";
import { useAction } from "../api/actions";
import { api, type ApiFailure } from "../api/client";
import { useApi } from "../api/queries";
import { LICENSE_CHOICES } from "../license/names";
import { switchHref } from "../switch/context";
import { Dialog } from "../ui/Dialog";
import { SelectField, TextField } from "../ui/fields";

export const MODEL_CHOICES = MODEL_IDS.map((value) => ({ value, label: MODELS[value].label }));

/** A failure's message goes beside the name if it is about the name, and otherwise below the form. */
export function splitFailure(failure: ApiFailure | null): { name?: string; other?: string } {
  return failure?.body.field === "name"
    ? { name: failure.message.replace(/^name: /, "") }
    : { other: failure?.message };
}

export function AddSwitchDialog({ onClose }: { onClose(): void }) {
  const router = useRouter();
  const [name, setName] = useState("");
  const [model, setModel] = useState<ModelId>("summit48si");
  const [license, setLicense] = useState<License>("fullL3");
  const add = useAction(() => api("POST /api/switches", { body: { name: name.trim(), model, license } }), {
    success: null,
    inForm: true,
    onDone: (added) => router.push(switchHref(added.name)),
  });
  const faults = splitFailure(add.error);
  return (
    <Dialog
      title="Add a switch"
      confirm="Add switch"
      disabled={add.isPending}
      error={faults.other}
      onConfirm={add.mutate}
      onClose={onClose}
    >
      <TextField
        label="Name"
        hint="How the console and the lab know it."
        error={faults.name}
        autoFocus
        value={name}
        onChange={setName}
      />
      <SelectField label="Model" choices={MODEL_CHOICES} value={model} onChange={setModel} />
      <SelectField
        label="Licence"
        hint="Basic has no OSPF, BGP or multicast routing."
        choices={LICENSE_CHOICES}
        value={license}
        onChange={setLicense}
      />
    </Dialog>
  );
}

export function NameDialog({
  action,
  target,
  onClose,
}: {
  action: "Clone" | "Rename";
  target: SwitchSummary;
  onClose(): void;
}) {
  const [name, setName] = useState(action === "Clone" ? `${target.name}-copy` : target.name);
  const route = action === "Clone" ? "POST /api/switches/{name}/clone" : "PATCH /api/switches/{name}";
  const send = useAction(() => api(route, { params: { name: target.name }, body: { name: name.trim() } }), {
    inForm: true,
    onDone: onClose,
  });
  const faults = splitFailure(send.error);
  const hint =
    action === "Clone"
      ? "The copy is emulated. It gets the running configuration, without history, cables or hosts."
      : "Its cables and hosts follow. Its system name stays.";
  return (
    <Dialog
      title={`${action} ${target.name}`}
      confirm={action}
      disabled={send.isPending}
      error={faults.other}
      onConfirm={send.mutate}
      onClose={onClose}
    >
      <TextField label="New name" hint={hint} error={faults.name} autoFocus value={name} onChange={setName} />
    </Dialog>
  );
}

export function DeleteSwitchDialog({
  target: { name, revision, live },
  onClose,
}: {
  target: ListedSwitch;
  onClose(): void;
}) {
  const lab = useApi("GET /api/lab").data;
  const isOnIt = (end: string) => end.startsWith(`${name}/`);
  const cables = lab?.cables.filter(({ from, to }) => isOnIt(from) || isOnIt(to)).length ?? 0;
  const hosts = lab?.hosts.filter(({ at }) => isOnIt(at)).length ?? 0;
  const remove = useAction(() => api("DELETE /api/switches/{name}", { params: { name } }), {
    inForm: true,
    onDone: onClose,
  });
  return (
    <Dialog
      title={`Delete ${name}?`}
      confirm="Delete switch"
      danger
      error={remove.error?.message}
      onConfirm={remove.mutate}
      onClose={onClose}
    >
      <p>
        Its running and saved configurations, {count(revision + 1, "revision")}, {count(cables, "cable")} and{" "}
        {count(hosts, "host")} go with it. This cannot be undone.
      </p>
      {live && <p>Its credentials go too. The real switch is not touched.</p>}
      <a className="link" href={`/api/switches/${encodeURIComponent(name)}/config`} download={`${name}.cfg`}>
        Download its configuration first
      </a>
    </Dialog>
  );
}
