import { labelled, textTable } from "@/lib/cli/screen";
import { maybe, show } from "@/lib/config/command";
import { entity } from "@/lib/config/entity";
import { check, feature, reaction } from "@/lib/config/feature";
import { usersOf } from "@/lib/config/references";
import { setting } from "@/lib/config/setting";
import type { Transaction } from "@/lib/config/transaction";
import { refuse } from "@/lib/values/problem";
import { accessProfileEntries, accessProfiles, entriesOf, type AccessProfile } from "./config";
import { describeEntry, profileEntries } from "./entries";
import { unusedCheck } from "./unused";

function describeProfile(config: Transaction, profile: AccessProfile): string {
  const { name, type, mode } = profile;
  const users = usersOf(config.schema, config, accessProfiles, profile).map(({ reference, row }) =>
    reference.table.options.confidential ? reference.table.options.noun : reference.table.describe(row),
  );
  const rows = entriesOf(config, name).map((entry) => [
    entry.sequence,
    mode === "none" ? entry.action : mode,
    describeEntry(config, entry),
  ]);
  const heading = labelled([
    ["Access profile", name],
    ["Type", type],
    ["Mode", mode],
    ["Used by", [...new Set(users)].join(", ") || "nothing"],
  ]);
  return `${heading}\n${textTable(["Seq", "Action", "Entry"], rows)}`;
}

export const accessProfilesFeature = feature({
  id: "access-profiles",
  title: "Access profiles",
  tables: [accessProfiles, accessProfileEntries],
  examples: [
    {
      model: "summit48si",
      script: `create access-profile red type ipaddress
        configure red add ipaddress 10.0.1.0/24
        create access-profile green type as-path
        create access-profile blue type bgp-community
        create access-profile nodes type ipx-node
        create access-profile nets type ipx-net
        create access-profile services type ipx-sap
        create access-profile lans type vlan`,
    },
  ],
  parts: [
    entity(accessProfiles, {
      create: "create access-profile <name> {type} <type>",
      remove: "delete access-profile <name>",
      help: "Creates a list of addresses, AS paths or the like, for a protocol or a service to filter by.",
    }),
    // Whatever uses a profile checked its type when it named it.
    reaction(accessProfiles, (_tx, before, after) => {
      if (before && after && before.type !== after.type)
        refuse("The type of an access profile cannot change. Create another profile instead.", "type");
    }),
    setting(accessProfiles, "configure access-profile <name> mode <mode>", {
      help: "Chooses whether a profile permits what it lists, denies it, or leaves that to each entry.",
    }),
    profileEntries,
    show("show access-profile {<name>}", {
      help: "Lists access profiles, with their entries and what uses them.",
      args: { name: maybe(accessProfiles.ref) },
      run({ config }, { name }) {
        const profiles = name ? [accessProfiles.get(config, name)] : accessProfiles.rows(config);
        return profiles.map((each) => describeProfile(config, each)).join("\n\n") || "There are no access profiles.";
      },
    }),
    unusedCheck(accessProfiles, "access-profile"),
    check((config, schema) =>
      accessProfiles
        .rows(config)
        .filter(({ name, mode }) => {
          const mayPermit = entriesOf(config, name).some(({ action }) => mode === "permit" || action === "permit");
          return mode !== "deny" && !mayPermit;
        })
        .filter((profile) => usersOf(schema, config, accessProfiles, profile).length > 0)
        .map(({ name }) => ({
          severity: "high",
          title: `Access profile ${name} is in use and permits nothing`,
          reason: "What no entry permits is denied. Add an entry that permits, or stop using the profile.",
        })),
    ),
    check((config) =>
      accessProfileEntries
        .rows(config)
        .filter(({ profile, action }) => action === "deny" && accessProfiles.get(config, profile).mode === "permit")
        .map(({ profile, sequence }) => ({
          severity: "medium",
          title: `Entry ${sequence} of access profile ${profile} says deny, but permits`,
          reason: "In mode permit, every entry permits. Only in mode none does an entry's own action count.",
          fix: [`configure access-profile "${profile}" mode none`],
        })),
    ),
  ],
});
