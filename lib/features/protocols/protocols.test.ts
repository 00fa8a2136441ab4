import { expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { vlans } from "../vlans/config";

const bench = (script = "") => new BenchSwitch("summit48si", `create protocol plant\n${script}`);

it("has the predefined filters, which cannot change", () => {
  const sw = new BenchSwitch();
  const names = sw
    .run("show protocol")
    .split("\n")
    .slice(2)
    .map((row) => row.split(" ")[0]);
  expect(names).toEqual(["ANY", "AppleTalk", "DECNet", "IP", "IPX", "IPX_8022", "IPX_SNAP", "NetBIOS"]);
  expect(sw.refusal("config protocol ip add etype 1234")).toContain("predefined");
  expect(sw.refusal("delete protocol ipx")).toContain("built in");
});

it("shows a filter's types and VLANs", () => {
  const sw = bench(
    "config plant add etype 0xF0F0\nconfig plant add llc feff\ncreate vlan red\nconfig red protocol plant",
  );
  expect(sw.run("show protocol plant")).toMatch(/plant +etype f0f0, llc feff +red/);
  expect(sw.run("config plant delete llc FEFF\nshow protocol plant")).not.toContain("llc");
});

it("holds six types in each of fifteen filters", () => {
  const sw = bench([1, 2, 3, 4, 5, 6].map((type) => `config plant add snap ${type}`).join("\n"));
  expect(sw.refusal("config plant add snap 7")).toContain("6");
  expect(sw.refusal("config protocol plant add etype 12345")).toContain("hexadecimal");
  for (let number = 2; number <= 15; number++) sw.run(`create protocol plant${number}`);
  expect(sw.refusal("create protocol plant16")).toContain("ERROR");
});

it("leaves a VLAN with no filter when its filter is deleted", () => {
  const sw = bench("create vlan red\nconfig red protocol plant\ndelete protocol plant");
  expect(vlans.get(sw.config, "red").protocol).toBeNull();
});
