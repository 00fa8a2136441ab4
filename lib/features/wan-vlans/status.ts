import { reading } from "@/lib/config/view";
import { sumOf } from "../counters/counters";
import { multilinkPpp, multilinks, multilinkVmans } from "../multilink/config";
import { wanStatus } from "../wan/status";
import { vlansOfMultilink } from "./config";

export const multilinkStatus = reading("multilinkStatus", (view) =>
  multilinks.rows(view.config).map(({ name, enabled, members }) => {
    const lines = view.read(wanStatus).filter(({ port }) => members.includes(port));
    const up = lines.filter(({ state }) => state === "active");
    const { encapsulation, authentication, mru } = multilinkPpp.get(view.config, name);
    const state = up.length > 0 ? ("up" as const) : ("down" as const);
    return {
      name,
      state: enabled ? state : ("disabled" as const),
      members,
      active: up.map(({ port }) => port),
      /** In Mb/s. */
      rate: up.reduce((sum, { rate }) => sum + Math.round(rate * 1000), 0) / 1000,
      encapsulation,
      authentication,
      mru,
      termination: multilinkVmans.get(view.config, name).termination,
      vlans: vlansOfMultilink(view.config, name).sort(),
      counters: sumOf(
        ["rxPackets", "rxBytes", "txPackets", "txBytes"],
        lines.map(({ counters }) => counters),
      ),
    };
  }),
);

export type MultilinkStatus = ReturnType<typeof multilinkStatus.compute>[number];
