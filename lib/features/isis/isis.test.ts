import { describe, expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";

const ONE_AREA = `create vlan edge
  configure edge ipaddress 10.0.1.1/24
  enable ipforwarding
  create isis area north
  configure isis add vlan edge level-1 area north
  enable isis`;

const bench = (script = "") => new BenchSwitch("summit48si", `${ONE_AREA}\n${script}`);

describe("IS-IS", () => {
  it("has one area, which cannot go while a VLAN is in it", () => {
    expect(bench().refusal("create isis area south")).toContain("the limit is 1");
    expect(bench().refusal("delete isis area north")).toContain("IS-IS interface edge");
  });

  it("plans a move to another area", () => {
    const script = `configure isis delete vlan "edge"
      delete isis area "north"
      create isis area "south"
      configure isis add vlan "edge" level-1 area "south"`;
    expect(bench().planTo(script)).toEqual(script.split(/\n\s*/));
  });

  it("writes area addresses in one form, and refuses half a byte", () => {
    expect(bench("configure isis area north add 4900.0A").run("show isis")).toContain("49.000a");
    expect(bench().refusal("configure isis level-2 add 49.001")).toContain("not an area address");
  });

  it("needs an area for level 1, and the licence", () => {
    expect(new BenchSwitch().refusal("configure isis add vlan default level-1")).toContain("needs an area");
    expect(new BenchSwitch("summit48si", "", "basic").refusal("enable isis")).toContain("Full L3");
  });

  it("warns of a missing area address and of a cost that does not fit", () => {
    const titles = bench("configure isis vlan edge level-1 cost 100")
      .findings()
      .map(({ title }) => title);
    expect(titles).toContain("IS-IS level 1 has no area address");
    expect(titles).toContain("The level 1 cost of VLAN edge does not fit a regular metric");
  });

  it("shows the method of authentication, and never the secret", () => {
    const screens = bench(`configure isis area north authentication hmac-md5 S3CRET
      configure isis vlan edge level-1 authentication simple-password S3CRET`).run("show isis\nshow isis interface");
    expect(screens).toMatch(/hmac-md5[^]*simple-password/);
    expect(screens).not.toContain("S3CRET");
  });
});
