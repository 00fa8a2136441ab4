import { describe, expect, it } from "vitest";
import { ripPeers, ripRoutes } from "@/lib/features/rip/readings";
import { chain, routers, sketch } from "../testing/sketches";

const RIP = "configure rip add vlan all\nenable rip";
const triangle = () =>
  sketch(
    routers(
      [
        [1, 2],
        [2, 3],
        [1, 3],
      ],
      () => RIP,
    ),
  );
const routeTo = (lab, name, prefix) => lab.read(name, ripRoutes).find((route) => route.prefix === prefix);
const deny = (prefix) =>
  `create access-profile no type ipaddress\nconfigure access-profile no mode deny\nconfigure access-profile no add ipaddress ${prefix}`;

describe("RIP", () => {
  it("takes the fewest hops, and the long way after a failure", () => {
    const lab = triangle();
    expect(routeTo(lab, "r1", "10.0.3.0/24")).toMatchObject({ gateway: "10.1.3.3", metric: 2 });
    expect(lab.read("r1", ripPeers).map((peer) => peer.address)).toEqual(["10.1.2.2", "10.1.3.3"]);
    lab.setCable("r1/13", false);
    expect(lab.path("h1", "h3")).toBe("r1 r2 r3 delivered");
    expect(lab.run("r1", "show iproute")).toMatch(/\*r\s+10.0.3.0\/24\s+10.1.2.2\s+3/);
  });

  it("reaches fifteen routers and no further", () => {
    const lab = sketch(routers(chain(16), () => RIP));
    expect([lab.trace("h1", "h15").outcome, lab.trace("h1", "h16").reason]).toEqual([
      "delivered",
      "r1 has no route to 10.0.16.10",
    ]);
  });

  it.each([
    ["r1", `${deny("10.1.3.3/32")}\nconfigure rip vlan link1_3 trusted-gateway no`],
    ["r1", `${deny("10.0.3.0/24")}\nconfigure rip vlan link1_3 import-filter no`],
    ["r3", `${deny("10.0.3.0/24")}\nconfigure rip vlan link1_3 export-filter no`],
    ["r1", "configure rip vlan link1_3 cost 5"],
    ["r1", "configure rip rxmode v1only vlan link1_3"],
  ])("avoids the direct link when %s has %j", (name, script) => {
    const lab = triangle();
    lab.run(name, script);
    expect(lab.path("h1", "h3")).toBe("r1 r2 r3 delivered");
  });

  it("advertises other routes only when they are exported", () => {
    const lab = sketch(routers(chain(2), () => RIP));
    lab.run("r2", "configure rip delete vlan lan\nconfigure iproute add 172.16.1.0/24 10.0.2.10");
    expect(lab.read("r1", ripRoutes)).toEqual([]);
    lab.run("r2", "enable rip export static cost 4 tag 7\nenable rip export direct cost 0 tag 0");
    expect(routeTo(lab, "r1", "172.16.1.0/24")).toMatchObject({ metric: 5, tag: 7 });
    expect(lab.path("h1", "h2")).toBe("r1 r2 delivered");
    lab.run("r2", "enable rip aggregation");
    expect(lab.read("r1", ripRoutes).map((route) => route.prefix)).toEqual(["10.0.2.0/24", "172.16.0.0/16"]);
  });
});
