// Remakes the manual's pictures from a new data folder, in about six minutes: npm run docs:images
import { chromium, expect as usual } from "@playwright/test";
import { launchOptions } from "../lib/bin/bench/chromium";
import { PASSWORD } from "../lib/server/testing/api-client";
import { ServerProcess } from "../lib/server/testing/server-process";
import { Console } from "./support/console";

const expect = usual.configure({ timeout: 60_000 });

/** The span of a chart. */
const TRAFFIC_MS = 5 * 60_000;

const server = await new ServerProcess().start();
const browser = await chromium.launch(await launchOptions());
try {
  const page = await browser.newPage({ viewport: { width: 1360, height: 780 } });
  const ui = new Console(page, server.url);
  const shoot = (name) => page.screenshot({ path: `docs/images/${name}.png`, animations: "disabled" });
  await ui.api("POST", "session", { username: "admin", password: PASSWORD });

  await ui.open("statistics/ports?ports=49");
  await page.waitForTimeout(TRAFFIC_MS);
  await shoot("ports");

  await ui.open("statistics/topology");
  await expect(page.locator(".react-flow__edge")).not.toHaveCount(0);
  await shoot("topology");

  await ui.open("configuration/vlans?vlan=voice");
  await ui.fill({ "Selected ports": "35-36" });
  await page.getByRole("radio", { name: "Untagged" }).click();
  const path = ui.pending.getByRole("link", { name: "Show the path" }).first();
  await expect(path).toBeVisible();
  await shoot("vlans");

  await path.click();
  await expect(page.getByRole("group", { name: "The way there" })).toBeVisible();
  await shoot("trace");

  await ui.press("Submit", ui.pending);
  await expect(ui.commands).toHaveCount(0);
  await ui.open("configuration/history");
  await ui.type('configure ports 35 display-string "Phone 204"');
  await ui.type("show vlan");
  await expect(page.getByRole("listitem", { name: "Revision 2" })).toBeVisible();
  await expect(ui.terminal).toContainText("netmgmt");
  await shoot("history");

  await ui.run("enable ssh2");
  const { ssh, snmp } = await ui.api("PUT", `switches/${ui.name}/access`, { ssh: 0, snmp: 0 });
  const connection = { address: "127.0.0.1", transport: "ssh", port: ssh, username: "admin", password: "" };
  ui.name = "closet-2";
  await ui.api("POST", "live-switches", { name: ui.name, ...connection, community: "public", snmpPort: snmp });
  await ui.open("configuration/connection");
  await expect(page.getByRole("group", { name: "State" })).toContainText("Reached");
  await shoot("connection");
} finally {
  await browser.close();
  await server.remove();
}
