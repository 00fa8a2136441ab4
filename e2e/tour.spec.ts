import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { PASSWORD } from "../lib/server/testing/api-client";
import { ServerProcess } from "../lib/server/testing/server-process";
import { Console } from "./support/console";

test("a first visit, from setting the password to importing the export", async ({ page }) => {
  test.slow();
  const server = await new ServerProcess(["lib/bin/setup.mjs", "start"], { BELVEDERE_ADMIN_PASSWORD: "" }).start();
  const ui = new Console(page, server.url);
  const vlan = (name) => ui.row("VLANs", name);
  const received = async (port) => (await ui.api("GET", `switches/${ui.name}/ports`)).find((row) => row.port === port);

  try {
    await test.step("set the admin password and find the demo", async () => {
      await page.goto(server.url);
      await ui.fill({ "New password": PASSWORD, "Repeat it": "something else" });
      await ui.press("Set password and sign in");
      await expect(page.getByText("The two passwords differ.")).toBeVisible();
      await ui.expectAccessible();
      await ui.fill({ "Repeat it": PASSWORD });
      await ui.press("Set password and sign in");
      await expect(ui.row("Emulated switches", "demo-core")).toContainText("BlackDiamond 6808");
      await expect(ui.row("Emulated switches", "demo-floor2")).toContainText("Summit48si");
      await page.getByRole("link", { name: "demo-floor2" }).click();
    });

    await test.step("create a VLAN and move ports into it", async () => {
      await ui.navigate("Configuration", "Virtual LAN");
      await ui.press("New VLAN");
      await ui.fill({ Name: "lab", Tag: "50" }, ui.dialog);
      await expect(ui.commands).toHaveText(['create vlan "lab"', 'configure vlan "lab" tag 50']);
      await ui.fill({ "IP address": "10.2.50.1/24" }, ui.dialog);
      await ui.press("Done", ui.dialog);
      await expect(page.getByRole("heading", { name: "lab", exact: true })).toBeVisible();
      await ui.port(45).dragTo(ui.port(48));
      await page.getByRole("radio", { name: "Untagged" }).click();
      await ui.fill({ "Selected ports": "49" });
      await page.getByRole("radio", { name: "Tagged", exact: true }).click();
      await ui.submit([
        'configure vlan "Default" delete ports 45-48',
        'create vlan "lab"',
        'configure vlan "lab" tag 50',
        'configure vlan "lab" ipaddress 10.2.50.1 255.255.255.0',
        'configure vlan "lab" add ports 49 tagged',
        'configure vlan "lab" add ports 45-48 untagged',
      ]);
      expect((await ui.api("GET", `switches/${ui.name}`)).revision).toBe(1);
    });

    await test.step("the terminal and the page agree", async () => {
      await ui.type("disable clipaging session");
      await ui.type("show vlan");
      await expect(ui.terminal).toContainText(/lab\s+50\s+10\.2\.50\.1\/24/);
      await ui.type("conf lab tag 51");
      await expect(vlan("lab")).toContainText("51");
      await ui.press("Close the terminal");
      await expect(page.getByRole("button", { name: "Terminal" })).toBeFocused();
    });

    await test.step("traffic follows the configuration", async () => {
      await ui.navigate("Statistics", "Ports");
      await expect(page.getByRole("figure").locator("canvas")).toBeVisible();
      const counters = await ui.row("Port counters", "2").textContent();
      await expect(ui.row("Port counters", "2")).not.toHaveText(counters);
      expect((await received("2")).rates.txBytes).toBeGreaterThan(100_000);
      expect((await received("42")).rates.txBytes).toBeGreaterThan(100_000);

      await ui.navigate("Configuration", "Ports");
      await ui.port(1).click();
      await ui.fill({ Enabled: false });
      await ui.navigate("Configuration", "Virtual LAN");
      await vlan("lab").click();
      await ui.port(41).click();
      await page.getByRole("radio", { name: "Untagged" }).click();
      await ui.submit([
        'configure vlan "Default" delete ports 41',
        "disable ports 1",
        'configure vlan "lab" add ports 41 untagged',
      ]);

      await ui.navigate("Statistics", "Ports");
      await expect(ui.row("Port counters", "1")).toContainText("Disabled");
      // Only the switch's own protocol chatter is left.
      for (const port of ["2", "42"])
        await expect.poll(async () => (await received(port)).rates.txBytes).toBeLessThan(1000);
    });

    await test.step("a reboot returns to what was saved", async () => {
      await ui.navigate("Configuration", "Switch");
      await ui.press("Save now");
      await expect(page.getByText("* Not saved")).toBeHidden();
      const saved = await ui.exported();
      await ui.fill({ Location: "Moved to the attic" });
      await ui.submit(['configure snmp sysLocation "Moved to the attic"']);
      await expect(page.getByText("* Not saved")).toBeVisible();
      await ui.press("Reboot Switch");
      await ui.press("Reboot", ui.dialog);
      await expect(page.getByLabel("Location")).not.toHaveValue("Moved to the attic");
      expect(await ui.exported()).toBe(saved);
    });

    await test.step("undo an earlier revision, and keep the later ones", async () => {
      await ui.navigate("Configuration", "History");
      const revision = page.getByRole("listitem", { name: "Revision 2" });
      await expect(revision).toContainText("admin in the terminal");
      await ui.press("Undo", revision);
      await ui.submit(['configure vlan "lab" tag 50']);
    });

    await test.step("restart the server", async () => {
      const before = await ui.exported();
      await ui.navigate("Configuration", "Switch");
      await ui.fill({ Contact: "night shift" });
      await expect(ui.commands).toHaveCount(1);
      await server.stop();
      await expect(page.getByText("The server cannot be reached").first()).toBeVisible();
      await server.start();
      await expect(page.getByText("The server cannot be reached")).toHaveCount(0);
      await page.reload();
      await expect(ui.commands).toHaveText(['configure snmp sysContact "night shift"']);
      await ui.press("Discard", ui.pending);
      await expect(page.getByText("* Not saved")).toBeVisible();
      expect(await ui.exported()).toBe(before);
      expect(await ui.api("GET", `switches/${ui.name}/revisions`)).toHaveLength(7);
    });

    async function download() {
      await ui.navigate("Support", "Import and Export");
      const downloading = page.waitForEvent("download");
      await ui.press("Download");
      return (await downloading).path();
    }

    async function importFile(file, name) {
      await ui.navigate("Support", "Import and Export");
      await ui.tab("Import");
      await page.getByLabel("Choose a file").setInputFiles(file);
      await expect(ui.content).toContainText("ErrorsNone");
      const preview = await ui.content.textContent();
      await ui.fill({ "Name of the new switch": name });
      await ui.press("Create switch");
      await expect(page).toHaveURL(new RegExp(`/switches/${name}$`));
      ui.name = name;
      return preview;
    }

    await test.step("an export imports to the same export", async () => {
      const first = await download();
      await importFile(first, "copy");
      expect(readFileSync(await download(), "utf8")).toBe(readFileSync(first, "utf8"));
    });

    // A real switch's file is not ours to ship. Point REAL_CONFIGURATION at the Summit300-24 capture to try it too.
    const real = process.env.REAL_CONFIGURATION ?? "../shared/captures/summit300-24/show-configuration-detail.txt";
    const files = [["e2e/support/later-release.cfg", "later"], ...(existsSync(real) ? [[real, "real"]] : [])];
    for (const [file, name] of files) {
      await test.step(`a ${name} release's file imports, its unknown lines kept`, async () => {
        expect(await importFile(file, name)).toContain("ModelSummit300-24");
        await ui.navigate("Configuration", "Virtual LAN");
        await expect(vlan("vlan12")).toContainText("12");
        await ui.navigate("Support", "Import and Export");
        await ui.tab("Kept lines");
        await ui.fill({ "Filter Kept, not modelled": "create rf-profile" });
        const kept = await page
          .getByRole("cell", { name: /^create rf-profile/ })
          .first()
          .textContent();
        expect(await ui.exported()).toContain(`\n${kept}\n`);
      });
    }
  } finally {
    await server.remove();
  }
});
