import { flag } from "@/lib/cli/basic-types";
import { enabledText, labelled, textTable } from "@/lib/cli/screen";
import { maybe, show } from "@/lib/config/command";
import { group } from "@/lib/config/feature";
import type { View } from "@/lib/config/view";
import { upDown, yesNo } from "@/lib/values/wording";
import { inVlan } from "../routing/in-vlan";
import { vlans } from "../vlans/config";
import { ospfAreas, ospfAseSummaries, ospfDefaultRoute, ospfExports, ospfRanges, ospfSettings } from "./config";
import {
  ospfAreaStates,
  ospfInterfaceStates,
  ospfNeighbours,
  ospfRouter,
  ospfVirtualLinkStates,
  type LinkState,
} from "./readings";

const detail = maybe(flag("detail"));

function router(view: View): string {
  const ospf = ospfSettings.get(view.config);
  const { routerId, automaticId, areaBorder, asBoundary } = view.read(ospfRouter);
  const origin = ospfDefaultRoute.find(view.config);
  const values = (row: { cost: number; type: string; tag: number }) => `cost ${row.cost} ${row.type} tag ${row.tag}`;
  return labelled([
    ["OSPF", enabledText(ospf.enabled)],
    ["Router ID", `${routerId ?? "None"} (${automaticId ? "automatic" : "configured"})`],
    ["ABR", yesNo(areaBorder)],
    ["ASBR", yesNo(asBoundary)],
    ["Areas", ospfAreas.size(view.config)],
    ["SPF Hold Time", ospf.spfHoldTime],
    ["LSA Batch Interval", ospf.lsaBatchInterval],
    ["Opaque LSAs", enabledText(ospf.opaqueLsa)],
    ["Metric Table", `10M ${ospf.cost10M}, 100M ${ospf.cost100M}, 1G ${ospf.cost1G}, 10G ${ospf.cost10G}`],
    ["ASE Limit", ospf.aseLimit === 0 ? "None" : `${ospf.aseLimit}, timeout ${ospf.aseTimeout}`],
    ["ASBR Filter", ospf.asbrFilter ?? "None"],
    ["Direct Filter", ospf.directFilter ?? "None"],
    ["Originate Default", origin ? `${origin.always ? "always " : ""}${values(origin)}` : "Disabled"],
    ...ospfExports.rows(view.config).map((row) => [`Export ${row.source}`, row.routeMap ?? values(row)] as const),
  ]);
}

function areaDetail({ config }: View, state: ReturnType<typeof ospfAreaStates.compute>[number]): string {
  const { area, type, summary, defaultCost, translate } = state;
  const stub = ` ${summary ? "summary" : "nosummary"}, default cost ${defaultCost}${translate ? ", translate" : ""}`;
  const ranges = ospfRanges.rows(config).filter((range) => range.area === area);
  return labelled([
    ["Area", area],
    ["Type", type === "normal" ? type : type + stub],
    ["VLANs", state.vlans.join(" ") || "None"],
    ["Neighbors", state.neighbours],
    ["LSAs", state.lsas],
    ["Inter-Area Filter", state.interareaFilter ?? "None"],
    ["External Filter", state.externalFilter ?? "None"],
    ...ranges.map(
      (each) => ["Range", `${each.prefix} ${each.advertise ? "" : "no"}advertise ${each.lsaType}`] as const,
    ),
  ]);
}

function linkLines(link: LinkState): [string, string | number][] {
  return [
    ["Retransmit Interval", link.retransmitInterval],
    ["Transit Delay", link.transitDelay],
    ["Hello Interval", link.helloInterval],
    ["Dead Interval", link.deadInterval],
    ["Wait Interval", link.waitInterval],
    ["Authentication", link.authentication],
  ];
}

function interfaceDetail(state: ReturnType<typeof ospfInterfaceStates.compute>[number]): string {
  return labelled([
    ["VLAN", state.vlan],
    ["IP Address", state.address ?? "None"],
    ["Area", state.area],
    ["State", upDown(state.up)],
    ["Link Type", state.passive ? `${state.linkType}, passive` : state.linkType],
    ["Cost", state.cost ?? "automatic"],
    ["Priority", state.priority],
    ...linkLines(state),
  ]);
}

export const ospfScreens = group(
  show("show ospf", { help: "Shows the OSPF settings of the whole switch.", run: router }),
  show("show ospf area {<area> | <detail>}", {
    help: "Lists the OSPF areas.",
    args: { area: maybe(ospfAreas.ref), detail },
    run(view, args) {
      const states = view.read(ospfAreaStates).filter(({ area }) => area === (args.area ?? area));
      if (args.area ?? args.detail) return states.map((state) => areaDetail(view, state)).join("\n\n");
      return textTable(
        ["Area ID", "Type", "Interfaces", "Up", "Neighbors", "LSAs"],
        states.map((each) => [each.area, each.type, each.vlans.length, each.interfacesUp, each.neighbours, each.lsas]),
      );
    },
  }),
  show("show ospf interfaces {vlan <vlan> | area <area> | <detail>}", {
    help: "Lists the VLANs that run OSPF.",
    args: { vlan: maybe(vlans.ref), area: maybe(ospfAreas.ref), detail },
    run(view, args) {
      const states = view
        .read(ospfInterfaceStates)
        .filter(({ vlan, area }) => vlan === (args.vlan ?? vlan) && area === (args.area ?? area));
      if (args.vlan) return states.map(interfaceDetail)[0] ?? `VLAN ${args.vlan} does not run OSPF.`;
      if (args.detail) return states.map(interfaceDetail).join("\n\n") || "No VLAN runs OSPF.";
      const rows = states.map(({ vlan, address, area, up, cost, priority }) => {
        const neighbours = inVlan(view.read(ospfNeighbours), vlan);
        return [vlan, address ?? "-", area, upDown(up), `${cost ?? "auto"}`, priority, neighbours.length];
      });
      return textTable(["VLAN", "IP Address", "Area ID", "State", "Cost", "Pri", "Neighbors"], rows);
    },
  }),
  show("show ospf neighbor {vlan <vlan>}", {
    help: "Lists the OSPF neighbours.",
    args: { vlan: maybe(vlans.ref) },
    run(view, args) {
      const rows = inVlan(view.read(ospfNeighbours), args.vlan).map(
        ({ routerId, priority, state, role, address, vlan }) => [
          routerId,
          priority,
          `${state}/${role}`.toUpperCase(),
          address,
          vlan ?? "virtual link",
        ],
      );
      return textTable(["Neighbor ID", "Pri", "State", "Address", "Interface"], rows);
    },
  }),
  show("show ospf virtual-link", {
    help: "Lists the OSPF virtual links.",
    run: (view) =>
      view
        .read(ospfVirtualLinkStates)
        .map((link) =>
          labelled([
            ["Router ID", link.routerId],
            ["Transit Area", link.area],
            ["State", upDown(link.up)],
            ...linkLines(link),
          ]),
        )
        .join("\n\n") || "There are no virtual links.",
  }),
  show("show ospf ase-summary", {
    help: "Lists the ranges that stand for the external routes in them.",
    run: ({ config }) =>
      textTable(
        ["Range", "Cost", "Tag"],
        ospfAseSummaries.rows(config).map(({ prefix, cost, tag }) => [prefix, cost, tag]),
      ),
  }),
);
