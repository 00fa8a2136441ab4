import { labelled } from "@/lib/cli/screen";
import { maybe, show } from "@/lib/config/command";
import { group } from "@/lib/config/feature";
import { alarmLines } from "../ports/alarms";
import { vlans } from "../vlans/config";
import { atmPorts, circuit } from "./config";
import { atmStatus, pvcStatus, type AtmStatus, type PvcStatus } from "./status";

function portScreen(status: AtmStatus): string {
  return `ATM port ${status.port}\n${labelled([
    ["  Port state", status.state],
    ["  Scrambling", status.scrambling],
    ["  PVCs", status.circuits],
    ...alarmLines(status.alarms).map((line) => ["  Alarm", line] as const),
    ["  Cells received", status.rxCells],
    ["  PDUs received", status.rxPdus],
    ["  PDUs dropped (CRC)", status.damaged],
    ["  PDUs dropped (oversized)", status.oversized],
    ["  PDUs dropped (congestion)", status.lost],
    ["  Cells transmitted", status.txCells],
    ["  PDUs transmitted", status.txPdus],
  ])}`;
}

function pvcScreen(status: PvcStatus): string {
  return `Port ${status.port} PVC ${status.circuit}\n${labelled([
    ["  VLAN", `${status.vlan} (ID ${status.vlanId})`],
    ["  Type", status.peerAddress ? `IP, peer address ${status.peerAddress}` : "L2"],
    ["  State", status.fault ? `down: ${status.fault}` : "up"],
    ["  Received", `${status.rxPackets} packets, ${status.rxBytes} octets`],
    ["  Transmitted", `${status.txPackets} packets, ${status.txBytes} octets`],
  ])}`;
}

export const atmScreens = group(
  show("show atm {{ports} <ports>} {detail}", {
    help: "Shows the settings, state and cell counts of ATM ports.",
    args: { ports: maybe(atmPorts.list) },
    run(view, { ports }) {
      const listed = view.read(atmStatus).filter(({ port }) => ports?.includes(port) ?? true);
      return listed.map(portScreen).join("\n\n") || "This switch has no ATM ports.";
    },
  }),
  show("show atm pvc {<circuit> | all} {vlan <vlan>} {{ports} <ports>}", {
    help: "Shows PVCs with their VLANs, state and traffic.",
    args: { circuit: maybe(circuit), vlan: maybe(vlans.ref), ports: maybe(atmPorts.list) },
    run(view, wanted) {
      const listed = view
        .read(pvcStatus)
        .filter((pvc) => pvc.circuit === (wanted.circuit ?? pvc.circuit) && pvc.vlan === (wanted.vlan ?? pvc.vlan))
        .filter(({ port }) => wanted.ports?.includes(port) ?? true);
      return listed.map(pvcScreen).join("\n\n") || "No PVC matches.";
    },
  }),
);
