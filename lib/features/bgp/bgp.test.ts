import { describe, expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { bgpNeighbours } from "./config";

const RUNNING = `configure bgp as-number 64500
  configure bgp routerid 10.0.0.1
  create route-map outward
  create bgp peer-group transit
  configure bgp peer-group transit remote-as-number 64510
  configure bgp peer-group transit weight 7
  configure bgp peer-group transit route-map-filter out outward
  create bgp neighbor 10.0.0.2 as-number remote-AS-number 64501
  enable bgp neighbor all
  enable bgp`;

const bench = (script = "") => new BenchSwitch("summit48si", `${RUNNING}\n${script}`);
const neighbour = (sw, address = "10.0.0.2") => bgpNeighbours.get(sw.config, address);

describe("BGP", () => {
  it("changes its AS number only while disabled, and plans that", () => {
    expect(bench().refusal("configure bgp as-number 64999")).toContain('Run "disable bgp" first');
    expect(bench().planTo("disable bgp\nconfigure bgp as-number 64999\nenable bgp")).toEqual([
      "disable bgp",
      "configure bgp AS-number 64999",
      "enable bgp",
    ]);
    expect(bench().planTo("configure bgp local-preference 200")).toEqual(["configure bgp local-preference 200"]);
  });

  it("lets a group with no AS take that of the neighbours which join it, if they agree", () => {
    const sw = bench("create bgp peer-group fresh\ncreate bgp neighbor 10.0.0.3 remote-as-number 64502");
    expect(sw.refusal("configure bgp neighbor all peer-group fresh")).toContain("needs a remote AS");
    sw.run("configure bgp neighbor 10.0.0.2 peer-group fresh\ncreate bgp neighbor 10.0.0.4 peer-group fresh");
    expect(neighbour(sw, "10.0.0.4")).toMatchObject({ peerGroup: "fresh", remoteAs: 64501 });
  });

  it("makes a neighbour again to change its AS, and filters it before enabling it", () => {
    const script = `delete bgp neighbor 10.0.0.2
      create bgp neighbor 10.0.0.2 remote-AS-number 64502
      configure bgp neighbor 10.0.0.2 route-map-filter in "outward"
      enable bgp neighbor 10.0.0.2`;
    expect(bench().planTo(script)).toEqual(script.split(/\n\s*/));
  });

  it("needs the Full L3 licence", () => {
    expect(new BenchSwitch("summit48si", "", "basic").refusal("enable bgp")).toContain("BGP needs the Full L3");
  });

  it("resets inbound softly only where the routes are kept", () => {
    expect(bench().refusal("configure bgp neighbor 10.0.0.2 soft-reset in")).toContain("soft-in-reset");
    expect(bench("enable bgp neighbor all soft-in-reset").run("configure bgp neighbor all soft-reset in")).toContain(
      "apply",
    );
  });

  it("says why a session is down, and never shows its password", () => {
    const screen = bench("configure bgp neighbor 10.0.0.2 password S3CRET\ndisable bgp").run(
      "show bgp neighbor 10.0.0.2",
    );
    expect(screen).toContain("IDLE (BGP is disabled)");
    expect(screen).not.toContain("S3CRET");
  });

  it("warns of aggregates that are not advertised", () => {
    const { fix } = bench("configure bgp add aggregate-address 10.0.0.0/8")
      .findings()
      .find(({ title }) => title.includes("aggregates"));
    expect(fix).toEqual(["enable bgp aggregation"]);
  });
});

describe("a peer group", () => {
  it("gives a neighbour that joins the mandatory settings, and disables it", () => {
    const sw = bench("configure bgp neighbor 10.0.0.2 peer-group transit");
    expect(neighbour(sw)).toMatchObject({ remoteAs: 64510, routeMapOut: "outward", weight: 0, enabled: false });
    expect(sw.refusal("configure bgp neighbor 10.0.0.2 route-map-filter out none")).toContain(
      "from peer group transit",
    );
  });

  it("gives all its settings on request, and to a new neighbour", () => {
    const sw = bench(
      "configure bgp neighbor all peer-group transit acquire-all\ncreate bgp neighbor 10.0.0.3 peer-group transit",
    );
    expect([neighbour(sw).weight, neighbour(sw, "10.0.0.3").weight]).toEqual([7, 7]);
  });

  it("passes a change on with one command", () => {
    const sw = bench("configure bgp neighbor all peer-group transit");
    const change = 'configure bgp peer-group "transit" dampening 10 500 1500 40';
    expect(sw.planTo(change)).toEqual([change]);
    sw.run(change);
    expect(neighbour(sw)).toMatchObject({ dampening: true, halfLife: 10, suppress: 1500 });
  });

  it("is joined in a plan that enables the neighbour again", () => {
    const script = 'configure bgp neighbor 10.0.0.2 peer-group "transit"\nenable bgp neighbor 10.0.0.2';
    expect(bench().planTo(script)).toEqual(script.split("\n"));
  });
});

describe("dampening", () => {
  it.each(["", " 20", " 20 600 1800 50", ' route-map "outward"'])(
    "is exported as it was given: dampening%s",
    (values) => {
      const line = `configure bgp neighbor 10.0.0.2 dampening${values}`;
      expect(bench(line).export().split("\n")).toContain(line);
    },
  );

  it("is set by a route map, with the limits in order", () => {
    const sw = bench("configure outward add 10 permit\nconfigure outward 10 add set dampening 5 500 1500 20");
    expect(sw.run("show route-map outward")).toContain("set dampening 5 500 1500 20");
    expect(sw.refusal("configure outward 10 add set dampening 5 1500 500 20")).toContain("must be below");
    expect(sw.refusal("configure bgp neighbor all dampening 5 1500 500 20")).toContain("must be below");
  });
});
