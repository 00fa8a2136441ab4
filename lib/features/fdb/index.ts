import { macAddress } from "@/lib/cli/address-types";
import { flag, keywords } from "@/lib/cli/basic-types";
import { action, maybe, show } from "@/lib/config/command";
import { check, feature, rule } from "@/lib/config/feature";
import { setting } from "@/lib/config/setting";
import { commonPorts } from "@/lib/values/ports";
import { portList } from "../slots/port-types";
import { vlans } from "../vlans/config";
import { deafPorts, loneFloodingPort, strayEntries } from "./checks";
import { clearLearned, fdbClears } from "./clearing";
import { fdbSettings, permanentEntries, portLearning } from "./config";
import { permanentEntryCommands } from "./entries";
import { fdbScreen, permanentScreen } from "./show";
import { fdb, permanentFdb } from "./table";

const selection = { mac: maybe(macAddress), vlan: maybe(vlans.ref), ports: maybe(portList) };

export const fdbFeature = feature({
  id: "fdb",
  title: "Forwarding database",
  tables: [fdbSettings, permanentEntries, portLearning],
  state: [fdbClears],
  readings: [fdb, permanentFdb],
  parts: [
    setting(fdbSettings, "configure fdb agingtime <agingTime>", {
      help: "Sets how long a silent address stays learned. 0 turns aging off.",
    }),
    permanentEntryCommands,
    setting(portLearning, "disable learning {<flooding>} ports <port>", {
      help: "Stops ports learning addresses. With flood-list they act as one hub.",
      unset: "enable learning ports <port>",
      types: { flooding: flag("flood-list") },
      also: { learning: false },
    }),
    rule(
      portLearning,
      ({ port, learning, flooding }) =>
        learning && flooding && `Port ${port} cannot both learn and flood. Turn one of them off.`,
      "flooding",
    ),
    show("show fdb {<mac> | vlan <vlan> | ports <ports>}", {
      help: "Lists the forwarding database, or its entries for an address, a VLAN or some ports.",
      args: selection,
      run(view, { mac, vlan, ports }) {
        const listed = view
          .read(fdb)
          .filter((entry) => mac === undefined || entry.mac === mac)
          .filter((entry) => vlan === undefined || entry.vlan === vlan)
          .filter((entry) => ports === undefined || commonPorts(entry.ports, ports).length > 0);
        return fdbScreen(view, listed);
      },
    }),
    show("show fdb permanent", {
      help: "Lists the permanent entries with their QoS profiles.",
      run: (view) => permanentScreen(view.read(permanentFdb)),
    }),
    action("clear fdb {<mac> | vlan <vlan> | ports <ports>}", {
      help: "Forgets dynamic entries. Naming an address forgets it even if it was locked or blackholed by a port.",
      args: selection,
      run(context, { mac = null, vlan = null, ports }) {
        const kinds = mac === null ? (["dynamic"] as const) : (["dynamic", "locked", "blackhole"] as const);
        for (const kind of kinds) for (const port of ports ?? [null]) clearLearned(context, { kind, mac, vlan, port });
      },
    }),
    action("clear fdb <kind>", {
      help: "Forgets the addresses that MAC address security has blackholed or locked.",
      args: { kind: keywords({ blackhole: "blackhole", "locked-mac": "locked" }) },
      run: clearLearned,
    }),
    check(strayEntries),
    check(deafPorts),
    check(loneFloodingPort),
  ],
});
