import { command } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { group, rule, type Part } from "@/lib/config/feature";
import { planner } from "@/lib/config/planning";
import { RowSyntax } from "@/lib/config/row-syntax";
import { refuse } from "@/lib/values/problem";
import {
  accessProfileEntries,
  accessProfiles,
  ENTRY_FIELDS,
  lastSequence,
  MAX_SEQUENCE,
  sequenceNumber,
  type ProfileEntry,
  type ProfileType,
} from "./config";

const SEQUENCE_STEP = 5;

const SUBJECTS: Record<ProfileType, string> = {
  ipaddress: "{ipaddress} <prefix> {<exact>}",
  "ipx-node": "ipx-node <ipxNet> <ipxMask> <ipxNode>",
  "ipx-net": "ipx-net <ipxNet> <ipxMask>",
  "ipx-sap": "ipx-sap <sapType> <sapName>",
  "as-path": "as-path <asPath>",
  "bgp-community": "bgp-community <community>",
  vlan: "vlan <vlan>",
};

const ADD = "configure access-profile <profile> add";
const DELETE = "configure access-profile <profile> delete <sequence>";

const WRITTEN = new Map(
  Object.entries(SUBJECTS).map(([type, text]) => [type, new RowSyntax(accessProfileEntries, text)]),
);

/** What an entry matches, as its command says it. */
export function describeEntry(config: Config, entry: ProfileEntry): string {
  return WRITTEN.get(accessProfiles.get(config, entry.profile).type)?.write(entry) ?? "";
}

function nextSequence(config: Config, profile: string): number {
  const next = lastSequence(config, profile) + SEQUENCE_STEP;
  return next <= MAX_SEQUENCE ? next : refuse("No sequence number is left after the last entry. Give one.");
}

function addCommand([type, subject]: [string, string]): Part {
  const text = `${ADD} {<sequence>} {<action>} ${subject}`;
  return command(text, {
    help: `Adds an entry to a profile of type ${type}. Without a number, it comes ${SEQUENCE_STEP} after the last.`,
    args: new RowSyntax(accessProfileEntries, text).args,
    run({ config }, args) {
      const given = args as Partial<ProfileEntry> & { profile: string };
      const { profile, sequence = nextSequence(config, profile) } = given;
      const actual = accessProfiles.get(config, profile).type;
      if (actual !== type) refuse(`Access profile ${profile} is of type ${actual}, so it takes no ${type} entry.`);
      if (accessProfileEntries.find(config, { profile, sequence }))
        refuse(`Access profile ${profile} already has an entry ${sequence}. Delete it first, or use another number.`);
      config.put(accessProfileEntries, { ...given, sequence });
    },
  });
}

function fitsType(name: (typeof ENTRY_FIELDS)[ProfileType][number]): Part {
  const { label } = accessProfileEntries.field(name);
  return rule(
    accessProfileEntries,
    (entry, config) => {
      const { type } = accessProfiles.get(config, entry.profile);
      const isNeeded = ENTRY_FIELDS[type].some((each) => each === name);
      if (isNeeded) return entry[name] === null && `${label} is needed in a profile of type ${type}.`;
      return entry[name] !== null && `${label} has no place in a profile of type ${type}. Leave it empty.`;
    },
    name,
  );
}

const removal = new RowSyntax(accessProfileEntries, DELETE);
const head = new RowSyntax(accessProfileEntries, `${ADD} <sequence> <action>`);

export const profileEntries = group(
  ...Object.entries(SUBJECTS).map(addCommand),
  command(DELETE, {
    help: "Removes an entry from an access profile.",
    args: { profile: accessProfiles.ref, sequence: sequenceNumber },
    run: ({ config }, key) => config.remove(accessProfileEntries, key),
  }),
  planner(accessProfileEntries, {
    remove: (plan, changes) =>
      removal.plan(
        plan,
        changes.flatMap(({ from }) => from ?? []),
      ),
    build(plan, changes) {
      for (const { to } of changes) if (to) plan.run(`${head.write(to)} ${describeEntry(plan.target, to)}`);
    },
  }),
  ...[...new Set(Object.values(ENTRY_FIELDS).flat())].map(fitsType),
  rule(accessProfileEntries, ({ exact, prefix }) => exact && !prefix && "Only an address can be exact.", "exact"),
);
