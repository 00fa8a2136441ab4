import { expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { relayTargets } from "./config";

const SCRIPT = `configure default ipaddress 10.8.1.1/24
  create vlan servers
  create udp-profile boot
  configure boot add 67 ipaddress 10.9.0.5
  configure boot add 69 vlan servers
  configure default udp-profile boot`;

const bench = () => new BenchSwitch("summit7i", SCRIPT);
const titles = (sw) => sw.findings().flatMap((each) => (each.feature === "udp-relay" ? [each.title] : []));

it("forwards each UDP port where the VLAN's profile and the relay say", () => {
  const sw = bench();
  sw.run("configure bootprelay add 10.9.0.6");
  expect(relayTargets(sw.config, "Default", 67)).toEqual({ addresses: ["10.9.0.5"], vlans: [] });
  sw.run("enable bootprelay");
  expect(relayTargets(sw.config, "Default", 67).addresses).toEqual(["10.9.0.5", "10.9.0.6"]);
  expect(relayTargets(sw.config, "Default", 69)).toEqual({ addresses: [], vlans: ["servers"] });
  expect(sw.run("show udp-profile boot")).toMatch(/Used by VLANs: Default[^]*69 +VLAN servers/);
});

it("holds eight rules in a profile, and keeps a profile that is in use", () => {
  const sw = bench();
  for (let port = 1; port <= 6; port++) sw.run(`configure boot add ${port} vlan servers`);
  expect(sw.refusal("configure boot add 7 vlan servers")).toContain("already has 8 rules");
  expect(sw.refusal("delete udp-profile boot")).toContain("still used");
  expect(sw.planTo("unconfigure udp-profile vlan all\ndelete udp-profile boot").at(-1)).toBe(
    'delete udp-profile "boot"',
  );
});

it("flags relaying that cannot work or is doubled", () => {
  const sw = bench();
  expect(titles(sw)).toEqual(["VLAN Default has UDP profile boot but does not route"]);
  sw.run("enable ipforwarding\nenable bootprelay\ncreate udp-profile spare");
  expect(titles(sw)).toEqual([
    "Both the BOOTP relay and UDP profile boot forward DHCP",
    "The BOOTP relay has no server",
    "UDP profile spare is not used",
  ]);
});
