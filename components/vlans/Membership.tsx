import { useMemo, useState } from "react";
import type { Operation } from "@/lib/switch/draft/edits";
import type { TableRows } from "@/lib/switch/types";
import { describePorts, type Port, type PortList } from "@/lib/values/ports";
import { capitalise } from "@/lib/values/wording";
import { useDraft } from "../draft/DraftProvider";
import { newEditId } from "../draft/store";
import { useTable } from "../draft/tables";
import type { PortLook } from "../faceplate/Jack";
import { PortPicker } from "../faceplate/PortPicker";
import { useMasterOf } from "../ports/useMasterOf";
import { Card } from "../ui/Card";
import { Segments } from "../ui/fields";
import { Notice } from "../ui/Notice";

type Vlan = TableRows["vlans"];
type Role = "untagged" | "tagged" | "none";

const ROLES = [
  { value: "untagged", label: "Untagged" },
  { value: "tagged", label: "Tagged" },
  { value: "none", label: "Not a member" },
] as const;

const FIXED = {
  mgmt: "This VLAN holds the management port and nothing else.",
  discover: "Ports wait here until their station's MAC address is known. Add them under MAC-based VLANs.",
};

/** One VLAN on the faceplate, where ports are moved in and out of it. */
export function Membership({ vlan }: { vlan: Vlan }) {
  const { stage, errorsOf } = useDraft();
  const vlans = useTable("vlans").rows;
  const masterOf = useMasterOf();
  const [selected, setSelected] = useState<PortList>([]);
  const [lastEdit, setLastEdit] = useState<{ id: string; about: string }>();

  const [untagged, tagged] = [new Set(vlan.untagged), new Set(vlan.tagged)];
  const roleOf = (port: Port): Role =>
    untagged.has(masterOf(port)) ? "untagged" : tagged.has(masterOf(port)) ? "tagged" : "none";
  const homes = useMemo(
    () => new Map(vlans.flatMap((each) => each.untagged.map((port) => [port, each.name]))),
    [vlans],
  );
  const roles = new Set(selected.map(roleOf));

  function lookOf(port: Port): PortLook {
    const role = roleOf(port);
    if (role !== "none") return { fill: role === "tagged" ? "striped" : "solid", text: role };
    const home = homes.get(masterOf(port));
    return { text: home && `untagged in ${home}` };
  }

  function assign(role: Role): void {
    // A load-sharing group joins a VLAN through its master.
    const ports = [...new Set(selected.map(masterOf))];
    const change = (field: "untagged" | "tagged"): Operation => ({
      op: "members",
      table: "vlans",
      key: { name: vlan.name },
      field,
      add: role === field ? ports : [],
      remove: role === field ? [] : ports,
    });
    // A second choice for the same ports replaces the first, so that they go back to where they came from.
    const about = `${vlan.name} ${ports.join()}`;
    const id = lastEdit?.about === about ? lastEdit.id : newEditId();
    setLastEdit({ id, about });
    stage(
      `${capitalise(describePorts(selected))} ${role === "none" ? "out of" : `${role} in`} ${vlan.name}`,
      [change("untagged"), change("tagged")],
      id,
    );
  }

  const fixed = vlan.builtIn === "mgmt" || vlan.builtIn === "discover" ? FIXED[vlan.builtIn] : undefined;
  const [error] = lastEdit ? errorsOf(lastEdit.id) : [];
  return (
    <Card
      title={vlan.name}
      note={
        fixed ?? `${vlan.tag === null ? "no tag" : `tag ${vlan.tag}`} · solid: untagged · striped: tagged · dot: link`
      }
    >
      <PortPicker selected={selected} onSelect={setSelected} lookOf={lookOf}>
        <Segments<Role>
          label="Membership"
          choices={ROLES}
          value={roles.size === 1 ? [...roles][0] : undefined}
          onChange={assign}
          disabled={selected.length === 0 || fixed !== undefined}
        />
      </PortPicker>
      {error && <Notice kind="error">{error.message}</Notice>}
    </Card>
  );
}
