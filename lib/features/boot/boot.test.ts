import { expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { hasUnsavedChanges } from "@/lib/switch/state";
import { accounts } from "../accounts/config";
import { vlans } from "../vlans/config";

const created = (sw) => vlans.rows(sw.config).flatMap(({ name, builtIn }) => (builtIn ? [] : [name]));

it("reboots into what was saved", () => {
  const sw = new BenchSwitch("summit48si", "create vlan red\nsave\ncreate vlan blue");
  expect(hasUnsavedChanges(sw.state)).toBe(true);
  sw.run("reboot");
  expect([created(sw), hasUnsavedChanges(sw.state)]).toEqual([["red"], false]);
});

it("boots from the selected area, which a reboot does not forget", () => {
  const sw = new BenchSwitch(
    "summit48si",
    "create vlan red\nsave config secondary\nuse config secondary\nuse image secondary",
  );
  expect(sw.run("show switch")).toMatch(/Config Selected: +Secondary\nConfig Booted: +Primary/);
  sw.run("delete vlan red\nreboot");
  expect(created(sw)).toEqual(["red"]);
  expect(sw.run("show switch")).toMatch(
    /Image Booted: +Secondary[^]*Config Selected: +Secondary\nConfig Booted: +Secondary/,
  );
});

it("boots the factory defaults from an empty area", () => {
  const sw = new BenchSwitch("summit48si", "create vlan red\nsave\nuse configuration secondary");
  expect(sw.run("reboot")).toContain("secondary area is empty");
  expect(created(sw)).toEqual([]);
});

it("keeps accounts and the saved area through unconfig switch, but not with all", () => {
  const sw = new BenchSwitch("summit48si", "create vlan red\ncreate account user pat x\nsave\nunconfig switch");
  expect([created(sw), accounts.size(sw.config)]).toEqual([[], 3]);
  sw.run("reboot");
  expect(created(sw)).toEqual(["red"]);
  sw.run("unconfig switch all");
  expect([created(sw), accounts.size(sw.config), sw.state.saved.primary]).toEqual([[], 2, null]);
});

it("keeps its licence through unconfig switch", () => {
  for (const license of ["basic", "fullL3"])
    expect(new BenchSwitch("summit48si", "unconfig switch\nunconfig switch all", license).config.license).toBe(license);
});

it("schedules and cancels a reboot, but not in the past", () => {
  const sw = new BenchSwitch();
  expect(sw.refusal("reboot time 1/14/2030 03:00:00")).toContain("has passed");
  expect(sw.run("reboot time 1/16/2030 03:00:00\nshow switch")).toMatch(/Next Reboot: +Wed Jan 16 03:00:00 2030/);
  expect(sw.run("reboot cancel\nshow switch")).toMatch(/Next Reboot: +None/);
});
