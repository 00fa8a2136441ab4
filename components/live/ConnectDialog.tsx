import { useRouter } from "next/navigation";
import { useState } from "react";
import type { ModelId } from "@/lib/hardware/models";
import { useAction } from "../api/actions";
import { api } from "../api/client";
import { MODEL_CHOICES } from "../fleet/SwitchDialogs";
import { switchHref } from "../switch/context";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { FieldGrid, SelectField, TextField } from "../ui/fields";
import { ConnectionFields, faultOf, NEW_CONNECTION, otherFault, settingsOf } from "./ConnectionFields";
import { CONNECTION_PAGE } from "./LiveBanner";
import { TestResult } from "./TestResult";

export function ConnectDialog({ onClose }: { onClose(): void }) {
  const router = useRouter();
  const [name, setName] = useState("");
  const [model, setModel] = useState<ModelId>();
  const [form, setForm] = useState(NEW_CONNECTION);
  const settings = { ...settingsOf(form), model };
  const quiet = { success: null, inForm: true };
  const test = useAction(() => api("POST /api/live-switches/test", { body: settings }), quiet);
  // The key that was shown is the one that is pinned.
  const body = { ...settings, name: name.trim(), hostKey: test.data?.hostKey ?? undefined };
  const connect = useAction(() => api("POST /api/live-switches", { body }), {
    ...quiet,
    onDone: (added) => router.push(switchHref(added.name, CONNECTION_PAGE)),
  });
  const failure = connect.error ?? test.error;
  const isBusy = test.isPending || connect.isPending;

  function runTest(): void {
    connect.reset();
    test.mutate();
  }

  return (
    <Dialog
      title="Connect a switch"
      wide
      confirm="Connect"
      disabled={isBusy}
      error={otherFault(failure)}
      actions={
        <Button isDisabled={isBusy} onPress={runTest}>
          Test
        </Button>
      }
      onConfirm={connect.mutate}
      onClose={onClose}
    >
      <p className="text-muted">
        The console logs in and reads the switch. Nothing on it changes until you submit. This has been tried against
        emulators only, so begin with a switch that you can reach by cable.
      </p>
      <FieldGrid>
        <TextField
          label="Name"
          hint="How the console knows it."
          error={faultOf(failure, "name")}
          autoFocus
          value={name}
          onChange={setName}
        />
        {(model ?? faultOf(failure, "model")) && (
          <SelectField
            label="Nearest model"
            error={faultOf(failure, "model")}
            choices={MODEL_CHOICES}
            value={model}
            onChange={setModel}
          />
        )}
      </FieldGrid>
      <ConnectionFields
        form={form}
        failure={failure}
        onChange={(next) => {
          if (test.isSuccess) test.reset();
          setForm(next);
        }}
      />
      <p role="status" className="text-muted empty:hidden">
        {isBusy && "Logging in and reading the configuration…"}
      </p>
      {test.data && <TestResult result={test.data} />}
    </Dialog>
  );
}
