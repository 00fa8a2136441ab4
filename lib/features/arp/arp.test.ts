import { expect, it } from "vitest";
import { provide, supplyFrom } from "@/lib/config/view";
import { BenchSwitch, TEST_TIME } from "@/lib/switch/testing/bench-switch";
import { proxyArpAnswer } from "./config";
import { learnedArpEntries } from "./table";

const bench = (script) => new BenchSwitch("summit7i", `configure default ipaddress 10.8.1.1/24\n${script}`);

it("lists static and learned entries, and forgets only the learned ones", () => {
  const sw = bench("configure iparp add 10.8.1.20 2:0:0:0:0:20\ncreate vlan leaf\nconfigure default add subvlan leaf");
  let seenAt = TEST_TIME - 3 * 60_000;
  const host = { ip: "10.8.1.3", mac: "02:00:00:00:00:03", vlan: "leaf", port: "4" };
  sw.supply = supplyFrom([provide(learnedArpEntries, () => [{ ...host, seenAt }])]);
  const rows = () => (sw.run("show iparp").match(/^10\..*/gm) ?? []).map((row) => row.replaceAll(/ +/g, " "));
  const fixed = "10.8.1.20 02:00:00:00:00:20 0 YES Default";
  expect(rows()).toEqual(["10.8.1.3 02:00:00:00:00:03 3 NO Default 4 leaf", fixed]);
  sw.run("configure iparp timeout 2");
  expect(rows()).toEqual([fixed]);
  sw.run("configure iparp timeout 0\nclear iparp vlan default");
  expect(rows()).toEqual([fixed]);
  seenAt = sw.now += 1000;
  expect(rows()).toHaveLength(2);
});

it("answers by proxy inside the asker's subnet only when told always", () => {
  const sw = bench(
    "configure iparp add proxy 10.8.0.0/16\nconfigure iparp add proxy 10.8.1.7 02:00:00:00:00:07 always",
  );
  const answer = (ip) => proxyArpAnswer(sw.config, "Default", ip, "own");
  expect(["10.8.2.2", "10.8.1.2", "10.8.1.7", "10.9.0.1"].map(answer)).toEqual([
    "own",
    undefined,
    "02:00:00:00:00:07",
    undefined,
  ]);
  expect(sw.run("show iparp proxy")).toMatch(/10\.8\.1\.7 +255\.255\.255\.255 +02:00:00:00:00:07 +YES/);
  sw.run("configure iparp delete proxy all");
  expect(answer("10.8.2.2")).toBeUndefined();
});

it("flags a static entry on no local subnet", () => {
  const found = bench("configure iparp add 10.9.9.9 02:00:00:00:00:09").findings();
  expect(found.filter((each) => each.feature === "arp")).toMatchObject([{ fix: ["configure iparp delete 10.9.9.9"] }]);
});
