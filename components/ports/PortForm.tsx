import { portSpec } from "@/lib/hardware/inventory";
import type { PortList } from "@/lib/values/ports";
import { useInventory } from "../faceplate/useInventory";
import { SettingFields, useFieldEdit } from "../forms/Settings";
import { FieldGrid, SelectField } from "../ui/fields";
import { formatSpeed } from "../ui/format";

const AUTO = "null null";

/** Speed and duplex are one command, so they are one choice, of what every selected port can do. */
function SpeedField({ ports }: { ports: PortList }) {
  const inventory = useInventory();
  const { valueOf, set, error } = useFieldEdit(
    "ports",
    ports.map((port) => ({ port })),
    ["speed", "duplex"],
  );
  const speeds = [10, 100, 1000, 10_000].filter((speed) =>
    ports.every((port) => portSpec(inventory, port).manualSpeeds.includes(speed)),
  );
  const fixed = speeds.flatMap((speed) =>
    (speed < 1000 ? ["half", "full"] : ["full"]).map((duplex) => ({
      speed,
      duplex,
      label: `${formatSpeed(speed)}, ${duplex} duplex`,
    })),
  );
  const modes = [{ speed: null, duplex: null, label: "Autonegotiate" }, ...fixed].map((mode) => ({
    ...mode,
    value: `${mode.speed} ${mode.duplex}`,
  }));

  function choose(value: string): void {
    const { speed = null, duplex = null, label = "" } = modes.find((mode) => mode.value === value) ?? {};
    set({ speed, duplex }, label);
  }

  const value = `${valueOf("speed")} ${valueOf("duplex")}`;
  return (
    <SelectField
      label="Speed and duplex"
      hint={value === AUTO ? "Default: autonegotiate." : "Set the far end to match."}
      error={error}
      choices={modes}
      value={value}
      placeholder="Mixed"
      onChange={choose}
    />
  );
}

export function PortForm({ ports }: { ports: PortList }) {
  const inventory = useInventory();
  const keys = ports.map((port) => ({ port }));
  const allTenGigabit = ports.every((port) => portSpec(inventory, port).speed === 10_000);
  return (
    <div className="flex flex-col gap-3.5 border-t pt-3.5">
      <FieldGrid>
        <SettingFields table="ports" keys={keys} fields={["enabled", "jumbo", "edp"]} />
      </FieldGrid>
      <FieldGrid>
        <SettingFields table="ports" keys={keys} fields={["displayString"]} />
        <SpeedField ports={ports} />
        <SettingFields
          table="ports"
          keys={keys}
          fields={allTenGigabit ? ["linkDetectionLevel", "interpacketGap"] : ["linkDetectionLevel"]}
        />
        <SettingFields table="ports" keys={keys} fields={["loopbackDetection", "retryTimeout"]} />
      </FieldGrid>
    </div>
  );
}
