import { expect, test } from "./support/test";

test("a VLAN's rate is shown whole and by port", async ({ ui }) => {
  await ui.open("statistics/vlans");
  await expect(ui.row("VLAN counters", "staff")).toContainText(/\d Mb\/s/);
  await ui.row("VLAN counters", "voice").click();
  await expect(ui.row("voice by port", "25")).toContainText(/Phone 201[\d.]+ kb\/s/);
  await ui.expectAccessible();
});

test("a monitored port is listed before it has carried anything", async ({ ui }) => {
  await ui.addSwitch("summit48si", "configure ports 3 monitor vlan default");
  await ui.open("statistics/vlans");
  await expect(ui.row("Per-port VLAN monitors", "3")).toContainText("Default0 b/s");
});
