import { expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { fdbSettings } from "../fdb/config";

const SCRIPT = `configure default delete ports 1-2
  create protocol dummy
  create vlan old
  configure old protocol dummy
  configure old ipaddress 10.2.0.1/24
  configure old add ports 1`;

it("leads step by step to a sound multinetted group", () => {
  const sw = new BenchSwitch("summit7i", SCRIPT);
  const titles = () => sw.findings().flatMap((each) => (each.feature === "multinetting" ? [each.title] : []));
  expect(titles()).toEqual(["Multinetting is off, so no frame reaches old"]);
  sw.run("enable multinetting");
  expect(titles()).toEqual(["There is no primary VLAN for multinetted old"]);
  sw.run(
    "create vlan new\nconfigure new protocol ip\nconfigure new ipaddress 10.1.0.1/24\nconfigure new add ports 1-2",
  );
  expect(titles()).toEqual(["Multinetted VLANs new and old have different ports"]);
  sw.run("configure old add ports 2");
  expect(titles()).toEqual([]);
});

it("lets VLANs share a port with one filter only while that is empty", () => {
  const sw = new BenchSwitch("summit7i", SCRIPT);
  const share = "create vlan older\nconfigure older protocol dummy\nconfigure older add ports 1";
  sw.run(share);
  expect(sw.refusal("configure protocol dummy add etype 0800")).toContain("dummy must stay empty");
  expect(sw.planTo("configure older protocol ipx\nconfigure protocol dummy add etype 0800")).toEqual([
    'configure vlan "older" protocol "IPX"',
    'configure protocol "dummy" add etype 0800',
  ]);
});

it("lengthens the FDB ageing time, which can then be set again", () => {
  const sw = new BenchSwitch("summit7i");
  const script = "enable multinetting\nconfigure fdb agingtime 300";
  expect(sw.planTo(script)).toEqual(script.split("\n"));
  sw.run("enable multinetting");
  expect(fdbSettings.get(sw.config).agingTime).toBe(3000);
});
