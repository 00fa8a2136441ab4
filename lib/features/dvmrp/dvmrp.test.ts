import { expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";

it("starts with a mode, and lists its own subnet once the VLAN forwards multicast", () => {
  const sw = new BenchSwitch(
    "summit48si",
    `create vlan video
    configure video ipaddress 10.0.1.1/24
    enable loopback-mode video
    enable ipforwarding
    configure dvmrp add vlan all`,
  );
  expect(sw.planTo("disable dvmrp txmode")).toEqual(['disable dvmrp txmode vlan "video"']);
  expect(sw.planTo("enable dvmrp rxmode")).toEqual(["enable dvmrp"]);
  sw.run("enable dvmrp");
  expect(sw.findings().map(({ title }) => title)).toContain("VLAN video is in DVMRP but does not forward multicast");
  expect(sw.run("show dvmrp route")).not.toContain("10.0.1.0");
  expect(sw.run("enable ipmcforwarding\nshow dvmrp route")).toMatch(/10.0.1.0\/24 +Direct +1 +video/);
});
