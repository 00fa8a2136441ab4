import { ipAddress } from "@/lib/cli/address-types";
import { quote } from "@/lib/cli/tokens";
import { command, maybe } from "@/lib/config/command";
import { feature } from "@/lib/config/feature";
import { planner, type Change, type Planning } from "@/lib/config/planning";
import { setting } from "@/lib/config/setting";
import { describePorts } from "@/lib/values/ports";
import { refuse } from "@/lib/values/problem";
import { vlans } from "../vlans/config";
import { atmCells, atmPorts, circuit, pvcs, pvcsByPort, type Pvc } from "./config";
import { pvcRules } from "./rules";
import { atmScreens } from "./show";
import { atmStatus, pvcStatus } from "./status";

const placeOf = ({ vlan, port }: Pvc) => `vlan ${quote(vlan)} ports ${port}`;

function deleteGone(plan: Planning, changes: readonly Change<Pvc>[]): void {
  for (const { from, to } of changes)
    if (from && !to) plan.run(`configure atm delete pvc ${from.circuit} ${placeOf(from)}`);
}

function addNew(plan: Planning, changes: readonly Change<Pvc>[]): void {
  for (const { from, to } of changes) {
    if (from || !to) continue;
    const encapsulation = to.encapsulation === "ip" ? `ip peer-ipaddress ${to.peerAddress}` : "l2";
    plan.run(`configure atm add pvc ${to.circuit} encap ${encapsulation} ${placeOf(to)}`);
  }
}

export const atmFeature = feature({
  id: "atm",
  title: "ATM",
  tables: [atmCells, pvcs],
  readings: [atmStatus, pvcStatus],
  examples: [
    {
      model: "blackdiamond6808",
      script: `configure slot 1 module a3c
        create vlan red
        configure red tag 2
        configure red add ports 1:1,1:4 tagged
        configure atm add pvc 5/101 encap l2 vlan red ports 1:1
        create vlan green
        configure green add ports 1:2`,
    },
  ],
  parts: [
    setting(atmCells, "configure atm scrambling <scrambling> ports <port>", {
      help: "Scrambles the payload of cells, which helps the far end to find their edges.",
    }),
    command("configure atm add pvc <circuit> encap [l2 | ip peer-ipaddress <peer>] vlan <vlan> ports <ports>", {
      help: "Carries a VLAN on a PVC, bridged (l2) or routed (ip).",
      args: { circuit, peer: maybe(ipAddress), vlan: vlans.ref, ports: atmPorts.list },
      run({ config }, { circuit, peer, vlan, ports }) {
        for (const port of ports) {
          const pvc = pvcs.make({ port, vlan, circuit, encapsulation: peer ? "ip" : "l2", peerAddress: peer ?? null });
          const existing = pvcs.find(config, pvc);
          if (existing && existing.circuit !== circuit)
            refuse(`VLAN ${vlan} already uses PVC ${existing.circuit} on port ${port}. Delete that first.`);
          config.put(pvcs, pvc);
        }
      },
    }),
    command("configure atm delete pvc [<circuit> | all] {vlan <vlan>} ports <ports>", {
      help: "Deletes PVCs, or takes one VLAN off them.",
      args: { circuit: maybe(circuit), vlan: maybe(vlans.ref), ports: atmPorts.list },
      run({ config }, { circuit, vlan, ports }) {
        const named = ports
          .flatMap((port) => pvcsByPort.find(config, port))
          .filter((pvc) => pvc.circuit === (circuit ?? pvc.circuit) && pvc.vlan === (vlan ?? pvc.vlan));
        if (circuit && named.length === 0) {
          const whose = vlan ? ` for VLAN ${vlan}` : "";
          refuse(`There is no PVC ${circuit}${whose} on ${describePorts(ports)}. See show atm pvc all.`);
        }
        for (const pvc of named) config.remove(pvcs, pvc);
      },
    }),
    planner(pvcs, { rebuilds: () => true, delete: deleteGone, remove: deleteGone, build: addNew }),
    pvcRules,
    atmScreens,
  ],
});
