import { expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { vlansOnPort } from "../vlans/config";

const bench = (script = "") =>
  new BenchSwitch("summit48si", `create vlan red\nenable mirroring to port 3 tagged\n${script}`);

it("mirrors ports, VLANs and virtual ports", () => {
  const sw = bench(
    "config mirroring add port 1\nconfig mirroring add vlan red\nconfig mirroring add port 2 vlan default",
  );
  expect(sw.run("show mirroring").split("\n")).toEqual([
    "Mirror port: 3 is down (tagged)",
    "  port number 1 in all vlans",
    "  port number 2 in vlan Default",
    "  all ports in vlan red",
  ]);
  sw.run(
    "delete vlan red\nconfig mirroring delete port 1\nconfig mirroring delete port 2 vlan default\ndisable mirroring",
  );
  expect(sw.run("show mirroring")).toBe("Mirroring is disabled.");
});

it("uses the monitor port for nothing else", () => {
  expect(vlansOnPort(bench().config, "3")).toEqual([]);
  for (const command of ["config red add ports 3", "enable sharing 3 grouping 3-4", "config mirroring add port 3"])
    expect(bench().refusal(command)).toContain("cannot both be the monitor port");
});

it("has one monitor port and eight filters", () => {
  expect(bench().refusal("enable mirroring to port 4")).toContain("monitor port");
  expect(bench("config mirroring add ports 11-18").refusal("config mirroring add vlan red")).toContain("8");
});

it("moves the monitor port by disabling it first", () => {
  expect(
    bench()
      .planTo("disable mirroring\nenable mirroring to port 4")
      .filter((line) => line.includes("mirroring")),
  ).toEqual(["disable mirroring", "enable mirroring to port 4"]);
});
