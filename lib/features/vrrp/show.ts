import { enabledText, labelled, textTable } from "@/lib/cli/screen";
import type { View } from "@/lib/config/view";
import { yesNo } from "@/lib/values/wording";
import { trackRows } from "../failover/show";
import { vrrp, vrrpVlans } from "./config";
import { vrrpStatus, type VrrpStatus } from "./state";

function detailOf(status: VrrpStatus): string {
  const { router, state, unfit, master, transitions } = status;
  return labelled([
    ["VLAN", router.vlan],
    ["VRID", router.vrid],
    ["State", state === "Backup" && unfit ? `${state} (${unfit})` : state],
    ["Configured as", router.role],
    ["Virtual IP", router.addresses.join(" ")],
    ["Virtual MAC", status.virtualMac],
    ["Priority", status.priority === router.priority ? router.priority : `${status.priority} (owner)`],
    ["Preempt", yesNo(router.preempt)],
    ["Advertisement interval", `${router.interval} sec`],
    ["Master down interval", `${status.masterDownInterval.toFixed(2)} sec`],
    ["Master", master ? `${master.address} (${master.name}), priority ${master.priority}` : "none heard"],
    ["Transitions", `${transitions.toMaster} to master, ${transitions.toStandby} to backup`],
    ...trackRows(status.tracks),
  ]);
}

function summaryOf(statuses: readonly VrrpStatus[]): string {
  const rows = statuses.map(({ router, priority, state, master, unfit, tracks }) => [
    router.vlan,
    router.vrid,
    priority,
    router.addresses.join(" "),
    state,
    master?.address ?? "-",
    tracks.length === 0 ? "-" : `${tracks.map(({ target }) => target).join(" ")}: ${unfit ? "Failed" : "OK"}`,
  ]);
  return textTable(["VLAN", "VRID", "Pri", "Virtual IP", "State", "Master", "Tracking"], rows);
}

export function vrrpScreen(view: View, only: string | undefined, detail: boolean): string {
  const isAsked = ({ vlan }: { readonly vlan: string }) => only === undefined || vlan === only;
  const statuses = view.read(vrrpStatus).filter(({ router }) => isAsked(router));
  const members = vrrpVlans.rows(view.config).filter(isAsked);
  const heading = labelled([
    ["VRRP", enabledText(vrrp.get(view.config).enabled)],
    ["VLANs", members.map(({ vlan }) => vlan).join(" ") || "none"],
  ]);
  return [heading, ...(detail ? statuses.map(detailOf) : [summaryOf(statuses)])].join("\n\n");
}
