import { oneOf } from "@/lib/cli/basic-types";
import { maybe, show } from "@/lib/config/command";
import { entity } from "@/lib/config/entity";
import { feature } from "@/lib/config/feature";
import { MULTILINK_CHASSIS } from "../multilink";
import { multilinks } from "../multilink/config";
import { alarmTable, trafficTable } from "../wan/show";
import { wanStatus } from "../wan/status";
import { multilinkVlans } from "./config";
import { wanMembership } from "./rules";
import { multilinkScreen } from "./show";
import { multilinkStatus, type MultilinkStatus } from "./status";

export const wanVlansFeature = feature({
  id: "wan-vlans",
  title: "VLANs on WAN links",
  tables: [multilinkVlans],
  readings: [multilinkStatus],
  examples: [
    {
      model: "alpine3808",
      script: `${MULTILINK_CHASSIS}
        create vlan red
        configure red tag 2
        configure red add multilink east
        create vlan green
        configure green tag 3
        configure green add ports 1:3 tagged`,
    },
  ],
  parts: [
    entity(multilinkVlans, {
      create: [
        "configure vlan <vlan> add multilink <multilink>",
        "configure vlan <vlan> add multilink <multilink> tagged",
      ],
      remove: "configure vlan <vlan> delete multilink <multilink>",
      help: "Carries a VLAN across a multilink group.",
    }),
    wanMembership,
    show("show multilink {<name>} {<topic>}", {
      help: "Shows multilink groups with their rates and VLANs, and if asked, their lines' alarms or traffic.",
      args: { name: maybe(multilinks.ref), topic: maybe(oneOf("alarms", "stats", "detail")) },
      run(view, { name, topic }) {
        function screenOf(status: MultilinkStatus): string {
          const lines = view.read(wanStatus).filter(({ port }) => status.members.includes(port));
          const tables = { alarms: [alarmTable], stats: [trafficTable], detail: [alarmTable, trafficTable] };
          return [multilinkScreen(status), ...(topic ? tables[topic] : []).map((print) => print(lines))].join("\n\n");
        }
        const listed = view.read(multilinkStatus).filter((status) => status.name === (name ?? status.name));
        return listed.map(screenOf).join("\n\n") || "There are no multilink groups.";
      },
    }),
  ],
});
