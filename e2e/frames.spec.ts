import { PASSWORD } from "../lib/server/testing/api-client";
import { expect, test } from "./support/test";

test("choosing a task changes the options, not the content", async ({ ui, page }) => {
  await ui.open("configuration/vlans");
  await ui.press("Statistics");
  await expect(page.getByRole("link", { name: "Port Errors" })).toBeVisible();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Virtual LAN");
  await page.getByRole("link", { name: "Help for this page" }).click();
  await expect(ui.content).toContainText("create vlan <name>");
  await ui.fill({ "Search the commands": "ip-mtu" });
  await expect(ui.content.getByRole("listitem")).toHaveText([
    /configure ip-mtu <mtu> vlan <vlan name>.*1500 to 9194 bytes/,
  ]);
  await ui.expectAccessible();
});

test("switches are added, cloned, renamed and deleted", async ({ ui, page }) => {
  await page.goto(ui.url);
  await ui.expectAccessible();
  await ui.press("Add a switch");
  await ui.fill({ Name: "demo-core", Model: "summit1i" }, ui.dialog);
  await ui.press("Add switch");
  await expect(page.getByLabel("Name", { exact: true })).toHaveAccessibleDescription(
    /already a switch called demo-core/,
  );
  await ui.fill({ Name: "edge" }, ui.dialog);
  await ui.press("Add switch");
  await expect(page.getByRole("listbox", { name: "Ports of the Summit1i" }).getByRole("option")).toHaveCount(8);
  await ui.expectAccessible();

  await page.getByRole("link", { name: "Belvedere" }).click();
  await ui.press("Clone edge");
  await ui.press("Clone", ui.dialog);
  await ui.press("Rename edge-copy");
  await ui.fill({ "New name": "edge2" }, ui.dialog);
  await ui.press("Rename", ui.dialog);
  await ui.press("Delete edge");
  await ui.press("Delete switch");
  await expect(page.getByRole("link", { name: /^edge/ })).toHaveText(["edge2"]);
});

test("among many switches, the picker finds one by typing and keeps the page", async ({ ui, page }) => {
  const names = Array.from({ length: 20 }, (_, index) => `many-${index}`);
  await ui.api("POST", "labs", { switches: names.map((name) => ({ name, model: "summit1i" })) });
  await ui.open("statistics/ports");
  await expect(ui.content).toContainText("Updated every 2 seconds");
  await ui.press(ui.name);
  await expect(page.getByRole("menuitem")).toHaveCount(16);
  await ui.expectAccessible();
  await page.keyboard.type("many-19");
  await expect(page.getByRole("menuitem")).toHaveText([/^many-19/, "All switches…"]);
  await expect(page.getByRole("menuitem").first()).toHaveAttribute("data-focused");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/many-19\/statistics\/ports$/);
  for (const name of names) await ui.api("DELETE", `switches/${name}`);
});

test("accounts: a password is hashed before it is staged", async ({ ui, page }) => {
  await ui.addSwitch();
  await ui.open("configuration/accounts");
  await ui.press("New account");
  await ui.fill(
    { "User name": "noc", Level: "admin", "New password": "plain-secret", "Repeat it": "plain-secret" },
    ui.dialog,
  );
  await ui.press("Add to pending changes");
  await expect(ui.commands).toHaveText([/^create account admin "noc" encrypted ".{6}\$.{22}"$/]);
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain("plain-secret");
  await ui.expectAccessible();
  await ui.submit();
  expect(await ui.run("show accounts")).toMatch(/noc\s+R\/W/);
});

test("logout offers to save, and a user gets Statistics and Support only", async ({ ui, page }) => {
  await ui.addSwitch();
  await ui.run("create vlan unsaved");
  await ui.open("configuration/accounts");
  await ui.press("New operator");
  await ui.fill({ "User name": "viewer", "New password": PASSWORD, "Repeat it": PASSWORD }, ui.dialog);
  await ui.press("Add operator");
  await expect(ui.row("Console operators", "viewer")).toContainText("User");

  await ui.press("Logout");
  await expect(ui.dialog).toContainText(ui.name);
  await ui.press("Save and log out");
  await ui.fill({ "User name": "viewer", Password: "wrong" });
  await ui.press("Sign in");
  await expect(ui.content.getByRole("alert")).toHaveText("The user name or password is incorrect.");
  await ui.fill({ Password: PASSWORD });
  await ui.press("Sign in");
  await expect(ui.row("Emulated switches", ui.name)).toContainText("Saved");

  await ui.open("configuration/vlans");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Overview");
  await expect(page.getByRole("navigation").getByRole("button")).toHaveText(["Statistics", "Support", "Logout"]);
  await ui.type("create vlan mine");
  await expect(ui.terminal).toContainText(/:1 > create vlan mine.*needs an administrator/s);
});

test("History compares and restores, and names what no command can do", async ({ ui, page }) => {
  await ui.addSwitch();
  await ui.run("create vlan one");
  await ui.run("configure vlan Default name native");
  await ui.open("configuration/history?tab=compare");
  await expect(page.getByRole("group", { name: "Differences" })).toContainText('+ create vlan "one"');
  await ui.expectAccessible();
  await ui.tab("Revisions");
  await ui.press("Restore", page.getByRole("listitem", { name: "Revision 0" }));
  await expect(ui.commands).toHaveText(['delete vlan "one"']);
  await expect(ui.pending).toContainText("No command gives a VLAN the name Default");
  await ui.expectAccessible();
  await ui.press("Apply all as a complete download");
  await expect(ui.commands).toHaveCount(0);
  expect(await ui.exported()).not.toMatch(/native|"one"/);
});

test("the dark theme is accessible, and a phone can reach every page", async ({ ui, page }) => {
  await ui.open("configuration/vlans");
  await ui.press("admin");
  await page.getByRole("menuitem", { name: "Dark theme" }).click();
  await page.reload();
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(17, 17, 24)");
  await expect(ui.row("VLANs", "staff")).toBeVisible();
  await ui.expectAccessible();

  await page.setViewportSize({ width: 390, height: 800 });
  await ui.press("Tasks");
  await ui.navigate("Statistics", "Ports");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test("tabs, menus and sorting work from the keyboard, and a long picker is typed into", async ({ ui, page }) => {
  const vlans = Array.from({ length: 160 }, (_, n) => `create vlan v${n}\nconfigure v${n} tag ${n + 2}`);
  await ui.addSwitch("summit48si", [...vlans, "enable mirroring to port 1"].join("\n"));
  await ui.open("configuration/vlans");
  const heading = page.getByRole("columnheader", { name: "Name" });
  const firstName = page.getByRole("table", { name: "VLANs" }).locator("td").first();
  for (const expected of ["Default", "v159", "Default"]) {
    await heading.getByRole("button").press("Enter");
    await expect(firstName).toHaveText(expected);
  }
  await expect(heading).not.toHaveAttribute("aria-sort");

  const menu = page.getByRole("banner").getByRole("button", { name: "admin", exact: true });
  await menu.press("ArrowDown");
  await expect(page.getByRole("menuitem").first()).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(menu).toBeFocused();

  await ui.open("configuration/ports");
  await page.getByRole("tab", { name: "Settings" }).press("ArrowLeft");
  await expect(page.getByRole("tab", { name: "Jumbo frames", selected: true })).toBeFocused();
  await ui.tab("Mirroring");
  await ui.press("Add filter");
  await ui.fill({ VLAN: "v159" }, ui.dialog);
  await ui.expectAccessible();
  await ui.press("Done", ui.dialog);
  await ui.submit([/^configure mirroring add vlan "?v159"?$/]);
});
