import { readFileSync } from "node:fs";
import { expect, test } from "./support/test";

test("a bulk edit touches only the fields that were set", async ({ ui, page }) => {
  await ui.addSwitch("summit48si", 'configure ports 1 display-string "printer"\ndisable edp ports 2');
  await ui.open("configuration/ports");
  await ui.fill({ "Selected ports": "1-4" });
  await expect(page.getByLabel("Description", { exact: true })).toHaveAttribute("placeholder", "Mixed");
  await ui.fill({ "Speed and duplex": "100 full", "Jumbo frames": true });
  await ui.expectAccessible();
  await ui.submit(["configure ports 1-4 auto off speed 100 duplex full", "enable jumbo-frame ports 1-4"]);

  await ui.fill({ Description: 'the "old" one' });
  await expect(page.getByLabel("Description", { exact: true })).toHaveAccessibleDescription(
    /cannot quote a double quote/,
  );
});

test("load sharing, mirroring and redundant ports", async ({ ui }) => {
  await ui.addSwitch("summit7i");
  await ui.open("configuration/ports?tab=load-sharing");
  await ui.add("New group", { "Master port": "1", Ports: "1-2", Algorithm: "address-based" });
  await ui.tab("Mirroring");
  await ui.press("Choose the port");
  await ui.press("Pick on the faceplate");
  await ui.port(9).click();
  await ui.press("Use selection");
  await ui.press("Done");
  await ui.add("Add filter", { VLAN: "Default" });
  await ui.tab("Redundant ports");
  await ui.add("New pair", { "Primary port": "5", "Redundant port": "6" });
  await ui.submit([
    'configure vlan "Default" delete ports 2,9',
    "enable sharing 1 grouping 1-2 algorithm address-based",
    "enable mirroring to port 9",
    'configure mirroring add vlan "Default"',
    "configure ports 5 redundant 6",
  ]);
});

test("a chassis gets a module, and loses it after a warning", async ({ ui }) => {
  await ui.addSwitch("alpine3804");
  await ui.open("configuration/slots");
  await ui.fill({ "Module in slot 2": "gm4x" });
  await expect(ui.port("2:4")).toBeVisible();
  await ui.expectAccessible();
  await ui.submit(["configure slot 2 module gm4x"]);
  await ui.fill({ "Module in slot 2": "null" });
  await expect(ui.dialog).toContainText("2:1-2:4");
  await ui.press("Clear slot");
  await ui.submit(["clear slot 2"]);
});

test("configuration offers a preconfigured module, and statistics only inserted ones", async ({ ui, page }) => {
  ui.name = "demo-core";
  const options = page.getByLabel("Slot", { exact: true }).locator("option");
  await ui.open("configuration/ports");
  await expect(options).toContainText(["Slot 1", "Slot 5"]);
  await ui.open("statistics/ports");
  await expect(ui.row("Port counters", "1:1")).toBeVisible();
  await expect(options.filter({ hasText: "Slot 5" })).toHaveCount(0);
  await ui.fill({ Slot: "2" });
  await expect(ui.row("Port counters", "1:1")).toHaveCount(0);
});

test("the statistics pages put the ports that matter first", async ({ ui, page }) => {
  const firstRow = (table) => page.getByRole("table", { name: table }).getByRole("row").nth(1);
  await ui.open("statistics/port-errors");
  // The demo's port 22 has a duplex mismatch.
  await expect(ui.port(22)).toHaveAccessibleName(/errors/);
  await ui.expectAccessible();
  await ui.navigate("Statistics", "Port Collisions");
  await expect(firstRow("Port collisions")).toContainText(/^22.*half[1-9]/);
  await ui.expectAccessible();
  await ui.navigate("Statistics", "Port Utilization");
  await expect(firstRow("Port utilization")).toContainText(/100 Mb\/s.*[1-9]\d\.\d%/);
  await ui.expectAccessible();

  await ui.navigate("Statistics", "Ports");
  await ui.expectAccessible();
  const downloading = page.waitForEvent("download");
  await ui.press("CSV");
  const lines = readFileSync(await (await downloading).path(), "utf8")
    .trim()
    .split("\r\n");
  expect(lines[0]).toBe(
    "Port,Description,Link Status,Tx Packets,Tx Bytes,Rx Packets,Rx Bytes,Rx Broadcast,Rx Multicast",
  );
  expect(lines).toHaveLength(51);
});

test("counters can be cleared", async ({ ui }) => {
  ui.name = "clearing";
  const hosts = [1, 2].map((port) => ({ name: `clearing-${port}`, at: `clearing/${port}`, ip: `10.0.0.${port}/24` }));
  const flows = [{ from: "clearing-1", to: "clearing-2", protocol: "udp", port: 5000, mbps: 10 }];
  await ui.api("POST", "labs", { switches: [{ name: ui.name, model: "summit7i" }], hosts, flows });
  await ui.open("statistics/ports");
  await expect(ui.row("Port counters", "1")).toContainText(/\d,\d{3}/);
  await ui.run("disable ports all");
  await ui.press("Clear counters");
  await ui.press("Clear", ui.dialog);
  await expect(ui.row("Port counters", "1")).toContainText(/Disabled000000$/);
});
