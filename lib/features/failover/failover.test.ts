import { describe, expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { trackingFault } from "./tracking";

const STAFF = "create vlan staff\nconfigure staff tag 2\nconfigure staff add ports 1-2 tagged";

describe("tracking and port restart", () => {
  it("keeps a port tagged when it is told to restart, and forgets that when it leaves", () => {
    const sw = new BenchSwitch("summit7i", STAFF);
    expect(sw.planTo("configure staff add ports 1 restart")).toEqual([
      'configure vlan "staff" add ports 1 tagged restart',
    ]);
    expect(
      sw.planTo(
        "configure staff add ports 1 restart\nconfigure staff delete ports 1\nconfigure staff add ports 1 tagged",
      ),
    ).toEqual([]);
  });

  it("tracks four routes at most, and keeps a tracked VLAN from being deleted", () => {
    const routes = [1, 2, 3, 4].map((n) => `configure staff add track-route 10.0.${n}.0/24`);
    const sw = new BenchSwitch(
      "summit7i",
      [STAFF, ...routes, "create vlan up", "configure staff add track-vlan up"].join("\n"),
    );
    expect(sw.refusal("configure staff add track-iproute 10.0.5.0/24")).toContain("4 routes at most");
    expect(sw.refusal("delete vlan up")).toContain("still used");
    expect(sw.run("show vlan up")).toContain("Tracked by:\tstaff");
  });

  it("needs one tracked route for ESRP, and all of them for VRRP", () => {
    const tracks = [0, 1].map((score) => ({ kind: "route", target: `10.0.${score}.0/24`, score }));
    expect(trackingFault(tracks, "one")).toBeUndefined();
    expect(trackingFault(tracks, "all")).toBe("there is no route to 10.0.0.0/24");
  });

  it("deletes a responder in the words that added it", () => {
    const sw = new BenchSwitch("summit7i", `${STAFF}\nconfigure staff add track-ping 10.4.0.1 2 300`);
    sw.run("configure staff delete track-ping 10.4.0.1 2 300");
    expect(sw.export()).not.toContain("track-ping");
  });
});
