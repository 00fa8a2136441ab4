import { useState } from "react";
import type { Area } from "@/lib/config/view";
import { capitalise } from "@/lib/values/wording";
import { useTable } from "../draft/tables";
import { SettingFields } from "../forms/Settings";
import { useDeviceFacts, useShownTime } from "../live/status";
import { useCommands, useReading, useSwitch } from "../switch/context";
import { MomentDialog } from "../time/MomentDialog";
import { Badge } from "../ui/Badge";
import { Button } from "../ui/Button";
import { Card } from "../ui/Card";
import { Dialog } from "../ui/Dialog";
import { Facts } from "../ui/Facts";
import { FieldGrid, SelectField } from "../ui/fields";
import { formatMoment, formatNumber } from "../ui/format";
import { Notice } from "../ui/Notice";
import { useNow } from "../ui/useNow";

const AREAS: readonly { value: Area; label: string }[] = [
  { value: "primary", label: "Primary" },
  { value: "secondary", label: "Secondary" },
];

const HOUR = 3_600_000;

export function SaveCard() {
  const { unsaved, live } = useSwitch();
  const status = useReading("bootStatus", { enabled: !live });
  const selected = useTable("boot", "running").get().configuration;
  const [chosen, setChosen] = useState<Area>();
  const save = useCommands();
  const area = chosen ?? selected;
  const describe = ({ name, savedAt, bytes }: NonNullable<typeof status>["areas"][number]) => (
    <>
      {savedAt === null ? "Empty" : `Saved ${formatMoment(savedAt)}, ${formatNumber(bytes)} bytes`}{" "}
      {name === status?.selected.configuration && <Badge tone="accent">boots next</Badge>}
    </>
  );
  return (
    <Card
      title="Save Configuration"
      note={unsaved ? "A reboot would drop the changes since the last save." : "The running configuration is saved."}
    >
      {!live && <Facts facts={status?.areas.map((each) => [capitalise(each.name), describe(each)]) ?? []} />}
      <FieldGrid>
        <div className="flex items-end gap-2 *:first:grow">
          <SelectField label="Save to" choices={AREAS} value={area} onChange={setChosen} />
          <Button
            variant="primary"
            isDisabled={save.isPending}
            onPress={() => save.mutate([`save configuration ${area}`])}
          >
            Save now
          </Button>
        </div>
        <SettingFields table="boot" fields={["configuration"]} />
      </FieldGrid>
    </Card>
  );
}

export function RestartCard() {
  const { name, unsaved, live } = useSwitch();
  const status = useReading("bootStatus", { enabled: !live });
  const [asking, setAsking] = useState<"reboot" | "schedule" | "reset">();
  const facts = useReading("systemFacts", { live: true, enabled: !live });
  const device = useDeviceFacts();
  const shownTime = useShownTime(useNow());
  const isScheduled = live ? !/^none/i.test(device.get("Next Reboot") ?? "none") : !!status?.rebootAt;
  const cancel = useCommands();
  const close = () => setAsking(undefined);
  const run = useCommands({ inForm: true, onDone: close });
  const area = useTable("boot", "running").get().configuration;
  const isEmpty = status?.areas.some((each) => each.name === area && each.savedAt === null);

  const consequences = (
    <div className="flex flex-col gap-3.5">
      <p>It starts again with the {area} configuration, and its counters return to zero.</p>
      {isEmpty && (
        <Notice kind="warning">The {area} area is empty, so the switch will boot with its factory defaults.</Notice>
      )}
      {unsaved && (
        <Notice kind="warning">The changes since the last save are dropped. History can bring them back.</Notice>
      )}
    </div>
  );
  const actions = (
    <>
      {isScheduled ? (
        <Button onPress={() => cancel.mutate(["reboot cancel"])}>Cancel scheduled reboot</Button>
      ) : (
        <Button isDisabled={shownTime === undefined} onPress={() => setAsking("schedule")}>
          Schedule a reboot
        </Button>
      )}
      <Button variant="danger" onPress={() => setAsking("reset")}>
        Restore Factory Defaults
      </Button>
      <Button variant="danger" onPress={() => setAsking("reboot")}>
        Reboot Switch
      </Button>
    </>
  );
  return (
    <Card title="Restart" actions={actions}>
      <Facts
        facts={
          live
            ? [
                ["Last boot", device.get("Boot Time")],
                ["Next reboot", device.get("Next Reboot")],
              ]
            : [
                ["Last boot", status && `${formatMoment(status.bootedAt)}, from the ${status.configuration} area`],
                ["Next reboot", facts?.nextReboot ? `${facts.nextReboot}, by the switch's clock` : "None scheduled"],
              ]
        }
      />
      {asking === "reboot" && (
        <Dialog
          title={`Reboot ${name}?`}
          confirm="Reboot"
          danger
          error={run.error?.message}
          onConfirm={() => run.mutate(["reboot"])}
          onClose={close}
        >
          {consequences}
        </Dialog>
      )}
      {asking === "schedule" && shownTime !== undefined && (
        <MomentDialog
          title={`Schedule a reboot of ${name}`}
          confirm="Schedule"
          command="reboot time"
          initial={(Math.floor(shownTime / HOUR) + 1) * HOUR}
          onClose={close}
        >
          {consequences}
        </MomentDialog>
      )}
      {asking === "reset" && (
        <Dialog
          title={`Restore the factory defaults of ${name}?`}
          confirm="Restore defaults"
          danger
          error={run.error?.message}
          onConfirm={() => run.mutate(["unconfigure switch"])}
          onClose={close}
        >
          <p>
            Every VLAN, address and setting goes at once. Accounts, the clock and the saved areas stay, and History can
            undo it.
          </p>
        </Dialog>
      )}
    </Card>
  );
}
