import { useState } from "react";
import { useAction } from "../api/actions";
import { api } from "../api/client";
import { useSwitch } from "../switch/context";
import { Button } from "../ui/Button";
import { Card } from "../ui/Card";
import { Dialog } from "../ui/Dialog";
import { Notice } from "../ui/Notice";
import { ConnectionFields, formOf, otherFault, settingsOf, type ConnectionForm } from "./ConnectionFields";
import type { LiveStatus } from "./status";
import { TestResult } from "./TestResult";

function DisconnectDialog({ onClose }: { onClose(): void }) {
  const { name } = useSwitch();
  const disconnect = useAction(() => api("DELETE /api/switches/{name}/live", { params: { name } }), {
    success: `${name} is now an emulated switch. Nothing done to it reaches the real one.`,
    inForm: true,
  });
  return (
    <Dialog
      title={`Disconnect ${name}?`}
      confirm="Disconnect"
      danger
      disabled={disconnect.isPending}
      error={disconnect.error?.message}
      onConfirm={disconnect.mutate}
      onClose={onClose}
    >
      <p>
        The console forgets the address, credentials and host key, and any interrupted change. The configuration and its
        history stay here as an emulated switch. The real one is not touched.
      </p>
    </Dialog>
  );
}

export function SettingsCard({ stored }: { stored: NonNullable<LiveStatus["connection"]> }) {
  const params = { name: useSwitch().name };
  const [edited, setEdited] = useState<ConnectionForm>();
  const [isLeaving, setLeaving] = useState(false);
  const form = edited ?? formOf(stored);
  const call = { params, body: settingsOf(form) };
  const test = useAction(() => api("POST /api/switches/{name}/live/test", call), { success: null, inForm: true });
  const save = useAction(() => api("PATCH /api/switches/{name}/live", call), {
    success: "The settings are stored.",
    inForm: true,
    onDone: () => setEdited(undefined),
  });
  const failure = save.error ?? test.error;
  const isBusy = test.isPending || save.isPending;

  function edit(next: ConnectionForm): void {
    test.reset();
    save.reset();
    setEdited(next);
  }

  const actions = (
    <>
      <Button variant="danger" onPress={() => setLeaving(true)}>
        Disconnect
      </Button>
      <Button isDisabled={isBusy} onPress={() => test.mutate()}>
        Test
      </Button>
      <Button variant="primary" isDisabled={!edited || isBusy} onPress={() => save.mutate()}>
        Store settings
      </Button>
    </>
  );
  return (
    <Card title="Settings" note="The console's own. They change nothing on the switch." actions={actions}>
      <ConnectionFields form={form} stored={stored} failure={failure} onChange={edit} />
      {otherFault(failure) && <Notice kind="error">{otherFault(failure)}</Notice>}
      {test.data && <TestResult result={test.data} />}
      {isLeaving && <DisconnectDialog onClose={() => setLeaving(false)} />}
    </Card>
  );
}
