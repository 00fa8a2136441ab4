import { command, maybe } from "@/lib/config/command";
import { sameFields, type Config, type Row } from "@/lib/config/config";
import { entity } from "@/lib/config/entity";
import { adjustment, group, rule, watchedRule, type Part } from "@/lib/config/feature";
import { members } from "@/lib/config/members";
import { planner, rowByRow } from "@/lib/config/planning";
import { RowSyntax } from "@/lib/config/row-syntax";
import { setting } from "@/lib/config/setting";
import type { Table } from "@/lib/config/table";
import { isRoutable, routableOrSetIn } from "../routing/interfaces";
import { vlans } from "../vlans/config";
import {
  BACKBONE,
  linkType,
  ospfAreas,
  ospfInterfaces,
  ospfVirtualLinks,
  type OspfInterface,
  type OspfLink,
} from "./config";

const TIMERS = {
  text: "timer <retransmitInterval> <transitDelay> <helloInterval> <deadInterval> {<waitInterval>}",
  help: "Sets the OSPF timers",
};
const AUTHENTICATION = {
  text: "authentication [none | {<encrypted>} simple-password <password> | {<encrypted>} md5 <md5KeyId> <md5Key>]",
  help: "Sets the secret that OSPF neighbours must share",
};
const PER_VLAN = [
  { text: "cost <cost>", help: "Sets the OSPF cost" },
  { text: "priority <priority>", help: "Sets the priority in the election of a designated router" },
  TIMERS,
  AUTHENTICATION,
];

const appliesTo = routableOrSetIn(ospfInterfaces);

/** Every VLAN starts in the backbone, so there only those that run OSPF count. */
export function interfacesIn(config: Config, area: string): OspfInterface[] {
  return ospfInterfaces.rows(config).filter((row) => row.area === area && (row.enabled || area !== BACKBONE));
}

/** An area has no such setting of its own: the command is shorthand for its VLANs of the moment. */
function forArea({ text, help }: typeof TIMERS): Part {
  const syntax = new RowSyntax(ospfInterfaces, `configure ospf area <area> ${text}`);
  const fields = syntax.fields.filter((name) => name !== "area");
  return command(`configure ospf area <area> ${text}`, {
    help: `${help} for each VLAN that is now in an area.`,
    args: syntax.args,
    run({ config }, args) {
      const given: Row = ospfInterfaces.make(syntax.values(args));
      const values = Object.fromEntries(fields.map((name) => [name, given[name]]));
      const rows = interfacesIn(config, `${given.area}`);
      for (const row of rows) config.update(ospfInterfaces, row, values);
      if (rows.length === 0) return `WARNING: Area ${given.area} has no VLAN yet, so nothing was changed.`;
    },
  });
}

function authenticationRules(table: Table<string, Row, Row & OspfLink>): Part {
  return group(
    rule(
      table,
      (row) => row.password !== null && row.md5Key !== null && "Give a password or an MD5 key, not both.",
      "password",
    ),
    rule(
      table,
      (row) => (row.md5Key === null) !== (row.md5KeyId === null) && "An MD5 key and its ID go together.",
      "md5KeyId",
    ),
    rule(
      table,
      (row) => row.encrypted && (row.password ?? row.md5Key) === null && "There is no secret to mark as encrypted.",
      "encrypted",
    ),
  );
}

const ADDED = ["enabled", "area", "linkType", "passive"];
const NOT_ADDED = { enabled: false, linkType: "auto", passive: false } as const;
const NEWLY_ADDED = { ...NOT_ADDED, enabled: true };
const ADD_OPTIONS = "{link-type <linkType>} {<passive>}";
const adder = new RowSyntax(ospfInterfaces, `configure ospf add vlan <vlan> area <area> ${ADD_OPTIONS}`);
const remover = new RowSyntax(ospfInterfaces, "configure ospf delete vlan <vlan>");

