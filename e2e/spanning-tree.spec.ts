import { expect, test } from "./support/test";

const RED = `configure default delete ports 1-4
create vlan red
configure red tag 10
configure red add ports 1-4 tagged`;

test("a new domain gets a VLAN, an ID, timers and port costs", async ({ ui, page }) => {
  await ui.addSwitch("summit48si", RED);
  await ui.open("configuration/spanning-tree");
  await expect(ui.row("Domains", "s0")).toContainText("Off");
  await ui.add("New domain", { Name: "east", "Bridge priority": 4096 });
  await expect(page.getByRole("heading", { name: "east", exact: true })).toBeVisible();
  await ui.tab("Member VLANs");
  await ui.add("Add VLAN", { VLAN: "red" });
  await ui.tab("Bridge and timers");
  await ui.fill({ "Domain ID": 10, "Hello time": 1 });
  await ui.tab("Ports");
  await ui.fill({ "Selected ports": "3-5" });
  await expect(ui.content).toContainText("east does not cover port 5.");
  await ui.fill({ "Path cost": 7, "Port mode": "pvst-plus" });
  await page.getByText("Run spanning tree").click();
  await ui.expectAccessible();
  await ui.submit([
    'create stpd "east"',
    'configure stpd "east" add vlan "red"',
    'configure stpd "east" tag 10',
    'configure stpd "east" priority 4096',
    'configure stpd "east" hellotime 1',
    'configure stpd "east" ports mode pvst-plus 3-4',
    'configure stpd "east" ports cost 7 3-4',
    'enable stpd "east"',
  ]);
  await expect(ui.row("Domains", "east")).toContainText(/Running.*This switch/);
});

test("a VLAN's form moves it between domains", async ({ ui }) => {
  await ui.addSwitch("summit48si", `${RED}\ncreate stpd east\nconfigure s0 add vlan red\nconfigure s0 ports cost 9 1`);
  await ui.open("configuration/vlans");
  await ui.press("Edit VLAN red");
  await ui.fill({ "Spanning tree domain": "None" }, ui.dialog);
  await expect(ui.commands).toHaveText(['configure stpd "s0" delete vlan "red"']);
  await ui.fill({ "Spanning tree domain": "s0" }, ui.dialog);
  await expect(ui.pending).toContainText("Nothing yet");
  await ui.fill({ "Spanning tree domain": "east" }, ui.dialog);
  await ui.press("Done", ui.dialog);
  await ui.submit(['configure stpd "s0" delete vlan "red"', 'configure stpd "east" add vlan "red"']);
  await expect(ui.row("VLANs", "red")).toContainText("east");
});

test("statistics show the root and each port's cost", async ({ ui }) => {
  await ui.addSwitch("summit48si", "configure s0 priority 4096\nconfigure s0 ports cost 77 2\nenable stpd s0");
  await ui.open("statistics/spanning-tree");
  await expect(ui.row("Domains", "s0")).toContainText(/Running.*This switch/);
  await expect(ui.content.getByRole("group", { name: "Root", exact: true })).toContainText(/10:00(:\w\w){6}/);
  await expect(ui.row("Ports of s0", "2")).toContainText(/Disabled.*802\.1D77/);
  await ui.expectAccessible();
});

test("the page opens on the running domain, with its root and its blocked uplink", async ({ ui }) => {
  await ui.open("configuration/spanning-tree");
  await expect(ui.content).toContainText("The root is demo-core, through port 49 at a cost of 4.");
  await expect(ui.port(49)).toHaveAccessibleName(/forwarding, root port/);
  await expect(ui.port(50)).toHaveAccessibleName(/blocking, alternate port/);
});

test("the VLAN table stays inside its card with long values", async ({ ui, page }) => {
  await page.setViewportSize({ width: 1440, height: 900 });
  await ui.addSwitch("summit48si", "create vlan engineering_workstations_east\ncreate stpd building_north");
  await ui.run(
    "configure engineering_workstations_east tag 40",
    "configure engineering_workstations_east add ports 1-3,5,7,9,11-13,15,17,21-23,31-39 tagged",
  );
  await ui.open("configuration/vlans");
  const values = { Tag: 4000, "IP address": "192.168.100.254/24", "Spanning tree domain": "building_north" };
  await ui.add("Edit VLAN engineering_workstations_east", values);
  await expect(ui.commands).toHaveCount(3);
  const scroller = page.getByRole("group", { name: "VLANs table" });
  expect(await scroller.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
});
