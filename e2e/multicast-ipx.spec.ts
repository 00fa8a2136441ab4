import { expect, test } from "./support/test";

const unique = (name) => `${name}-${Math.random().toString(36).slice(2, 8)}`;

test("PIM is set up on its page, and routes a feed to a host that joins", async ({ ui }) => {
  const [name, camera, screen] = ["router", "camera", "screen"].map(unique);
  const config = `configure default delete ports 1-2
    create vlan studio
    configure studio add ports 1
    configure studio ipaddress 10.71.0.1/24
    create vlan lobby
    configure lobby add ports 2
    configure lobby ipaddress 10.72.0.1/24
    enable ipforwarding
    configure pim add vlan studio sparse
    create access-profile feeds type ipaddress
    configure feeds add ipaddress 239.71.0.0/16`;
  await ui.api("POST", "labs", {
    switches: [{ name, model: "summit48si", config }],
    hosts: [
      { name: camera, at: `${name}/1`, ip: "10.71.0.9/24" },
      { name: screen, at: `${name}/2`, ip: "10.72.0.9/24", groups: ["239.71.0.2"] },
    ],
    flows: [{ from: camera, to: "239.71.0.1", protocol: "udp", mbps: 4 }],
  });
  ui.name = name;

  await ui.open("configuration/multicast");
  await ui.fill({ "Strict router ports": true });
  await ui.expectAccessible();
  await ui.tab("PIM");
  await ui.press("Forward multicast on all");
  await ui.fill({ PIM: true });
  await ui.add("Edit PIM interface lobby", { Mode: "sparse" });
  await ui.tab("Rendezvous points");
  await ui.add("Add candidate", { VLAN: "studio", Groups: "feeds", Priority: 30 });
  await ui.add("Stand for election", { VLAN: "studio" });
  await ui.expectAccessible();
  await ui.submit([
    "enable igmp snooping forward-mcrouter-only",
    'enable ipmcforwarding vlan "lobby"',
    'enable ipmcforwarding vlan "studio"',
    'configure pim add vlan "lobby" sparse',
    'configure pim crp vlan "studio" "feeds" 30',
    'configure pim cbsr vlan "studio"',
    "enable pim",
  ]);

  await ui.open("statistics/multicast");
  await expect(ui.row("Multicast traffic", "239.71.0.1")).toContainText("Pruned");

  await ui.open("statistics/topology?tab=hosts");
  await ui.press(`Edit host ${screen}`);
  await ui.fill({ "Multicast groups": "239.71.0.2, 10.0.0.1" }, ui.dialog);
  await ui.press("Apply", ui.dialog);
  await expect(ui.dialog.getByLabel("Multicast groups")).toHaveAttribute("aria-invalid", "true");
  await ui.fill({ "Multicast groups": "239.71.0.2, 239.71.0.1" }, ui.dialog);
  await ui.press("Apply", ui.dialog);
  await expect(ui.dialog).toBeHidden();

  await ui.open("statistics/multicast");
  await expect(ui.row("Multicast traffic", "239.71.0.1")).toContainText("2 (lobby)");
  await ui.expectAccessible();
});

test("a VLAN gets a NetID, and learns a neighbour's IPX service", async ({ ui }) => {
  const [near, far] = ["near", "far"].map(unique);
  const config = "configure default xnetid a1 enet_8022\nconfigure ipxservice add 4 ledger a1 02:00:00:00:00:01 451 1";
  await ui.api("POST", "labs", {
    switches: [
      { name: near, model: "summit48si" },
      { name: far, model: "summit48si", config },
    ],
    cables: [{ from: `${near}/49`, to: `${far}/49` }],
  });
  ui.name = near;

  await ui.open("configuration/ipx");
  await ui.add("Add network", { VLAN: "Default", NetID: "A1", Encapsulation: "enet_8022" });
  await ui.tab("Static routes and services");
  await ui.add("Add route", {
    Destination: "default",
    "Next hop's NetID": "a1",
    "Next hop's node": "02:00:00:00:00:02",
    Hops: 2,
    Ticks: 3,
  });
  await ui.expectAccessible();
  await ui.submit([
    'configure vlan "Default" xnetid 000000a1 enet_8022',
    "configure ipxroute add default 000000a1 02:00:00:00:00:02 2 3",
  ]);

  await ui.open("statistics/ipx");
  await expect(ui.row("IPX routes", "default")).toContainText("Static");
  await expect(ui.row("IPX services", "ledger")).toContainText("SAP");
  await ui.expectAccessible();
});
