import { StandIn, standInKey } from "../lib/remote/testing/stand-in";
import { expect, test as base } from "./support/test";

const CONFIG = `configure vlan default delete ports all
create vlan admins
configure vlan admins ipaddress 10.0.9.2/24
configure vlan admins add ports 49`;

const slowly = expect.configure({ timeout: 40_000 });

const test = base.extend({
  async device({ ui }, provide) {
    const device = await new StandIn(CONFIG).listen();
    ui.name = `live-${device.settings.port}`;
    await provide(device);
    await ui.page.request.delete(`${ui.url}/api/switches/${ui.name}`);
    await device.close();
  },
});

const connect = (ui, device) => ui.api("POST", "live-switches", { name: ui.name, ...device.settings });

async function stageIdentity(ui) {
  await ui.open("configuration/switch");
  await ui.fill({ Location: "Attic", Contact: "Night shift" });
  await expect(ui.commands).toHaveCount(2);
  return ui.commands.allTextContents();
}

test("a switch is connected, changed, given a password, and its new host key accepted", async ({
  ui,
  page,
  device,
}) => {
  test.slow();
  device.ssh = { hostKeys: [standInKey("dsa")], algorithms: { serverHostKey: ["ssh-dss"] } };
  await page.goto(ui.url);
  await ui.press("Connect a switch");
  await ui.fill({ Name: ui.name, Address: "127.0.0.1", "TCP port": device.settings.port }, ui.dialog);
  await ui.press("Test", ui.dialog);
  await slowly(ui.dialog).toContainText("that is still thought safe");
  await ui.fill({ "Allow old SSH algorithms": true }, ui.dialog);
  await ui.press("Test", ui.dialog);
  await slowly(ui.dialog).toContainText("Host key: ssh-dss SHA256:");
  await ui.expectAccessible();
  await ui.press("Connect", ui.dialog);
  await slowly(page.getByRole("heading", { level: 1 })).toHaveText("Connection");
  await expect(page.getByRole("banner")).toContainText("Live");
  await expect(ui.content).toContainText("00:04:96:12:34:56");

  await ui.fill({ "Read the configuration": 3600 });
  await ui.press("Store settings");
  await slowly(ui.content).toContainText("The settings are stored.");
  expect((await ui.api("GET", `switches/${ui.name}/live`)).connection.readEvery).toBe(3600);
  await ui.expectAccessible();

  const commands = await stageIdentity(ui);
  await ui.press("Submit", ui.pending);
  await slowly(ui.content).toContainText("Request was submitted successfully.");
  expect([device.changes, device.isUnsaved]).toEqual([commands, true]);

  await ui.navigate("Configuration", "User Accounts");
  await ui.press("Set the password of account admin");
  await ui.fill({ "New password": "n3w-secret", "Repeat it": "n3w-secret" }, ui.dialog);
  await ui.press("Send to the switch");
  await slowly(ui.dialog).toContainText("the account that the console logs in with");
  await ui.press("Send anyway");
  await slowly(ui.dialog).toHaveCount(0);
  expect(device.changes.slice(2)).toEqual(['configure account "admin"', "n3w-secret", "n3w-secret"]);
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain("n3w-secret");

  device.ssh = { hostKeys: [standInKey()] };
  await ui.navigate("Configuration", "Connection");
  await ui.press("Read now");
  await ui.press("Accept the new host key");
  await ui.press("Accept", ui.dialog);
  await slowly(page.getByRole("group", { name: "State" })).toContainText(/Reached.*ecdsa-sha2/);
});

test("a change to the way in is warned of, and sent only on a second yes", async ({ ui, device }) => {
  await connect(ui, device);
  await ui.open("configuration/ports?ports=49");
  await ui.fill({ Enabled: false });
  await expect(ui.pending).toContainText("Line 1 disables port 49 of VLAN admins");
  await ui.press("Submit", ui.pending);
  await expect(ui.dialog).toContainText("This may cut off");
  await ui.expectAccessible();
  await ui.press("Cancel", ui.dialog);
  await expect(ui.content).toContainText("nothing was sent");
  expect(device.changes).toEqual([]);
  await ui.press("Submit", ui.pending);
  await ui.press("Send anyway");
  await slowly(ui.commands).toHaveCount(0);
  expect(device.changes).toEqual(["disable ports 49"]);
});

test("an interrupted submit is reported line by line, and finished", async ({ ui, page, device }) => {
  test.slow();
  await connect(ui, device);
  const commands = await stageIdentity(ui);
  device.on(/^configure snmp/, "dropBefore", 1);
  await ui.press("Submit", ui.pending);
  await slowly(ui.content).toContainText("1 applied, 1 in doubt, 0 never sent");
  await page.getByRole("link", { name: "Finish or undo" }).click();
  const lines = page.getByRole("table", { name: "Lines of the interrupted change" }).getByRole("row");
  await slowly(lines).toContainText([`${commands[0]}Applied`, `${commands[1]}In doubt`]);
  await expect(page.getByRole("group", { name: "Commands to finish" })).toHaveText(commands[1]);
  await ui.expectAccessible();
  await ui.press("Finish");
  await slowly(lines).toHaveCount(0);
  expect(device.text).toContain(commands[1]);
  await expect(ui.commands).toHaveCount(0);
});

test("pages say what a live switch lacks, and show its own screens", async ({ ui, page, device }) => {
  test.slow();
  await connect(ui, device);
  await ui.open("statistics/switch");
  await expect(ui.content).toContainText("These figures are not available for a live switch");
  await slowly(page.getByRole("group", { name: "Output of show switch" })).toContainText("00:04:96:12:34:56");
  const withheld = {
    "spanning-tree": "the state of the trees",
    vlans: "traffic by VLAN",
    "access-lists": "hit counts",
    "management?tab=sessions": "open sessions",
  };
  for (const [path, what] of Object.entries(withheld)) {
    await ui.open(`configuration/${path}`);
    await expect(ui.content).toContainText(`Not available for this live switch: ${what}.`);
  }
  await ui.open();
  await expect(page.getByRole("group", { name: "System" })).toContainText("Mon Mar 5 06:07:08 2007");
  await expect(ui.content).not.toContainText(/simulated/i);
});
