import { expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { irdpSettings } from "./config";

it("silences messages VLAN by VLAN, and restores them all", () => {
  const sw = new BenchSwitch("summit7i", "configure default ipaddress 10.8.1.1/24");
  const script = "disable icmp time-stamp\nenable icmp useredirects";
  expect(sw.planTo(script)).toEqual(['disable icmp timestamp vlan "Default"', "enable icmp useredirects"]);
  expect(sw.planTo(`${script}\nunconfigure icmp`)).toEqual([]);
  sw.run(script);
  expect(sw.findings().map((each) => each.title)).toContain("The switch obeys ICMP redirects");
});

it("keeps the router discovery timers in order", () => {
  const sw = new BenchSwitch("summit7i", "configure irdp 30 40 120 -5");
  expect(irdpSettings.get(sw.config)).toMatchObject({
    minInterval: 30,
    maxInterval: 40,
    lifetime: 120,
    preference: -5,
  });
  expect(sw.refusal("configure irdp 50 40 120 0")).toContain("cannot exceed the longest, 40");
  expect(sw.refusal("configure irdp 30 40 39 0")).toContain("at least 40 seconds");
  expect(sw.planTo("unconfigure irdp")).toEqual(["configure irdp 450 600 1800 0"]);
});
