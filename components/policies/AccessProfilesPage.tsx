"use client";

import type { ProfileType } from "@/lib/features/access-profiles/config";
import type { TableRows } from "@/lib/switch/types";
import { count } from "@/lib/values/wording";
import { useTable } from "../draft/tables";
import { RowsCard } from "../forms/RowsCard";
import { SettingFields } from "../forms/Settings";
import type { Column } from "../ui/DataTable";
import { Verdict } from "../ui/Verdict";
import { anyEdited, entriesBy, nextSequence } from "./entries";
import { MasterDetail } from "./MasterDetail";

type Profile = TableRows["accessProfiles"];
type Entry = TableRows["accessProfileEntries"];

const TYPES: Record<ProfileType, { title: string; fields: readonly (keyof Entry)[] }> = {
  ipaddress: { title: "IP addresses", fields: ["prefix", "exact"] },
  "as-path": { title: "AS paths", fields: ["asPath"] },
  "bgp-community": { title: "Communities", fields: ["community"] },
  vlan: { title: "VLANs", fields: ["vlan"] },
  "ipx-node": { title: "IPX nodes", fields: ["ipxNet", "ipxMask", "ipxNode"] },
  "ipx-net": { title: "IPX networks", fields: ["ipxNet", "ipxMask"] },
  "ipx-sap": { title: "IPX services", fields: ["sapType", "sapName"] },
};

function Entries({ profile: { name, type, mode }, entries }: { profile: Profile; entries: readonly Entry[] }) {
  const { fields } = TYPES[type];
  const effectOf = (entry: Entry) => (mode === "none" ? entry.action : mode);
  const effect: Column<Entry> = {
    header: "Effect",
    value: effectOf,
    cell: (entry) => (
      <div className="py-1">
        <Verdict action={effectOf(entry)} />
        {mode === "permit" && entry.action === "deny" && <p className="text-xs text-warn">Denies only in mode none</p>}
      </div>
    ),
  };
  return (
    <RowsCard
      table="accessProfileEntries"
      title="Entries"
      note={`Tried from the top. Anything else is ${mode === "deny" ? "permitted" : "denied"}.`}
      add="Add entry"
      empty={`With no entries, this profile ${mode === "deny" ? "permits" : "denies"} everything. Add what it should match.`}
      rows={entries}
      columns={[{ header: "Sequence", kind: "code", value: (entry) => entry.sequence }, effect, ...fields]}
      initial={{ profile: name, sequence: nextSequence(entries, 5) }}
      fields={[...fields, "action", "sequence"]}
    />
  );
}

export function AccessProfilesPage() {
  const table = useTable("accessProfileEntries");
  const entriesOf = entriesBy(table, "profile");
  const runningOf = entriesBy(useTable("accessProfileEntries", "running"), "profile");
  return (
    <MasterDetail
      table="accessProfiles"
      add="New profile"
      empty="An access profile lists addresses, AS paths or communities. Create one to limit who may manage the switch, or which routes it learns and advertises."
      unused="Apply it under Management Access, SNMP, RIP or OSPF, or in a route map."
      fields={["name", "type", "mode"]}
      caption={({ name, type }) => `${TYPES[type].title} · ${count(entriesOf(name).length, "entry", "entries")}`}
      isEdited={({ name }) => anyEdited(table, entriesOf(name), runningOf(name))}
      settings={({ name }) => <SettingFields table="accessProfiles" keys={[{ name }]} fields={["mode"]} />}
    >
      {(profile) => <Entries profile={profile} entries={entriesOf(profile.name)} />}
    </MasterDetail>
  );
}
