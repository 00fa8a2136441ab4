import { useId, useState, type ReactNode } from "react";
import { formatPorts, parsePorts, MGMT_PORT, withoutPorts, type PortList } from "@/lib/values/ports";
import { Problem } from "@/lib/values/problem";
import { Button } from "../ui/Button";
import { Faceplate, type FaceplateProps } from "./Faceplate";
import { useInventory } from "./useInventory";

interface Props extends FaceplateProps {
  /** Also takes `mgmt` in the typed list. */
  readonly withManagement?: boolean;
  /** What can be done with the selection. */
  readonly children?: ReactNode;
}

/** The faceplate, with the selection as a list that can also be typed. */
export function PortPicker({ children, withManagement, ...plate }: Props) {
  const { selected, onSelect, side } = plate;
  const inventory = useInventory(side);
  const [typed, setTyped] = useState<{ text: string; fault?: string }>();
  const faultId = useId();

  function type(text: string): void {
    const ports = text.trim() === "" ? [] : parsePorts(text, inventory);
    setTyped({ text, fault: ports instanceof Problem ? ports.message : undefined });
    // A list that cannot be read selects nothing, so that no button acts on what was there before.
    onSelect(ports instanceof Problem ? [] : withManagement ? ports : withoutPorts(ports, [MGMT_PORT]));
  }

  function pick(ports: PortList): void {
    setTyped(undefined);
    onSelect(ports);
  }

  return (
    <div className="flex flex-col gap-2.5">
      <Faceplate {...plate} onSelect={pick} />
      <div className="flex flex-wrap items-center gap-2">
        <span className="tabular-nums">{selected.length} selected</span>
        <input
          aria-label="Selected ports"
          aria-invalid={typed?.fault !== undefined}
          aria-describedby={faultId}
          placeholder={inventory.modules.length > 0 ? "1:1-1:4,2:*" : "1-4,7"}
          spellCheck={false}
          className="control w-40 font-mono text-xs"
          value={typed?.text ?? formatPorts(selected)}
          onChange={(event) => type(event.target.value)}
          onBlur={() => typed?.fault ?? setTyped(undefined)}
        />
        {selected.length > 0 && (
          <Button variant="quiet" onPress={() => pick([])}>
            Clear
          </Button>
        )}
        <div className="ml-auto flex flex-wrap items-center gap-2">{children}</div>
      </div>
      <p id={faultId} aria-live="polite" className="text-xs text-bad empty:hidden">
        {typed?.fault}
      </p>
    </div>
  );
}
