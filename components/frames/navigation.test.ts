import { readdirSync } from "node:fs";
import { expect, it } from "vitest";
import { schema } from "@/lib/switch/features";
import { PAGES, TASKS } from "./navigation";

it("the navigation lists exactly the pages that exist", () => {
  const folders = TASKS.flatMap((task) => readdirSync(`app/switches/[name]/${task}`).map((slug) => `${task}/${slug}`));
  expect(PAGES.map((page) => page.path).sort()).toEqual(folders.sort());
});

it("every feature that can be configured has a page, and every page's features exist", () => {
  const named = new Set(PAGES.flatMap((page) => page.features ?? []));
  const configurable = schema.features.filter(({ id, tables }) => tables.length > 0 && id !== "kept");
  expect(configurable.map(({ id }) => id).filter((id) => !named.has(id))).toEqual([]);
  expect([...named].filter((id) => !schema.features.some((feature) => feature.id === id))).toEqual([]);
});
