import { expect, test } from "./support/test";

const ADDRESS = "configure vlan default ipaddress 10.0.1.1/24";
const choose = (ui, name) => ui.page.getByRole("radio", { name, exact: true }).click();

test("network login is set on ports, with its banner and DHCP server", async ({ ui }) => {
  await ui.addSwitch("summit48si", ADDRESS);
  await ui.open("configuration/network-login");
  await ui.fill({ "Selected ports": "1-4" });
  await choose(ui, "Login required");
  await expect(ui.commands).toHaveCount(1);
  await choose(ui, "Open");
  await expect(ui.pending).toContainText("Nothing yet");
  await choose(ui, "Login required");
  await ui.expectAccessible();
  await ui.submit(['enable netlogin ports 1-4 vlan "Default"']);

  await ui.tab("Settings");
  await ui.fill({ "Network login banner": "Guests welcome" });
  await ui.expectAccessible();
  await ui.tab("DHCP server");
  await ui.fill({ "Selected ports": "1-2", "Address range": "10.0.1.20-10.0.1.99" });
  await choose(ui, "DHCP on");
  await ui.submit([
    "configure banner netlogin Guests welcome",
    'configure vlan "Default" dhcp-address-range 10.0.1.20 - 10.0.1.99',
    'enable dhcp ports 1-2 vlan "Default"',
  ]);

  await ui.tab("Clients and leases");
  await expect(ui.row("Clients", "2")).toContainText(/No client.*On$/);
  await expect(ui.row("Clients", "3")).toContainText(/No client.*Off$/);
  await ui.expectAccessible();
});

test("DoS protection is switched on, with trusted uplinks", async ({ ui }) => {
  await ui.addSwitch();
  await ui.open("configuration/dos-protection");
  await ui.fill({ "DoS protection": "simulated", "Alert threshold": 5000, "Filter by source": true });
  await ui.expectAccessible();
  await ui.tab("Ports");
  await ui.fill({ "Selected ports": "49-50" });
  await ui.content.getByText("Trusted", { exact: true }).click();
  await ui.expectAccessible();
  await ui.submit([
    "configure cpu-dos-protect alert-threshold 5000",
    "configure cpu-dos-protect filter-type-allowed destination source",
    "configure cpu-dos-protect trusted-ports add 49-50",
    "enable cpu-dos-protect simulated",
  ]);
});

test("a RADIUS server is added with its secret, which is not shown back", async ({ ui }) => {
  await ui.addSwitch("summit48si", ADDRESS);
  await ui.open("configuration/authentication");
  await ui.add("Add the primary RADIUS server", { Server: "192.0.2.7", "Shared secret": "tangerine" });
  await ui.fill({ RADIUS: true }, ui.content.getByRole("group", { name: "RADIUS service" }));
  await ui.submit([
    "configure radius primary server 192.0.2.7 1645 client-ip 10.0.1.1",
    'configure radius primary shared-secret "tangerine"',
    "enable radius",
  ]);

  await expect(ui.row("RADIUS servers", "Primary")).toContainText("Set");
  await ui.press("Edit the primary RADIUS server");
  await expect(ui.dialog.getByLabel("Shared secret")).toHaveValue("");
  expect(await ui.page.content()).not.toContain("tangerine");
  await ui.expectAccessible();
  await ui.fill({ "Shared secret": "second thoughts" }, ui.dialog);
  await expect(ui.commands).toHaveCount(1);
  await ui.press("Cancel", ui.dialog);
  await expect(ui.commands).toHaveCount(0);

  await ui.tab("Servers by session");
  await ui.add("Choose servers", { Sessions: "netlogin", "Primary server": "192.0.2.7" });
  await ui.submit(["configure auth netlogin radius primary 192.0.2.7"]);

  await ui.tab("RADIUS");
  await ui.press("Delete the primary RADIUS server");
  await ui.press("Delete", ui.dialog);
  await expect(ui.commands).toHaveText(["unconfigure radius server primary"]);
});
