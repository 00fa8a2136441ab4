import { action, command, maybe, show } from "@/lib/config/command";
import { feature, rule } from "@/lib/config/feature";
import { setting, toggle } from "@/lib/config/setting";
import { inventoryOf } from "../slots/config";
import { portList } from "../slots/port-types";
import { qosChecks } from "./checks";
import {
  diffservMarks,
  diffservProfiles,
  dot1pMap,
  portQos,
  portQueues,
  PROFILES,
  QOS_TYPE_NAMES,
  QOS_TYPES,
  qosProfiles,
  qosSettings,
  qosTypes,
  rateShapers,
  vlanQos,
} from "./config";
import { dscpMapping, dscpMappings } from "./dscp-mapping";
import { marking } from "./marking";
import { profileSettings } from "./profiles";
import { randomEarlyDetection, weightedRed } from "./red";
import { rateShaping } from "./shaping";
import { dlcsScreen, dot1pScreen, monitorScreen, precedenceScreen, profileScreen } from "./show";
import { dlcsBindings, dlcsState, queueTraffic } from "./state";

export const qosFeature = feature({
  id: "qos",
  title: "Quality of service",
  tables: [
    qosProfiles,
    portQueues,
    vlanQos,
    portQos,
    dot1pMap,
    diffservProfiles,
    diffservMarks,
    qosTypes,
    qosSettings,
    rateShapers,
    weightedRed,
    dscpMappings,
  ],
  state: [dlcsState],
  readings: [queueTraffic, dlcsBindings],
  examples: [
    {
      model: "summit7i",
      script: `configure default delete ports 1-4
        create vlan green
        configure green add ports 1 loopback-vid 3
        configure green add ports 2-3 soft-rate-limit
        configure qp1 maxbw 10 1`,
    },
    { model: "blackdiamond6808", script: "configure slot 1 module a3c\nconfigure qp2 minbw 50 1:1 ingress" },
  ],
  parts: [
    rateShaping,
    profileSettings,
    setting(vlanQos, "configure vlan <vlan> qosprofile <profile>", { help: "Puts a VLAN's traffic in a QoS profile." }),
    setting(vlanQos, "configure vlan <vlan> priority <priority>", {
      help: "Sets the 802.1p priority of what the switch itself sends into a VLAN.",
    }),
    setting(portQos, "configure ports <port> qosprofile <profile>", {
      help: "Puts the traffic that arrives on ports in a QoS profile.",
    }),
    setting(portQos, "configure ports <port> aggregate-bandwidth percent <aggregateBandwidth>", {
      help: "Limits what all the queues of a port send together.",
    }),
    marking,
    setting(qosTypes, "configure qostype priority <type> <priority>", {
      help: "Sets a traffic grouping's precedence. Where several match a packet, the greatest wins.",
    }),
    command("unconfigure qostype priority", {
      help: "Restores the default precedence of the traffic groupings.",
      run({ config }) {
        for (const type of QOS_TYPE_NAMES) config.put(qosTypes, { type, priority: QOS_TYPES[type] });
      },
    }),
    randomEarlyDetection,
    dscpMapping,
    setting(qosSettings, "enable qosmonitor {ports <monitorPort>}", {
      help: "Watches a port's queues for overflows in the background.",
      unset: "disable qosmonitor",
      also: { monitor: true },
    }),
    rule(
      qosSettings,
      ({ monitor, monitorPort }) =>
        !monitor && monitorPort !== null && "A monitored port needs the QoS monitor. Turn that on, or clear the port.",
      "monitorPort",
    ),
    toggle(portQos, "dlcs", "dlcs ports <port>", { help: "Chooses the ports on which DLCS snoops." }),
    toggle(qosSettings, "dlcs", "dlcs", { help: "Learns which user is at which address and port from WINS packets." }),
    qosChecks,
    show("show qosprofile {<name>}", {
      help: "Shows one QoS profile or all, with the traffic that each is applied to.",
      args: { name: maybe(qosProfiles.ref) },
      run: ({ config }, { name }) =>
        PROFILES.filter((profile) => name === undefined || profile === name)
          .map((profile) => profileScreen(config.schema, config, profile))
          .join("\n\n"),
    }),
    show("show dot1p", {
      help: "Shows the profile of each 802.1p priority.",
      run: ({ config }) => dot1pScreen(config),
    }),
    show("show qostype priority", {
      help: "Lists the traffic groupings by precedence.",
      run: ({ config }) => precedenceScreen(config),
    }),
    show("show ports {<ports>} qosmonitor", {
      help: "Shows what each queue of each port has sent and dropped.",
      display: "live",
      args: { ports: maybe(portList) },
      run: (view, { ports }) => monitorScreen(view, ports ?? inventoryOf(view.config).data),
    }),
    show("show dlcs", { help: "Lists the users and stations that DLCS has learned.", run: dlcsScreen }),
    action("clear dlcs", {
      help: "Forgets what DLCS has learned.",
      run: ({ device, now }) => device.update(dlcsState, {}, { clearedAt: now }),
    }),
  ],
});
