import { expect, test } from "./support/test";

async function find(ui, text) {
  await ui.page.keyboard.press("Control+k");
  await ui.page.keyboard.type(text);
  await expect(ui.dialog.getByRole("textbox")).toHaveValue(text);
  return ui.dialog.getByRole("menuitem");
}

async function go(ui, text, first, address) {
  await expect((await find(ui, text)).first()).toContainText(first);
  await ui.page.keyboard.press("Enter");
  await expect(ui.page).toHaveURL(address);
  await expect(ui.page.getByRole("dialog", { name: "Search" })).toBeHidden();
}

test("Ctrl-K finds pages, ports, VLANs, hosts and switches", async ({ ui, page }) => {
  await ui.open();
  await go(ui, "reception", "Port 12", /configuration\/ports\?ports=12$/);
  await expect(page.getByLabel("Selected ports")).toHaveValue("12");
  await go(ui, "3", "Port 3", /ports=3$/);
  await expect(page.getByLabel("Selected ports")).toHaveValue("3");
  await go(ui, "tag 30", "VLAN voice", /configuration\/vlans\?vlan=voice$/);
  await go(ui, "10.0.99.77", "VLAN netmgmt", /vlan=netmgmt$/);
  await go(ui, "path tr", "Path Trace", /statistics\/path-trace$/);
  await go(ui, "10.0.50.21", "files", /demo-datacentre\/statistics\/topology/);
  await expect(page.getByRole("group", { name: "Selection" })).toContainText("10.0.50.21/24");
  await go(ui, "demo-core", "demo-core", /switches\/demo-core$/);
  await expect(page.getByRole("heading", { level: 1, name: "Overview" })).toBeVisible();

  const { value: arp } = await ui.api("GET", "switches/demo-core/readings/arpTable");
  const { mac, ip } = arp.find((entry) => entry.ip === "10.0.50.21");
  await find(ui, mac.replaceAll(":", "").toUpperCase());
  await expect(ui.dialog.getByRole("group", { name: "FDB entries" })).toContainText(mac);
  await expect(ui.dialog.getByRole("group", { name: "ARP entries" })).toContainText(ip);
  await ui.expectAccessible();
  await page.keyboard.press("Escape");
  await expect(ui.dialog).toBeHidden();
  await go(ui, mac, mac, /statistics\/fdb\?filter=/);
  await expect(page.getByRole("searchbox").first()).toHaveValue(mac);
  await go(ui, ip, ip, /statistics\/ip-arp\?filter=/);
  await expect(page.getByRole("searchbox").first()).toHaveValue(ip);
});

test("a user is led to statistics only", async ({ ui }) => {
  const account = { username: "searcher", password: "only here to look" };
  await ui.api("POST", "operators", { ...account, level: "user" });
  await ui.api("POST", "session", account);
  await ui.open();
  await go(ui, "reception", "Port 12", /statistics\/ports\?ports=12$/);
  await go(ui, "voice", "VLAN voice", /statistics\/vlans\?vlan=voice$/);
  await expect((await find(ui, "port")).first()).toContainText("Statistics");
  await expect(ui.dialog).not.toContainText("Configuration");
});
