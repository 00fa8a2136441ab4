import { useState } from "react";
import { MODELS } from "@/lib/hardware/models";
import { capitalise } from "@/lib/values/wording";
import { useCommands, useReading, useSwitch } from "../switch/context";
import { Badge } from "../ui/Badge";
import { Button } from "../ui/Button";
import { Commands } from "../ui/Code";
import { Dialog } from "../ui/Dialog";
import { SelectField, type Choice } from "../ui/fields";
import { TableCard } from "../ui/TableCard";

const TESTS = [
  { value: "normal", label: "Normal" },
  { value: "extended", label: "Extended" },
];
const PACKET_MEMORY = { value: "packet-memory", label: "Packet memory" };

/** What can be tested, each by the words that name it in the command. */
function useParts(): Choice<string>[] {
  const { family } = MODELS[useSwitch().model];
  const slots = useReading("slotStates") ?? [];
  if (family !== "blackdiamond") return [{ value: "", label: "The whole switch" }];
  return [
    ...slots.flatMap(({ slot, inserted }) =>
      inserted ? [{ value: `slot ${slot}`, label: `Slot ${slot} (${inserted.toUpperCase()})` }] : [],
    ),
    { value: "msm-a", label: "MSM-A, at the next reboot" },
    { value: "msm-b", label: "MSM-B" },
  ];
}

function RunDialog({ parts, onClose }: { parts: readonly Choice<string>[]; onClose(): void }) {
  const [chosenPart, setPart] = useState<string>();
  const [chosenTest, setTest] = useState<string>();
  const part = chosenPart ?? parts[0]?.value ?? "";
  const tests = part.startsWith("slot") ? [...TESTS, PACKET_MEMORY] : TESTS;
  const test = tests.find(({ value }) => value === chosenTest)?.value ?? "normal";
  const commands = [`run diagnostics ${test} ${part}`.trim()];
  const run = useCommands({ inForm: true, onDone: onClose });

  return (
    <Dialog
      title="Run diagnostics"
      confirm="Run"
      disabled={run.isPending}
      error={run.error?.message}
      onConfirm={() => run.mutate(commands)}
      onClose={onClose}
    >
      <SelectField label="Part" choices={parts} value={part} onChange={setPart} />
      <SelectField label="Test" choices={tests} value={test} onChange={setTest} />
      <p>On a real switch, the part passes no traffic while it is tested.</p>
      <Commands label="Command" commands={commands} />
    </Dialog>
  );
}

export function DiagnosticsCard() {
  const runs = useReading("diagnosticResults") ?? [];
  const { live } = useSwitch();
  const parts = useParts();
  const [isAsking, setAsking] = useState(false);
  return (
    <>
      <TableCard
        title="Diagnostics runs"
        note={!live && "The emulator records a run, but tests no hardware."}
        tools={<Button onPress={() => setAsking(true)}>Run diagnostics</Button>}
        rows={runs}
        rowKey={({ part, test }) => `${part}/${test}`}
        columns={[
          { header: "Part", value: ({ part }) => capitalise(part) },
          { header: "Module", value: ({ module }) => module?.toUpperCase() ?? null },
          { header: "Test", value: ({ test }) => capitalise(test) },
          {
            header: "Last run",
            value: ({ ranAt }) => ranAt,
            cell: ({ time, waiting }) => (
              <>
                {time ?? "Never"} {waiting && <Badge tone="info">due at the next reboot</Badge>}
              </>
            ),
          },
        ]}
        empty={
          live
            ? "In the terminal, show diagnostics gives the results."
            : "No diagnostics have run. The last run of each test is listed here."
        }
      />
      {isAsking && <RunDialog parts={parts} onClose={() => setAsking(false)} />}
    </>
  );
}
