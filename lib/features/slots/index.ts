import { labelled } from "@/lib/cli/screen";
import { maybe, show } from "@/lib/config/command";
import { entity } from "@/lib/config/entity";
import { feature, reaction, rule } from "@/lib/config/feature";
import { releasePorts } from "@/lib/config/references";
import type { View } from "@/lib/config/view";
import { modulePorts } from "@/lib/hardware/inventory";
import { MODELS } from "@/lib/hardware/models";
import { MODULES } from "@/lib/hardware/modules";
import { formatPorts } from "@/lib/values/ports";
import { capitalise } from "@/lib/values/wording";
import { serialNumber } from "../identity/config";
import { slotNumber, slots, slotStates, type SlotState } from "./config";

function slotScreen(view: View, { slot, configured, inserted, state }: SlotState): string {
  const details = labelled([
    ["     State", capitalise(state)],
    ["     Serial number", inserted ? serialNumber(view.name, slot) : ""],
    ["     HW Module Type", inserted?.toUpperCase() ?? "Empty"],
    ["     Configured Type", configured?.toUpperCase() ?? "Not configured"],
    ["     Ports", (configured && formatPorts(modulePorts({ slot, module: configured }))) || "None"],
  ]);
  return `Slot ${slot} information:\n${details}\n`;
}

export const slotsFeature = feature({
  id: "slots",
  title: "Slots",
  tables: [slots],
  readings: [slotStates],
  parts: [
    entity(slots, {
      create: "configure slot <slot> module <module>",
      remove: ["clear slot <slot>", "unconfigure slot <slot>"],
      help: "Sets the type of module that a slot takes, whether or not one is inserted.",
      phase: "prepare",
    }),
    rule(
      slots,
      ({ module }, config) => {
        const { family, label } = MODELS[config.model];
        return MODULES[module].family !== family && `The ${module} module does not fit a ${label}.`;
      },
      "module",
    ),
    reaction(slots, (tx, before) => {
      if (before) releasePorts(tx, modulePorts(before));
    }),
    show("show slot {<slot>}", {
      help: "Shows the module type, state and ports of one slot or all.",
      args: { slot: maybe(slotNumber) },
      run(view, { slot }) {
        const states = view.read(slotStates).filter((each) => slot === undefined || each.slot === slot);
        if (states.length === 0) return `A ${MODELS[view.config.model].label} has no slots.`;
        return states.map((state) => slotScreen(view, state)).join("\n");
      },
    }),
  ],
});
