import { expect, test } from "./support/test";

const vlan = (name, tag, address) =>
  [
    `create vlan ${name}`,
    `configure ${name} tag ${tag}`,
    `configure ${name} add ports 1-2 tagged`,
    address ? `configure ${name} ipaddress ${address}` : "",
  ].join("\n");

/** Two switches joined by ports 1 and 2. The console is left on the first. */
async function pair(ui, first, second) {
  const names = ["a", "b"].map((letter) => `${letter}-${Math.random().toString(36).slice(2, 8)}`);
  await ui.api("POST", "labs", {
    switches: [first, second].map((script, index) => ({
      name: names[index],
      model: "summit7i",
      config: `configure default delete ports all\n${script}`,
    })),
    cables: [1, 2].map((port) => ({ from: `${names[0]}/${port}`, to: `${names[1]}/${port}` })),
  });
  ui.name = names[0];
  return names;
}

test("an EAPS master blocks its secondary port", async ({ ui }) => {
  const vlans = `${vlan("beacon", 9)}\n${vlan("data", 10)}`;
  await pair(ui, vlans, vlans);
  await ui.open("configuration/eaps");
  await ui.add("New domain", {
    Name: "metro",
    Mode: "master",
    "Primary port": "1",
    "Secondary port": "2",
    "Control VLAN": "beacon",
    data: true,
    Enabled: true,
  });
  await ui.fill({ EAPS: true });
  await ui.expectAccessible();
  await ui.submit([
    'create eaps "metro"',
    'configure eaps "metro" mode master',
    'configure eaps "metro" primary port 1',
    'configure eaps "metro" secondary port 2',
    'configure eaps "metro" add control vlan "beacon"',
    'configure eaps "metro" add protect vlan "data"',
    'enable eaps "metro"',
    "enable eaps",
  ]);
  await ui.open("statistics/eaps");
  await expect(ui.row("Domains", "metro")).toContainText(/Complete.*2 · blocked/);
  await ui.expectAccessible();
});

test("an ESRP switch with the higher priority becomes master", async ({ ui }) => {
  const staff = vlan("staff", 10, "10.1.0.1/24");
  const [, other] = await pair(ui, staff, `${staff}\nenable esrp vlan staff`);
  await ui.open("configuration/esrp");
  await ui.add("Edit ESRP VLAN staff", { ESRP: true, Priority: 5 });
  await ui.tab("Tracking");
  await ui.add("Add failover", { VLAN: "staff", Tracks: "track-environment", "Failover priority": 1 });
  await ui.expectAccessible();
  await ui.tab("Ports");
  await ui.fill({ "Selected ports": "7", "Port mode": "host" });
  await ui.add("Edit port restart of VLAN staff", { "Restart ports": "2" });
  await ui.submit([
    'configure vlan "staff" add track-environment failover 1',
    'configure vlan "staff" add ports 2 tagged restart',
    'configure vlan "staff" esrp priority 5',
    "configure esrp port-mode host ports 7",
    'enable esrp vlan "staff"',
  ]);
  await ui.open("statistics/esrp");
  await expect(ui.row("VLANs", "staff")).toContainText("Master");
  await expect(ui.row("Neighbours", "staff")).toContainText(`${other}Slave`);
  await ui.expectAccessible();
});

test("a VRRP router stays backup while its tracked route is missing", async ({ ui }) => {
  await pair(ui, vlan("staff", 10, "10.1.0.2/24"), "");
  await ui.open("configuration/vrrp");
  await ui.add("New virtual router", { VLAN: "staff", VRID: 1, "Virtual addresses": "10.1.0.1", Priority: 120 });
  await ui.fill({ VRRP: true });
  await ui.expectAccessible();
  await ui.tab("Tracking");
  await ui.add("Track a route", { VLAN: "staff", Route: "10.5.0.0/24" });
  await ui.submit([
    'configure vlan "staff" add track-iproute 10.5.0.0/24',
    'configure vrrp add vlan "staff"',
    'configure vrrp vlan "staff" add backup vrid 1 10.1.0.1',
    'configure vrrp vlan "staff" vrid 1 priority 120',
    "enable vrrp",
  ]);
  await ui.open("statistics/vrrp");
  await expect(ui.row("Virtual routers", "staff")).toContainText(/Backup.*there is no route to 10.5.0.0\/24/);
  await ui.expectAccessible();
});
