import { describe, expect, it } from "vitest";
import { importConfig } from "@/lib/switch/import";
import { newSwitch } from "@/lib/switch/state";
import { rehearse } from "./rehearsal";

const { config, errors } = importConfig(
  `configure vlan default delete ports all
create vlan admins
configure vlan admins tag 9
configure vlan admins ipaddress 10.0.9.2/24
configure vlan admins add ports 49 tagged
create vlan staff
configure vlan staff ipaddress 10.0.1.1/24
configure vlan staff add ports 1-8
configure iproute add default 10.0.9.1
create access-profile noc type ipaddress
enable ssh2 access-profile noc
create account admin netops secret`,
  { model: "summit48si" },
);

const ROUTED = { transport: "ssh", username: "netops", local: "192.0.2.5", remote: "10.0.9.2" };

function risksOf(commands, changes = {}) {
  const batch = { commands: commands.split("; "), user: { name: "admin", level: "admin" }, origin: "api" };
  const { risks, results } = rehearse(newSwitch("s", config, 0), batch, { ...ROUTED, ...changes });
  expect([errors, results.filter(({ ok }) => !ok)]).toEqual([[], []]);
  return risks.join(" ");
}

describe("what may cut the console off", () => {
  it.each([
    ["configure vlan admins ipaddress 10.0.9.3/24", "address 10.0.9.2/24 of VLAN admins"],
    ["delete vlan admins", "address 10.0.9.2/24"],
    ["configure vlan admins tag 10", "the tag"],
    ["create vlan x; configure admins delete ports 49; configure admins add ports 49 tagged", "Line 2 removes"],
    ["disable ports 1,49", "disables port 49 of"],
    ["configure ports 49 auto off duplex full", "speed or duplex"],
    ["enable sharing 49 grouping 49-50", "how traffic passes"],
    ["enable stpd s0", "which ports forward"],
    ["configure iproute delete default 10.0.9.1", "route back"],
    ["configure iproute add blackhole 192.0.2.0/24", "route back"],
    ["disable ssh2", "SSH2 service"],
    ["configure ssh2 key", "host key"],
    ["configure access-profile noc add ipaddress 10.1.0.0/16", "access profile noc"],
    ["delete account netops", "the account"],
    ["create access-list wall ip destination any source any deny ports any", "access lists"],
    ["unconfigure switch", "factory defaults"],
    ["reboot", "restarts"],
  ])("%s", (commands, risk) => expect(risksOf(commands)).toContain(risk));

  it.each([
    "configure vlan staff delete ports 1",
    "configure vlan staff ipaddress 10.0.2.1/24",
    "disable ports 1-8",
    "configure vlan admins add ports 50 tagged",
    'configure ports 49 display-string "uplink"',
    "configure vlan admins name managers",
    "configure iproute add 172.16.0.0/16 10.0.1.9",
    "disable telnet",
    "delete account user",
    "save",
  ])("but not %s", (commands) => expect(risksOf(commands)).toBe(""));

  it("needs no route on its own subnet, and suspects every interface behind NAT", () => {
    expect(risksOf("configure iproute delete default 10.0.9.1", { local: "10.0.9.77" })).toBe("");
    expect(risksOf("disable ports 1", { local: "10.0.1.77" })).toContain("VLAN staff");
    expect(risksOf("disable ports 1", { remote: "198.51.100.1" })).toContain("VLAN staff");
  });
});
