import { expect, test } from "./support/test";

test.beforeEach(async ({ ui }) => {
  await ui.addSwitch("summit48si", "create account admin noc s3cret\ncreate vlan old");
  await ui.open("support/transfer?tab=import");
});

test("an export is text or JSON, with or without secrets", async ({ ui, page }) => {
  const exported = page.getByRole("group", { name: "Exported configuration" });
  await ui.tab("Export");
  await expect(exported).toContainText(/"noc" encrypted ".{6}\$/);
  await ui.fill({ "Include secrets": false });
  await expect(exported).toContainText('# create account admin "noc" encrypted <removed>');
  await ui.fill({ Format: "json" });
  await expect(exported).toContainText('"hash": "<removed>"');
  await ui.fill({ Configuration: "secondary" });
  await expect(ui.content).toContainText("Nothing is saved in the secondary area");
  await ui.expectAccessible();
});

test("every fault is listed with its line, and nothing is imported", async ({ ui, page }) => {
  await ui.fill({
    "Configuration text":
      "create vlan a1\nconfigure a1 tag 9999\nenable lldp ports 1\nconfigure a1 add ports 77 tagged",
  });
  await expect(ui.content.getByRole("alert")).toContainText("does not name its model");
  await ui.fill({ Model: "summit24" });
  await expect(ui.row("Errors", "2")).toContainText("9999 is out of range");
  await expect(ui.row("Errors", "4")).toContainText("There is no port 77");
  await expect(page.getByRole("button", { name: "Create switch" })).toBeDisabled();
  await ui.expectAccessible();
});

test("a dropped UTF-16 file with Windows line ends is read", async ({ ui, page }) => {
  const text = "\ufeff# Summit24 Configuration generated today\r\ncreate vlan “cafe”\r\n";
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], "switch.cfg"));
      return transfer;
    },
    [...Buffer.from(text, "utf16le")],
  );
  await page.locator("[data-drop-area]").dispatchEvent("drop", { dataTransfer });
  await expect(ui.content).toContainText("ModelSummit24Applied1 command");
  await expect(ui.content).toContainText("cut off");
});

test("a fragment in the wrong order is offered the right one, and merges as a draft", async ({ ui }) => {
  await ui.fill({
    "Import as": "merge",
    "Configuration text": "create vlan lab\nconfigure lab add ports 1-2\nconfigure vlan default delete ports all",
  });
  await expect(ui.row("Errors", "2")).toContainText("already untagged in VLAN Default");
  await ui.press("Use that order");
  await ui.press("Add to pending changes");
  await ui.submit([
    'configure vlan "Default" delete ports 1-50',
    'create vlan "lab"',
    'configure vlan "lab" add ports 1-2 untagged',
  ]);
});

test("a whole file is restored as the commands that lead to it", async ({ ui }) => {
  const backup = await ui.exported();
  await ui.run("delete vlan old", "disable ports 9");
  await ui.fill({ "Import as": "replace", "Configuration text": backup });
  await ui.press("Add to pending changes");
  await ui.submit(["enable ports 9", 'create vlan "old"']);
  expect(await ui.exported()).toBe(backup);
});
