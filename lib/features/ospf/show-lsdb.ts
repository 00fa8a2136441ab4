import { prefix } from "@/lib/cli/address-types";
import { oneOf, orWord } from "@/lib/cli/basic-types";
import { labelled, textTable } from "@/lib/cli/screen";
import { maybe, show } from "@/lib/config/command";
import { contains, type Ip, type Prefix } from "@/lib/values/ip";
import { count } from "@/lib/values/wording";
import { LSA_TYPES, ospfInterfaceStates, ospfLsdb, type Lsa } from "./readings";

const range = prefix({ missingMask: "host" });

const within = (wanted: Prefix | null | undefined, id: Ip | null) => !wanted || id === null || contains(wanted, id);

function describeLsa({ area, type, id, routerId, links }: Lsa): string {
  return labelled([
    ["Area", area ?? "External"],
    ["Type", type],
    ["Link State ID", id],
    ["Advertising Router", routerId],
    ...links.map(({ to, metric }) => ["Link", `${to}, metric ${metric}`] as const),
  ]);
}

export const lsdbScreen = show(
  "show ospf lsdb {<format>} {area <area> {<format>}} {lsid <id>} {lstype <type>} {routerid <routerId>} {<format>}",
  {
    help: "Lists the link-state advertisements that fit every criterion given.",
    args: {
      format: maybe(oneOf("summary", "detail", "stats", "interface", "vlan")),
      area: maybe(orWord({ ...range, label: "area id/length" }, "all")),
      id: maybe(range),
      type: maybe(oneOf("all", ...LSA_TYPES)),
      routerId: maybe(range),
    },
    run(view, { format = "summary", type = "all", ...wanted }) {
      const lsas = view
        .read(ospfLsdb)
        .filter((lsa) => type === "all" || lsa.type === type)
        .filter((lsa) => within(wanted.area, lsa.area) && within(wanted.id, lsa.id))
        .filter((lsa) => within(wanted.routerId, lsa.routerId));
      const total = count(lsas.length, "matching LSA");
      if (format === "stats") return total;
      if (format === "detail") return [...lsas.map(describeLsa), total].join("\n\n");
      const withVlans = format !== "summary";
      const rows = lsas.map(({ area, type, id, routerId }) => {
        const inScope = view.read(ospfInterfaceStates).filter((each) => each.area === (area ?? each.area));
        return [
          area ?? "External",
          type,
          id,
          routerId,
          ...(withVlans ? [inScope.map(({ vlan }) => vlan).join(" ")] : []),
        ];
      });
      return `${textTable(["Area", "Type", "Link State ID", "Adv Router", ...(withVlans ? ["VLANs"] : [])], rows)}\n${total}`;
    },
  },
);
