import { expect, test } from "./support/test";

/** Two routers on one cable, each with a subnet of its own. The tests work on the first, and only the second routes. */
async function addPair(ui, protocol) {
  const id = Math.random().toString(36).slice(2, 8);
  const router = (number, more = "") => ({
    name: `router${number}-${id}`,
    model: "summit48si",
    config: `configure default delete ports 49
      create vlan link
      configure link add ports 49
      configure link ipaddress 10.0.0.${number}/24
      create vlan site
      configure site ipaddress 10.${number}.0.1/24
      enable loopback-mode vlan site
      enable ipforwarding
      ${more}`,
  });
  const switches = [router(1), router(2, `configure ${protocol} add vlan all\nenable ${protocol}`)];
  const cables = [{ from: `${switches[0].name}/49`, to: `${switches[1].name}/49` }];
  await ui.api("POST", "labs", { switches, cables, hosts: [], flows: [] });
  ui.name = switches[0].name;
}

test("RIP is set up on its page, and learns a neighbour's subnet", async ({ ui }) => {
  await addPair(ui, "rip");
  await ui.open("configuration/rip");
  await ui.press("Run on all");
  await ui.fill({ RIP: true });
  await ui.expectAccessible();
  await ui.tab("Redistribution");
  await ui.add("Export routes", { Source: "static", Cost: 3 });
  await ui.fill({ "Advertise a default route": true, Cost: 2 });
  await ui.submit([
    'configure rip add vlan "link"',
    'configure rip add vlan "site"',
    "enable rip export static cost 3 tag 0",
    "enable rip originate-default cost 2",
    "enable rip",
  ]);
  await ui.fill({ "Advertise a default route": false });
  await ui.submit(["disable rip originate-default"]);

  await ui.open("statistics/rip");
  await expect(ui.row("RIP peers", "10.0.0.2")).toContainText("link");
  await expect(ui.row("RIP routes", "10.2.0.0/24")).toContainText("10.0.0.2");
  await ui.expectAccessible();
});

test("OSPF is set up on its page, and finds a neighbour", async ({ ui }) => {
  await addPair(ui, "ospf");
  await ui.open("configuration/ospf?tab=areas");
  await ui.add("New area", { "Area ID": "0.0.0.5", Type: "stub", "Default route cost": 10 });
  await ui.expectAccessible();
  await ui.tab("Interfaces");
  await ui.press("Run on all");
  await ui.press("Edit OSPF interface site");
  await ui.fill({ Area: "0.0.0.5" }, ui.dialog);
  await ui.press("Done", ui.dialog);
  await ui.fill({ OSPF: true });
  await ui.submit([
    "create ospf area 0.0.0.5",
    "configure ospf area 0.0.0.5 stub summary stub-default-cost 10",
    'configure ospf add vlan "link" area 0.0.0.0',
    'configure ospf add vlan "site" area 0.0.0.5',
    "enable ospf",
  ]);

  await ui.open("statistics/ospf");
  await expect(ui.row("OSPF neighbours", "10.2.0.1")).toContainText("Full");
  await ui.expectAccessible();
  await ui.tab("Routes");
  await expect(ui.row("OSPF routes", "10.2.0.0/24")).toContainText("OSPF intra-area");
});

test("OSPF authentication is set by VLAN, area or virtual link", async ({ ui }) => {
  await ui.addSwitch(
    "summit48si",
    `create vlan east
    create vlan west
    create ospf area 0.0.0.1
    configure ospf add vlan east area 0.0.0.1
    configure ospf add vlan west area 0.0.0.1
    configure ospf vlan east authentication encrypted simple-password opaque
    configure ospf add virtual-link 10.0.0.9 0.0.0.1`,
  );
  const filterBy = (name) => ui.page.getByRole("radio", { name }).click();
  await ui.open("configuration/ospf?tab=authentication-and-timers");
  await ui.fill({ VLAN: "east", "Simple password": "fresh" });
  await expect(ui.commands).toHaveText([/^configure ospf vlan "east" authentication simple-password /]);
  await ui.submit();

  await filterBy("Area");
  await ui.fill({ Method: "md5", "MD5 key": "shared" });
  await ui.expectAccessible();
  await filterBy("Virtual link");
  await ui.fill({ "Hello interval": 5 });
  await ui.submit([
    /^configure ospf vlan "east" authentication md5 1 /,
    /^configure ospf vlan "west" authentication md5 1 /,
    "configure ospf virtual-link 10.0.0.9 0.0.0.1 timer 5 1 5 40",
  ]);
  expect(await ui.exported()).toMatch(/"west" authentication md5 1 "?shared/);
});

test("a Basic switch says that OSPF needs Full L3", async ({ ui }) => {
  await ui.addSwitch("summit48si", "", { license: "basic" });
  for (const path of ["configuration/ospf", "statistics/ospf"]) {
    await ui.open(path);
    await expect(ui.content).toContainText("OSPF needs the Full L3 licence");
    await expect(ui.content.getByRole("tab")).toHaveCount(0);
    const link = ui.content.getByRole("link", { name: "Enter a licence key" });
    await expect(link).toHaveAttribute("href", `/switches/${ui.name}/configuration/license`);
  }
  await ui.expectAccessible();
});
