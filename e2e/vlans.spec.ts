import { expect, test } from "./support/test";

const TWO_VLANS = `configure default delete ports 1-8
create vlan red
configure red tag 10
configure red add ports 1-4
create vlan blue
configure blue tag 20
configure blue ipaddress 10.0.20.1/24
configure blue add ports 5-8`;

test.beforeEach(async ({ ui }) => {
  await ui.addSwitch("summit48si", TWO_VLANS);
  await ui.open("configuration/vlans");
});

test("a fault stands beside its field, and the draft outlives navigation and a reload", async ({ ui, page }) => {
  await ui.press("New VLAN");
  await ui.fill({ Name: "green", Tag: "5000" }, ui.dialog);
  await expect(page.getByLabel("Tag", { exact: true })).toHaveAccessibleDescription(/5000 is out of range.*1 to 4095/);
  await ui.fill({ Tag: "10" }, ui.dialog);
  await expect(page.getByLabel("Tag", { exact: true })).toHaveAccessibleDescription(/Tag 10 is used by VLAN red/);
  await expect(ui.pending.getByRole("button", { name: "Submit" })).toBeDisabled();
  await ui.expectAccessible();
  await ui.fill({ Tag: "30" }, ui.dialog);
  await expect(ui.commands).toHaveCount(2);
  await ui.press("Done", ui.dialog);

  await ui.navigate("Statistics", "Ports");
  await page.reload();
  await ui.submit(['create vlan "green"', 'configure vlan "green" tag 30']);
});

test("an untouched form, or one put back, gives no commands", async ({ ui }) => {
  await ui.press("Edit VLAN red");
  await ui.fill({ Tag: "11" }, ui.dialog);
  await expect(ui.commands).toHaveCount(1);
  await ui.fill({ Tag: "10" }, ui.dialog);
  await expect(ui.pending).toContainText("Nothing yet");
});

test("settings in other tables follow the form's name, and go with its Cancel", async ({ ui }) => {
  await ui.press("New VLAN");
  await ui.fill({ Name: "gren", "QoS profile": "QP5" }, ui.dialog);
  await ui.fill({ Name: "green" }, ui.dialog);
  await expect(ui.commands).toHaveText(['create vlan "green"', 'configure vlan "green" qosprofile QP5']);
  await ui.press("Cancel", ui.dialog);
  await expect(ui.pending).toContainText("Nothing yet");
});

test("a rename is planned as one, and a deletion names what goes with it", async ({ ui }) => {
  await ui.press("Edit VLAN red");
  await ui.fill({ Name: "crimson" }, ui.dialog);
  await ui.press("Done", ui.dialog);
  await ui.press("Delete VLAN blue");
  await expect(ui.dialog).toContainText("Ports 5-8 will carry no untagged traffic.");
  await expect(ui.dialog).toContainText("10.0.20.1/24");
  await ui.press("Delete", ui.dialog);
  await expect(ui.row("VLANs", "blue")).toHaveCount(0);
  await ui.submit(['configure vlan "red" name "crimson"', 'delete vlan "blue"']);
});

test("the faceplate takes clicks, shift-clicks, keys and typed lists", async ({ ui, page }) => {
  const selection = page.getByLabel("Selected ports");
  await ui.port(3).click();
  await ui.port(6).click({ modifiers: ["Shift"] });
  await ui.port(10).click();
  await expect(selection).toHaveValue("3-6,10");
  await page.keyboard.press("Escape");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Space");
  await page.keyboard.press("Shift+ArrowDown");
  await expect(selection).toHaveValue("12-13");
  await selection.fill("1-60");
  await expect(selection).toHaveAccessibleDescription("There is no port 60. This switch has ports 1-50.");

  await ui.row("VLANs", "red").click();
  await selection.fill("5,7");
  await page.getByRole("radio", { name: "Untagged" }).click();
  await expect(ui.commands).toHaveText([
    'configure vlan "blue" delete ports 5,7',
    'configure vlan "red" add ports 5,7 untagged',
  ]);
  await page.getByRole("radio", { name: "Tagged", exact: true }).click();
  await expect(ui.port(5)).toHaveAccessibleName("Port 5, tagged");
  await ui.submit(['configure vlan "red" add ports 5,7 tagged']);
});

test("a change made elsewhere plans the draft again", async ({ ui }) => {
  await ui.add("New VLAN", { Name: "green", Tag: "30" });
  await expect(ui.commands).toHaveCount(2);
  await ui.run("configure blue tag 30");
  await expect(ui.pending).toContainText("The switch has changed since you began");
  await expect(ui.pending).toContainText("Tag 30 is used by VLAN blue");
  await ui.run("configure blue tag 21");
  await ui.submit(['create vlan "green"', 'configure vlan "green" tag 30']);
});

test("an unconfirmed change is reverted, and comes back as a draft", async ({ ui, page }) => {
  await ui.add("New VLAN", { Name: "green" });
  await page.getByLabel("Revert unless confirmed within").check();
  await ui.submit(['create vlan "green"']);
  await expect(page.getByRole("timer")).toContainText(/[45] min/);
  await ui.press("Revert now");
  await expect(ui.content).toContainText("Its changes are back in your draft.");
  expect(await ui.exported()).not.toContain("green");

  await page.getByLabel("Revert unless confirmed within").check();
  await ui.submit(['create vlan "green"']);
  await ui.press("Confirm");
  await expect(page.getByRole("timer")).toBeHidden();
  expect(await ui.exported()).toContain("green");
});

test("protocol filters, MAC-based VLANs and vMAN", async ({ page, ui }) => {
  await ui.tab("Protocol filters");
  await ui.add("New filter", { Name: "pppoe", "Protocol types": "etype 8863, etype 8864" });
  // The eight predefined filters have neither button.
  await expect(page.getByRole("button", { name: /^(Edit|Delete) protocol filter / })).toHaveCount(2);
  await expect(page.getByRole("button", { name: "Delete protocol filter pppoe" })).toBeVisible();
  await ui.tab("MAC-based VLANs");
  await ui.add("Add port", { Port: "1", Group: "7" });
  await ui.add("Map an address", { "MAC address": "00:04:96:aa:bb:cc", VLAN: "blue", Group: "7" });
  await ui.expectAccessible();
  await ui.tab("vMAN and monitoring");
  await ui.fill({ "802.1Q EtherType": "88A8" });
  await ui.submit([
    'configure vlan "red" delete ports 1',
    "configure dot1q ethertype 88a8",
    'create protocol "pppoe"',
    'configure protocol "pppoe" add etype 8863',
    'configure protocol "pppoe" add etype 8864',
    "enable mac-vlan mac-group 7 ports 1",
    'configure mac-vlan add mac-address 00:04:96:aa:bb:cc mac-group 7 vlan "blue"',
  ]);
});
