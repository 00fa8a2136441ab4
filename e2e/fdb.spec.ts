import { expect, test } from "./support/test";

test("permanent entries, MAC address security and learning", async ({ ui, page }) => {
  await ui.addSwitch("summit48si", "create vlan red\nconfigure red tag 10\nconfigure red add ports 2 tagged");
  await ui.open("configuration/fdb");
  await ui.add("New entry", { "MAC address": "00:04:96:00:00:01", VLAN: "red", Ports: 2, Type: "blackhole" });
  await ui.tab("MAC address security");
  await ui.fill({ "Selected ports": "1-2", "Learning limit": 3 });
  await expect(ui.port(2)).toHaveAccessibleName("Port 2, limit of 3 in Default, limit of 3 in red");
  await ui.fill({ VLAN: "red" });
  await page.getByText("Locked", { exact: true }).click();
  await ui.expectAccessible();
  await ui.tab("Aging and learning");
  await ui.fill({ "Aging time": 600, "Selected ports": "7-8", Learning: "flood" });
  await ui.submit([
    "configure fdb agingtime 600",
    'create fdbentry 00:04:96:00:00:01 vlan "red" blackhole',
    "disable learning flood-list ports 7-8",
    'configure ports 1-2 vlan "Default" limit-learning 3',
    'configure ports 2 vlan "red" lock-learning',
  ]);
});

test("statistics start from the filter in the address, and clear the FDB", async ({ ui }) => {
  const entries = ["01 vlan default ports 5", "02 vlan default blackhole"];
  await ui.addSwitch("summit48si", entries.map((entry) => `create fdbentry 00:04:96:00:00:${entry}`).join("\n"));
  await ui.open("statistics/fdb?filter=00:04:96:00:00:02");
  await expect(ui.row("Addresses", "00:04:96:00:00:02")).toContainText("Blackhole, permanent");
  await expect(ui.row("Addresses", "00:04:96:00:00:01")).toHaveCount(0);
  await ui.expectAccessible();
  await ui.press("Clear FDB");
  await ui.fill({ Forget: "Dynamic entries in Default" }, ui.dialog);
  await expect(ui.dialog).toContainText('clear fdb vlan "Default"');
  await ui.press("Clear", ui.dialog);
  await expect(ui.content).toContainText("Request was submitted successfully.");
});
