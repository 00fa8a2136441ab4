import { useState } from "react";
import type { Operation } from "@/lib/switch/draft/edits";
import { useDraft } from "../draft/DraftProvider";
import { newEditId } from "../draft/store";
import { useTable } from "../draft/tables";
import { SelectField, type Choice } from "../ui/fields";

/** No domain can have either of these names. */
const [NO_DOMAIN, AS_IT_IS] = ["(none)", "(as it is)"];

/** Puts a whole VLAN in one spanning tree domain, or in none. */
export function VlanDomainField({ vlan }: { vlan: string }) {
  const { stage, discard, errorsOf } = useDraft();
  const domains = useTable("stpds").rows.map(({ name }) => name);
  const memberships = useTable("stpVlans").rows.filter((membership) => membership.vlan === vlan);
  // Each choice replaces the last, so it is worked out from where the VLAN was when the form opened.
  const [original] = useState(memberships);
  const [id] = useState(newEditId);
  const isPartial = original.some(({ ports }) => ports !== null);
  const start = isPartial ? AS_IT_IS : (original[0]?.stpd ?? NO_DOMAIN);
  const [chosen, setChosen] = useState(start);

  function choose(stpd: string): void {
    setChosen(stpd);
    if (stpd === start) return discard([id]);
    const table = "stpVlans";
    const key = { stpd, vlan };
    const leave = original
      .filter((membership) => membership.stpd !== stpd)
      .map((membership): Operation => ({ op: "remove", table, key: { ...key, stpd: membership.stpd } }));
    if (stpd === NO_DOMAIN) return stage(`VLAN ${vlan} out of spanning tree`, leave, id);
    const join: Operation =
      leave.length < original.length
        ? { op: "set", table, keys: [key], values: { ports: null } }
        : { op: "create", table, values: key };
    stage(`VLAN ${vlan} into STPD ${stpd}`, [...leave, join], id);
  }

  const partial = { value: AS_IT_IS, label: `Chosen ports in ${original.map(({ stpd }) => stpd).join(", ")}` };
  const choices: Choice<string>[] = [
    ...(isPartial ? [partial] : []),
    { value: NO_DOMAIN, label: "None" },
    ...domains.map((name) => ({ value: name, label: name })),
  ];
  return (
    <SelectField
      label="Spanning tree domain"
      hint="Covers all of the VLAN's ports. Split it between domains on the Spanning Tree page."
      error={errorsOf(id)[0]?.message}
      choices={choices}
      value={chosen}
      onChange={choose}
    />
  );
}