const membership = group(
  command("configure ospf vlan <vlan> link-type <type>", {
    help: "Changes the link type of a VLAN that runs OSPF.",
    args: { vlan: vlans.ref, type: linkType },
    run: ({ config }, { vlan, type }) => config.update(ospfInterfaces, vlan, { linkType: type }),
  }),
  command(`configure ospf add vlan [<vlan> | all] {area <area>} ${ADD_OPTIONS}`, {
    help: "Runs OSPF on a VLAN, or on all that have an address and do not run it yet.",
    args: adder.args,
    run({ config }, args) {
      for (const key of adder.keys(config, args)) {
        const row = ospfInterfaces.get(config, `${key.vlan}`);
        if (args.vlan === undefined && (row.enabled || !isRoutable(config, row.vlan))) continue;
        config.update(ospfInterfaces, row, adder.values(args, { ...NEWLY_ADDED }));
      }
    },
  }),
  command("configure ospf delete vlan [<vlan> | all]", {
    help: "Stops OSPF on a VLAN, and takes it out of its area.",
    args: { vlan: maybe(vlans.ref) },
    run({ config }, { vlan }) {
      for (const row of vlan ? [ospfInterfaces.get(config, vlan)] : ospfInterfaces.rows(config))
        if (row.enabled) config.update(ospfInterfaces, row, { ...NOT_ADDED, area: BACKBONE });
    },
  }),
  planner(ospfInterfaces, {
    remove(plan, changes) {
      for (const { from, to } of changes) if (from?.enabled && !to?.enabled) remover.plan(plan, [from]);
    },
    build(plan, changes) {
      for (const { from, to } of changes)
        if (from && to?.enabled && !sameFields(from, to, ADDED)) adder.plan(plan, [to]);
    },
  }),
  rule(
    ospfInterfaces,
    ({ enabled, linkType, passive }) =>
      !enabled && (passive || linkType !== "auto") && "Only a VLAN that runs OSPF has a link type, or is passive.",
    "enabled",
  ),
  adjustment(ospfInterfaces, (tx, before, after) => {
    if (before?.enabled && after && !after.enabled) tx.update(ospfInterfaces, after, NOT_ADDED);
  }),
);

export const interfaces = group(
  // Neighbours form as soon as a VLAN is added, so its secret and timers come first.
  rowByRow(
    ospfInterfaces,
    ...PER_VLAN.map(({ text, help }) =>
      setting(ospfInterfaces, `configure ospf vlan [<vlan> | all] ${text}`, { help: `${help} for a VLAN.`, appliesTo }),
    ),
    members(ospfInterfaces, "neighbours", {
      add: "configure ospf vlan <vlan> neighbor add <neighbours>",
      remove: "configure ospf vlan <vlan> neighbor delete <neighbours>",
      help: "Names the neighbour on a point-to-point VLAN that has more than two routers.",
    }),
    membership,
    setting(ospfInterfaces, "configure ospf vlan [<vlan> | all] area <area>", {
      help: "Moves a VLAN to an area.",
      appliesTo,
    }),
  ),
  ...PER_VLAN.map(forArea),
  authenticationRules(ospfInterfaces),
);

export const virtualLinks = group(
  rowByRow(
    ospfVirtualLinks,
    entity(ospfVirtualLinks, {
      create: "configure ospf add virtual-link <routerId> <area>",
      remove: "configure ospf delete virtual-link <routerId> <area>",
      help: "Extends the backbone across a normal area, to another border router.",
    }),
    ...[TIMERS, AUTHENTICATION].map(({ text, help }) =>
      setting(ospfVirtualLinks, `configure ospf virtual-link <routerId> <area> ${text}`, {
        help: `${help} for a virtual link.`,
      }),
    ),
  ),
  watchedRule(ospfVirtualLinks, [ospfAreas], ({ routerId, area }, config) => {
    if (area === BACKBONE) return "A virtual link cannot cross the backbone. Name the area between its two routers.";
    return (
      ospfAreas.get(config, area).type !== "normal" &&
      `Area ${area} cannot both carry the virtual link to ${routerId} and be a stub area or an NSSA.`
    );
  }),
  authenticationRules(ospfVirtualLinks),
);
