import { describe, expect, it } from "vitest";
import { eapsStatus } from "@/lib/features/eaps/state";
import { NO_DEFAULT, sketch, vlan } from "../testing/sketches";

function domain(name, tag, mode, primary, secondary) {
  return `${vlan(`${name}-control`, tag, `${primary},${secondary}t`)}
    create eaps ${name}
    configure ${name} mode ${mode}
    configure ${name} primary port ${primary}
    configure ${name} secondary port ${secondary}
    configure ${name} add control vlan ${name}-control
    configure ${name} add protect vlan data
    enable ${name}
    enable eaps`;
}

const node = (mode) => [NO_DEFAULT, vlan("data", 10, "1-2t 48"), domain("metro", 100, mode, 1, 2)];

const ring = () =>
  sketch({
    switches: { a: node("master"), b: node("transit"), c: node("transit"), d: node("transit") },
    cables: ["a/1 b/2", "b/1 c/2", "c/1 d/2", "d/1 a/2"],
    hosts: { pa: "a/48 10.0.0.1/24", pd: "d/48 10.0.0.4/24" },
  });

const stateOf = (lab, name) => {
  const [{ state, primary, secondary }] = lab.read(name, eapsStatus);
  return `${state} ${primary.status} ${secondary.status}`;
};

describe("an EAPS ring", () => {
  it("is blocked at the master's secondary port, which opens when the ring breaks", () => {
    const lab = ring();
    expect([stateOf(lab, "a"), stateOf(lab, "b")]).toEqual(["Complete Up Blocked", "Links-Up Up Up"]);
    expect(lab.path("pa", "pd")).toBe("a b c d delivered");
    expect(lab.findings()).toEqual([]);
    expect(lab.run("c", "show eaps")).toContain("From Master Id");

    lab.setCable("b/1", false);
    expect([stateOf(lab, "a"), stateOf(lab, "b")]).toEqual(["Failed Up Up", "Links-Down Down Up"]);
    expect(lab.path("pa", "pd")).toBe("a d delivered");
    expect(lab.findings()).toEqual(["EAPS ring metro has failed"]);
    expect(lab.log).toContain("a: metro: Ring has failed; the master opens port 2");

    lab.setCable("b/1", true);
    expect(lab.path("pa", "pd")).toBe("a b c d delivered");
  });

  it("loops when the health check is lost on a whole ring, or when nothing is master", () => {
    const lab = ring();
    const impacts = lab.simulation.impact("c", lab.draft("c", "disable edp ports 1"));
    expect(impacts.map(({ title }) => title)).toContain("EAPS ring metro breaks");
    expect(impacts[0].kind).toBe("loop");
    lab.run("a", "configure metro mode transit");
    expect(lab.trace("pa", "pd").outcome).toBe("loop");
    expect(lab.findings()).toContain("b hears no master in EAPS domain metro");
  });

  it("is cut apart by two masters", () => {
    const lab = ring();
    lab.run("c", "configure metro mode master");
    expect(lab.trace("pa", "pd").reason).toContain("blocked by EAPS domain metro");
    expect(lab.findings()).toContain("EAPS ring metro has several masters: a and c");
  });

  it("relies on spanning tree against the superloop of two rings with a common link", () => {
    const common = [
      NO_DEFAULT,
      vlan("data", 10, "1-3t"),
      domain("left", 100, "transit", 1, 3),
      domain("right", 200, "transit", 2, 3),
    ];
    const master = (name, tag) => [NO_DEFAULT, vlan("data", 10, "1-2t 48"), domain(name, tag, "master", 1, 2)];
    const lab = sketch({
      switches: { top: common, bottom: common, west: master("left", 100), east: master("right", 200) },
      cables: ["top/3 bottom/3", "west/1 top/1", "west/2 bottom/1", "east/1 top/2", "east/2 bottom/2"],
      hosts: { pw: "west/48 10.0.0.1/24", pe: "east/48 10.0.0.2/24" },
    });
    lab.setCable("top/3", false);
    expect(lab.trace("pw", "pe").outcome).toBe("loop");
    for (const name of ["top", "bottom"])
      lab.run(name, "create stpd tree\nconfigure tree add data\nconfigure tree tag 10\nenable tree");
    expect(lab.trace("pw", "pe").outcome).toBe("delivered");
    lab.setCable("top/3", true);
    expect(lab.path("pw", "pe")).toBe("west top east delivered");
    expect(lab.run("bottom", "show stpd tree ports") + lab.run("top", "show stpd tree ports")).not.toMatch(/blocking/i);
  });
});
