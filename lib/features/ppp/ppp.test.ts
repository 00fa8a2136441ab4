import { describe, expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { SONET_CHASSIS } from "../sonet";
import { pppOf } from "./config";
import { mruOf, neededMru } from "./mru";

const chassis = (script = "") => new BenchSwitch("blackdiamond6808", `${SONET_CHASSIS}\n${script}`);

describe("PPP", () => {
  it("turns BCP off before IPCP on a PoS port, and swaps them at once on a WAN port", () => {
    const sw = chassis();
    expect(sw.refusal("configure ppp ipcp on ports 1:2")).toContain("configure ppp bcp off");
    const steps = ["configure ppp bcp off ports 1:2", "configure ppp ipcp on peer-ipaddress 10.0.0.2 ports 1:2"];
    expect(sw.planTo(steps.join("\n"))).toEqual(steps);
    const wan = new BenchSwitch("alpine3808", "configure slot 1 module wm4t1\nconfigure ppp bcp off ports 1:1");
    expect(pppOf(wan.config, "1:1").encapsulation).toBe("ipcp");
  });

  it("hides a password in an export and from a user, and can read it back", () => {
    const sw = chassis("configure ppp user north Compass9 ports 1:1");
    const line = sw.export().match(/configure ppp user.*/)[0];
    expect(line).not.toContain("Compass9");
    expect(pppOf(chassis(line).config, "1:1")).toMatchObject({ password: "Compass9", encrypted: false });
    sw.user = { name: "user", level: "user" };
    expect(sw.run("show ppp 1:1 detail")).not.toContain("north");
  });

  it("keeps a password that a real switch encrypted as it is", () => {
    const line = 'configure ppp user "north" encrypted "q1*Z+" ports 1:1';
    expect(chassis().planTo(line)).toEqual([line]);
  });

  it("wants a PPP account's name and password to start with a letter", () => {
    expect(chassis().refusal("create account pppuser 4north compass")).toContain("name starts with a letter");
    expect(chassis().refusal("create account pppuser north 4compass")).toContain("password starts with a letter");
  });

  it("deletes a PPP account by its kind, and no other that way", () => {
    const sw = chassis("create account pppuser north compass\ndelete account pppuser north");
    expect(sw.export()).not.toContain("north");
    expect(sw.refusal("delete account pppuser user")).toContain("not a PPP account");
  });

  it("shows every control protocol of a PoS port, used or not", () => {
    expect(chassis().run("show ppp 1:1")).toMatch(/MPLSCP state: +not offered\s+OSINLCP state: +not offered/);
  });

  it("derives the MRU from the encapsulation and the jumbo frame size", () => {
    const sw = chassis("configure jumbo-frame size 4000\nenable jumbo-frame ports 1:3");
    expect(["1:1", "1:3"].map((port) => [mruOf(sw.config, port), neededMru(sw.config, port)])).toEqual([
      [1524, 1516],
      [4002, 3994],
    ]);
  });

  it("tunnels HDLC only where BCP and IPCP are off", () => {
    expect(chassis().refusal("configure ports 1:2 tunnel hdlc mpls")).toContain("cannot both run BCP");
  });
});

it("lists the control protocols that a PoS port does not offer", () => {
  expect(chassis().run("show ppp 1:1")).toMatch(/MPLSCP state\W+not offered\n +OSINLCP state\W+not offered/);
});
