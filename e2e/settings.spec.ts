import { RADIUS_SECRET, RadiusStandIn } from "../lib/remote/testing/radius-server";
import { TftpStandIn } from "../lib/remote/testing/tftp-server";
import { UdpServer } from "../lib/remote/testing/udp";
import { PASSWORD } from "../lib/server/testing/api-client";
import { expect, test } from "./support/test";

let standIn;
test.afterEach(async ({ ui }) => {
  await ui.api("PUT", "settings", { destinations: [] });
  await ui.api("PUT", "radius", { enabled: false });
  await standIn?.close();
  standIn = undefined;
});

test("a syslog host is sent to once it is allowed", async ({ ui, page }) => {
  standIn = await new UdpServer().start();
  const config =
    "configure syslog add 127.0.0.1 local0\nenable syslog\nconfigure snmp add trapreceiver 127.0.0.1 community public";
  await ui.addSwitch("summit48si", config);
  await ui.open("configuration/logging");
  const host = ui.row("Syslog hosts", "127.0.0.1");
  await expect(host).toContainText("Not allowed");
  await ui.content.getByRole("link", { name: "Settings" }).click();

  await ui.press("Allow a destination");
  await ui.fill({ "IP address": "logs.example.com", "UDP port": standIn.port }, ui.dialog);
  await ui.press("Allow", ui.dialog);
  await expect(ui.dialog.getByLabel("IP address")).toHaveAccessibleDescription(/^Give an IP address/);
  await ui.fill({ "IP address": "127.0.0.1" }, ui.dialog);
  await ui.press("Allow", ui.dialog);
  await expect(ui.row("Allowed destinations", "Syslog")).toContainText(`${standIn.port}`);
  await expect(ui.dialog).toBeHidden();
  await ui.expectAccessible();

  await ui.run("create vlan heard");
  await expect.poll(() => standIn.texts.join()).toContain("admin: create vlan heard");
  await ui.open("configuration/logging");
  await expect(host).toContainText(`To port ${standIn.port}`);
  await ui.open("configuration/snmp?tab=traps");
  await expect(ui.row("Trap receivers", "127.0.0.1")).toContainText("Not allowed");

  await page.goto(ui.url);
  await page.getByRole("link", { name: "Settings" }).click();
  await ui.press(`Remove Syslog to 127.0.0.1:${standIn.port}`);
  await ui.press("Remove", ui.dialog);
  await expect(ui.content).toContainText("None, so an imported configuration");
});

test("a configuration goes to a TFTP server and comes back", async ({ ui }) => {
  standIn = await new TftpStandIn().start();
  await ui.api("PUT", "settings", { destinations: [{ service: "tftp", address: "127.0.0.1", port: standIn.port }] });
  await ui.addSwitch("summit48si", "create vlan kept");
  const before = await ui.exported();
  await ui.open("support/transfer?tab=tftp");
  await ui.press("Start transfer");
  await expect(ui.content).toContainText(/Uploaded [\d,]+ bytes/);
  await ui.expectAccessible();

  standIn.files.set("my change", Buffer.from("create vlan one\ncreate vlan kept\n"));
  await ui.fill({ Transfer: "incremental", "File name": "my change" });
  await ui.press("Start transfer");
  await expect(ui.content.getByRole("alert")).toContainText(/1 error.*Line 2:/s);

  await ui.run("delete vlan kept");
  await ui.fill({ Transfer: "complete", "File name": `${ui.name}.cfg` });
  await ui.press("Start transfer");
  await ui.press("Download and reboot", ui.dialog);
  await expect(ui.content).toContainText("Rebooted with the downloaded configuration.");
  expect(await ui.exported()).toBe(before);
});

test("RADIUS is saved only after an administrator got in, who then has no password to change", async ({ ui, page }) => {
  standIn = await new RadiusStandIn().start();
  standIn.users = { ann: { password: "hers", serviceType: 6 }, bob: { password: "his" } };
  await page.goto(`${ui.url}/settings?tab=radius`);
  const save = page.getByRole("button", { name: "Save" });
  await ui.fill({ "Ask RADIUS when an operator signs in": true, "RADIUS user name": "bob", "RADIUS password": "his" });
  const primary = page.getByRole("group", { name: "Primary server" });
  await ui.fill({ "IP address": "127.0.0.1", "UDP port": standIn.port, Timeout: 30 }, primary);
  await ui.press("Test");
  await expect(primary).toContainText("Give the shared secret");
  await ui.fill({ "Shared secret": RADIUS_SECRET }, primary);
  await ui.press("Test");
  await expect(ui.content).toContainText("accepts this name as a user");
  await expect(save).toBeDisabled();
  await ui.fill({ "RADIUS user name": "ann", "RADIUS password": "hers" });
  await ui.press("Test");
  await expect(save).toBeEnabled();
  await ui.expectAccessible();
  await save.click();
  await expect(ui.content).toContainText("It is on.");

  await ui.api("POST", "session", { username: "ann", password: "hers" });
  await page.goto(`${ui.url}/settings?tab=operators`);
  await expect(ui.row("Console operators", "ann")).toContainText("RADIUS");
  await ui.press("ann");
  await expect(page.getByRole("menuitem", { name: "Settings" })).toBeVisible();
  await expect(page.getByRole("menuitem", { name: "Change password…" })).toHaveCount(0);
});

test("a user makes, uses and revokes a token, and sees no other setting", async ({ ui, page, request }) => {
  await ui.api("POST", "operators", { username: "scraper", password: PASSWORD, level: "user" });
  await ui.api("POST", "session", { username: "scraper", password: PASSWORD });
  await page.goto(ui.url);
  await ui.press("scraper");
  await page.getByRole("menuitem", { name: "API tokens" }).click();
  await expect(page.getByRole("tab")).toHaveText(["API tokens"]);
  await ui.press("New token");
  await ui.fill({ Name: "graphs" }, ui.dialog);
  await ui.press("Make token", ui.dialog);
  const token = await ui.dialog.getByRole("group", { name: "Token" }).innerText();
  await ui.expectAccessible();
  await ui.press("Close", ui.dialog);
  await expect(page.getByRole("button", { name: "New token" })).toBeFocused();

  const status = async () =>
    (await request.get(`${ui.url}/api/switches`, { headers: { authorization: `Bearer ${token}` } })).status();
  expect(await status()).toBe(200);
  await expect(ui.row("API tokens", "graphs")).not.toContainText("Never");
  await ui.press("Revoke token graphs");
  await ui.press("Revoke", ui.dialog);
  await expect.poll(status).toBe(401);
  await ui.api("POST", "session", { username: "admin", password: PASSWORD });
});
