import { useState, type ReactNode } from "react";
import type { Port, PortList } from "@/lib/values/ports";
import type { PortLook } from "../faceplate/Jack";
import { PortPicker } from "../faceplate/PortPicker";
import { Card } from "../ui/Card";
import { FieldGrid } from "../ui/fields";

interface Props {
  readonly title: string;
  /** What the marks on the faceplate mean. */
  readonly note?: ReactNode;
  lookOf?(port: Port): PortLook;
  /** The fields for the selected ports, usually `SettingFields` given these as its keys. */
  children(keys: readonly { port: Port }[]): ReactNode;
}

/** Pick ports on the faceplate, then set something on all of them. */
export function PortSettingsCard({ title, note, lookOf, children }: Props) {
  const [selected, setSelected] = useState<PortList>([]);
  return (
    <Card title={title} note={note}>
      <PortPicker selected={selected} onSelect={setSelected} lookOf={lookOf}>
        {selected.length === 0 && <span className="text-muted">Select ports to change them.</span>}
      </PortPicker>
      {selected.length > 0 && <FieldGrid>{children(selected.map((port) => ({ port })))}</FieldGrid>}
    </Card>
  );
}
