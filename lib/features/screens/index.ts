import { flag } from "@/lib/cli/basic-types";
import { maybe, show } from "@/lib/config/command";
import { feature } from "@/lib/config/feature";
import { portSecurity } from "../mac-security/show";
import { inventoryOf } from "../slots/config";
import { anyPortList } from "../slots/port-types";
import { vlans } from "../vlans/config";
import { numberedVlans } from "../vlans/numbering";
import { managementScreen } from "./management";
import { portConfiguration, portDetails, portInformation } from "./ports";
import { switchScreen, systemFacts, versionScreen } from "./switch";
import { allVlanDetails, vlanDetail, vlanSummary } from "./vlan";

const ports = maybe(anyPortList);

/** Show commands that draw on many features, and so cannot live in any one of them. */
export const screensFeature = feature({
  id: "screens",
  title: "Summary screens",
  tables: [],
  readings: [systemFacts],
  parts: [
    show("show switch", { help: "Shows the switch's identity, clock, and boot and save state.", run: switchScreen }),
    show("show version {detail}", { help: "Shows the serial number and software version.", run: versionScreen }),
    show("show management", { help: "Shows Telnet, SSH2, web and SNMP access.", run: managementScreen }),
    show("show vlan {<name>} {<detail>}", {
      help: "Lists the VLANs, or shows one or all in detail.",
      args: { name: maybe(vlans.ref), detail: maybe(flag("detail")) },
      run(view, { name, detail }) {
        const named = name && numberedVlans(view.config).find(({ vlan }) => vlan.name === name);
        if (named) return vlanDetail(view, named);
        return detail ? allVlanDetails(view) : vlanSummary(view);
      },
    }),
    show("show ports {<ports>} configuration", {
      help: "Shows each port's state, speed and duplex, load-sharing master and redundant port.",
      display: "live",
      args: { ports },
      run: (view, args) => portConfiguration(view, args.ports ?? inventoryOf(view.config).data),
    }),
    show("show ports {<ports>} information {<detail>}", {
      help: "Shows each port's options, description and VLANs. With detail, its QoS settings and MAC address security too.",
      args: { ports, detail: maybe(flag("detail")) },
      run(view, { ports: list = inventoryOf(view.config).data, detail }) {
        return detail ? `${portDetails(view, list)}\n\n${portSecurity(view, list)}` : portInformation(view, list);
      },
    }),
  ],
});
