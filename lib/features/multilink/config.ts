import type { Config } from "@/lib/config/config";
import { field, onOffField, required } from "@/lib/config/field";
import { objects, settings, type RowOf } from "@/lib/config/table";
import type { Port } from "@/lib/values/ports";
import { LINK_FIELDS, LOGIN_FIELDS } from "../ppp/config";
import { portFamily } from "../slots/port-types";
import { VMAN_FIELDS } from "../wan/config";

export const multilinkPorts = portFamily(["t1", "e1"], "a T1 or E1 port");

export const multilinks = objects("multilinks", {
  noun: "multilink group",
  keyword: "multilink",
  fields: {
    members: field(multilinkPorts.list, "Ports", [], {
      hint: "All T1 or all E1. They share their line and PPP settings.",
    }),
    enabled: onOffField("Enabled", false),
  },
});

export type Multilink = RowOf<typeof multilinks>;

export const multilinksByMember = multilinks.index(({ members }) => members);

export function multilinkOf(config: Config, port: Port): Multilink | undefined {
  return multilinks.size(config) === 0 ? undefined : multilinksByMember.find(config, port)[0];
}

const key = { multilink: required(multilinks.ref, "Group") };

export const multilinkPpp = settings("multilinkPpp", { noun: "PPP settings of group", key, fields: LINK_FIELDS });

export const multilinkLogins = settings("multilinkLogins", {
  noun: "PPP login of group",
  confidential: true,
  key,
  fields: LOGIN_FIELDS,
});

export const multilinkVmans = settings("multilinkVmans", { noun: "vMAN settings of group", key, fields: VMAN_FIELDS });
