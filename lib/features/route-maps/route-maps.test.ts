import { expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { applyRouteMap } from "./apply";

const bench = (script) => new BenchSwitch("summit48si", `create route-map out\n${script}`);
const route = { prefix: "10.1.0.0/16", med: 50, tag: 7, asPath: [300, 20], communities: ["1:1", "1:2"] };
const apply = (sw, changes = {}) => applyRouteMap(sw.config, "out", { ...route, ...changes });

it("lets the first matching entry decide, and denies what reaches the end", () => {
  const sw = bench(`create access-profile lab type ipaddress
    configure lab add 10.9.0.0/16
    configure out add 100 permit
    configure out 100 add match tag 7
    configure out 100 add match as-path 300
    configure out add 20 deny match-one
    configure out 20 add match nlri-list lab
    configure out 20 add match med 99`);
  expect(apply(sw)).toEqual(route);
  for (const changes of [{ prefix: "10.9.1.0/24" }, { med: 99 }, { tag: 8 }])
    expect(apply(sw, changes)).toBeUndefined();
});

it("changes a permitted route", () => {
  const sw = bench(`configure out add 10 permit
    configure out 10 add set as-path 65001
    configure out 10 add set community add no-export
    configure out 10 add set community delete number 65537
    configure out 10 add set med delete 80
    configure out 10 add set cost 12`);
  const changes = { asPath: [65001, 300, 20], communities: ["1:2", "no-export"], med: 0, cost: 12 };
  expect(apply(sw)).toEqual({ ...route, ...changes });
  expect(sw.run("show route-map out")).toContain("    set med delete 80\n    set cost 12");
});

it("follows goto, and denies a route that goes round in a circle", () => {
  const sw = bench(`create route-map next
    configure next add 10 permit
    configure next 10 add set tag 9
    configure out add 10 permit
    configure out 10 add goto next`);
  const titles = () => sw.findings().flatMap(({ feature, title }) => (feature === "route-maps" ? [title] : []));
  expect(apply(sw).tag).toBe(9);
  expect(titles()).toEqual(["Route map out is not used"]);
  sw.run("configure next 10 add goto out");
  expect(apply(sw)).toBeUndefined();
  expect(titles()).toContain("Route map out leads back to itself");
});

it("refuses what names a missing entry or statement, and plans only what changes", () => {
  const sw = bench("configure out add 10 permit\nconfigure out 10 add set weight 5");
  expect(sw.refusal("configure out 20 add set weight 5")).toContain("no route map entry out 20");
  expect(sw.refusal("configure out 10 delete set weight 6")).toContain("no such statement");
  expect(sw.planTo("configure out 10 add set weight 6")).toEqual(['configure route-map "out" 10 add set weight 6']);
  expect(sw.planTo("delete route-map out")).toEqual(['delete route-map "out"']);
});
