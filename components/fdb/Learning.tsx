import type { Port } from "@/lib/values/ports";
import { useTable } from "../draft/tables";
import type { PortLook } from "../faceplate/Jack";
import { PortSettingsCard } from "../forms/PortSettingsCard";
import { SettingsCard, useFieldEdit } from "../forms/Settings";
import { SelectField } from "../ui/fields";

const MODES = [
  { value: "learn", label: "Learn addresses", learning: true, flooding: false, hint: "The default." },
  {
    value: "off",
    label: "Do not learn",
    learning: false,
    flooding: false,
    hint: "Only broadcasts, EDP and frames to the port's permanent addresses are forwarded.",
  },
  {
    value: "flood",
    label: "Do not learn, and flood",
    learning: false,
    flooding: true,
    hint: "Ports that flood act as one hub.",
  },
];

/** Learning and flooding are one command, so they are one choice. */
function LearningField({ keys }: { keys: readonly { port: Port }[] }) {
  const { valueOf, set, error } = useFieldEdit("portLearning", keys, ["learning", "flooding"]);
  const current = MODES.find((mode) => mode.learning === valueOf("learning") && mode.flooding === valueOf("flooding"));
  function choose(value: string): void {
    const mode = MODES.find((each) => each.value === value);
    if (mode) set({ learning: mode.learning, flooding: mode.flooding }, mode.label.toLowerCase());
  }
  return (
    <SelectField
      label="Learning"
      hint={current?.hint}
      error={error}
      choices={MODES}
      value={current?.value}
      placeholder="Mixed"
      onChange={choose}
    />
  );
}

export function Learning() {
  const settings = useTable("portLearning");
  function lookOf(port: Port): PortLook {
    const { learning, flooding } = settings.get({ port });
    if (learning) return {};
    return flooding ? { fill: "striped", text: "floods" } : { fill: "solid", text: "does not learn" };
  }
  return (
    <>
      <SettingsCard table="fdbSettings" title="Aging" />
      <PortSettingsCard title="Learning by port" note="solid: does not learn · striped: floods" lookOf={lookOf}>
        {(keys) => <LearningField keys={keys} />}
      </PortSettingsCard>
    </>
  );
}
