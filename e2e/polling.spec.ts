import { expect, test } from "./support/test";

test("a live switch's statistics are polled, and say why when there are none", async ({ ui, page }) => {
  await ui.addSwitch("summit200-24", 'create account admin "netops" "tr0ub4dor"\ndisable ports 2');
  const device = `switches/${ui.name}`;
  const { telnet, snmp } = await ui.api("PUT", `${device}/access`, { telnet: 0, snmp: 0 });
  ui.name = `${ui.name}-live`;
  const login = { address: "127.0.0.1", transport: "telnet", port: telnet, username: "netops", password: "tr0ub4dor" };
  await ui.api("POST", "live-switches", { name: ui.name, ...login, snmpPort: snmp });

  await ui.open("statistics/port-errors");
  const row = ui.row("Port errors", "2");
  await expect(page.getByText("No SNMP community was given")).toBeVisible();
  await expect(row).toHaveText(/^2\W*Unknown–+$/);

  await ui.api("PATCH", `switches/${ui.name}/live`, { community: "public" });
  await expect(page.getByText("Polled by SNMP v2c every 10 seconds")).toBeVisible();
  // The dashes are the counters that only RMON has, which is off.
  await expect(row).toHaveText(/^2\W*Disabled000–––000$/);
  await expect(ui.content.getByText(/simulated/i)).toHaveCount(0);
  await ui.expectAccessible();

  await ui.api("POST", `${device}/batches`, { commands: ["disable snmp access"] });
  await expect(page.getByText("The switch is not answering SNMP")).toBeVisible({ timeout: 60_000 });
  await expect(row).toContainText("Unknown");
  await ui.api("DELETE", `switches/${ui.name}`);
  await ui.api("DELETE", device);
});
