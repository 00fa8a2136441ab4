import { expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";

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
