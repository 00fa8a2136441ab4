import { expect, it } from "vitest";
import { buildInventory } from "@/lib/hardware/inventory";
import { MODEL_IDS, MODELS } from "@/lib/hardware/models";
import { MODULE_IDS, MODULES } from "@/lib/hardware/modules";
import { neighbour, panelsOf, portsIn } from "./layout";

it.each(MODEL_IDS)("the faceplate of a %s has each of its ports once, whatever its modules", (model) => {
  const fitting = MODULE_IDS.filter((id) => MODULES[id].family === MODELS[model].family);
  for (const modules of [[], ...fitting.map((module) => [{ slot: MODELS[model].slots, module }])]) {
    expect(portsIn(panelsOf(model, modules))).toEqual(buildInventory(model, modules).data);
  }
});

it("arrow keys follow the drawing", () => {
  const panels = panelsOf("summit48si", []);
  expect(["ArrowRight", "ArrowDown", "ArrowLeft", "End", "x"].map((key) => neighbour(panels, "1", key))).toEqual([
    "3",
    "2",
    "1",
    "50",
    undefined,
  ]);
  expect(neighbour(panelsOf("summit1i", []), "1", "ArrowRight")).toBe("2");
});
