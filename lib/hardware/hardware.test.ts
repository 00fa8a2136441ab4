import { expect, it } from "vitest";
import { buildInventory, portSpec } from "./inventory";
import { findModel, MODEL_IDS, MODELS } from "./models";
import { MODULE_IDS, MODULES } from "./modules";

/** How many data ports run at each speed. */
function speeds(inventory) {
  const counts = {};
  for (const { speed } of inventory.data.map((port) => portSpec(inventory, port)))
    counts[speed] = (counts[speed] ?? 0) + 1;
  return counts;
}

const models = [
  ["summit1i", 14, { 1000: 8 }, 0],
  ["summit5i", 15, { 1000: 16 }, 0],
  ["summit7i", 13, { 1000: 32 }, 0],
  ["summit48i", 16, { 100: 48, 1000: 2 }, 0],
  ["summit48si", 28, { 100: 48, 1000: 2 }, 0],
  ["summit24", 7, { 100: 24, 1000: 1 }, 0],
  ["summit200-24", 53, { 100: 24, 1000: 2 }, 0],
  ["summit300-24", 61, { 100: 24, 1000: 2 }, 0],
  ["summit200-48", 54, { 100: 48, 1000: 2 }, 0],
  ["summit400-48t", 58, { 1000: 48, 10000: 2 }, 0],
  ["alpine3802", 26, {}, 3],
  ["alpine3804", 20, {}, 4],
  ["alpine3808", 17, {}, 8],
  ["blackdiamond6804", 27, {}, 4],
  ["blackdiamond6808", 11, {}, 8],
  ["blackdiamond6816", 24, {}, 16],
];

const modules = {
  blackdiamond6808: {
    f32t: { 100: 32 },
    f32f: { 100: 32 },
    f48t: { 100: 48 },
    f96t: { 100: 96 },
    g4x: { 1000: 4 },
    g6x: { 1000: 6 },
    g8x: { 1000: 8 },
    g8t: { 1000: 8 },
    g12sx: { 1000: 12 },
    g12tx: { 1000: 12 },
    "10gx": { 10000: 1 },
    p3c: { 155.52: 4 },
    p12c: { 622.08: 2 },
    a3c: { 155.52: 4 },
    arm: {},
    mpls: {},
  },
  alpine3808: {
    fm24t: { 100: 24 },
    fm32t: { 100: 32 },
    gm4s: { 1000: 4 },
    gm4t: { 1000: 4 },
    gm4x: { 1000: 4 },
    wm4t1: { 1.544: 4 },
    wm4e1: { 2.048: 4 },
    wm1t3: { 44.736: 1 },
  },
};
const fitted = Object.entries(modules).flatMap(([model, each]) =>
  Object.entries(each).map((entry) => [...entry, model]),
);

it("has these models and modules", () => {
  expect(MODEL_IDS).toEqual(models.map(([id]) => id));
  expect(MODULE_IDS).toEqual(fitted.map(([id]) => id));
});

it.each(models)("%s has its product number, ports and slots", (id, product, ports, slots) => {
  expect(MODELS[id]).toMatchObject({ product, slots });
  expect(speeds(buildInventory(id, []))).toEqual(ports);
  expect([findModel(MODELS[id].header), findModel(MODELS[id].label.toUpperCase())]).toEqual([id, id]);
});

it.each(fitted)("module %s has its ports", (module, ports, model) => {
  expect(MODULES[module].family).toBe(MODELS[model].family);
  expect(speeds(buildInventory(model, [{ slot: 2, module }]))).toEqual(ports);
});

it("gives all but three models a management port", () => {
  const without = MODEL_IDS.filter((id) => !buildInventory(id, []).has("mgmt"));
  expect(without).toEqual(["summit24", "summit200-24", "summit300-24"]);
});

it("puts the uplinks last, and slots in order", () => {
  expect(portSpec(buildInventory("summit48si", []), "49")).toMatchObject({ speed: 1000, connector: "fibre" });
  const slots = [10, 2].map((slot) => ({ slot, module: "10gx" }));
  expect(buildInventory("blackdiamond6816", slots).all).toEqual(["2:1", "10:1", "mgmt"]);
});
