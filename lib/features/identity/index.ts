import { feature, reaction } from "@/lib/config/feature";
import { setting } from "@/lib/config/setting";
import { MODELS } from "@/lib/hardware/models";
import { planner } from "@/lib/config/planning";
import { quote } from "@/lib/cli/tokens";
import { identity, systemName } from "./config";

export const identityFeature = feature({
  id: "identity",
  title: "System identity",
  tables: [identity],
  parts: [
    // The default name depends on the model, so it is stored as null and written out here.
    {
      commands: setting(identity, "configure snmp sysName <sysName>", {
        help: "Names the switch. The prompt shows this name.",
      }).commands,
    },
    reaction(identity, (tx, _before, after) => {
      if (after?.sysName === "" || after?.sysName === MODELS[tx.model].header)
        tx.update(identity, {}, { sysName: null });
    }),
    planner(identity, {
      build(plan) {
        const name = systemName(plan.target);
        if (plan.detail || name !== systemName(plan.current)) plan.run(`configure snmp sysName ${quote(name)}`);
      },
    }),
    setting(identity, "configure snmp sysLocation <sysLocation>", { help: "Says where the switch stands." }),
    setting(identity, "configure snmp sysContact <sysContact>", { help: "Says who looks after the switch." }),
  ],
});
