import { readFileSync } from "node:fs";
import { expect, test } from "./support/test";

const TRUNKED = `create vlan staff
configure staff tag 10
configure default delete ports 1-4
configure staff add ports 1-4
configure staff add ports 49 tagged`;

/** Two switches with a flow across their trunk. The test is about the second. */
async function addPair(ui) {
  const id = Math.random().toString(36).slice(2, 6);
  const [a, b, pc1, pc2] = ["a", "b", "pc1", "pc2"].map((name) => `${name}-${id}`);
  await ui.api("POST", "labs", {
    switches: [a, b].map((name) => ({ name, model: "summit48si", config: TRUNKED })),
    cables: [{ from: `${a}/49`, to: `${b}/49` }],
    hosts: [
      { name: pc1, at: `${a}/1`, ip: "10.0.1.1/24" },
      { name: pc2, at: `${b}/1`, ip: "10.0.1.2/24" },
    ],
    flows: [{ from: pc1, to: pc2, protocol: "tcp", port: 443, mbps: 20 }],
  });
  ui.name = b;
  return { a, b, pc1, pc2 };
}

test("Checks stages a fix, and says that the draft clears the risk", async ({ ui, page }) => {
  await ui.addSwitch();
  await ui.open("configuration/checks");
  const risk = 'The default SNMP community "private" can change the switch';
  await page.getByRole("button", { name: risk }).click();
  await expect(page.getByRole("group", { name: "Cleared by your draft" })).toContainText(risk);
  await expect(ui.pending).toContainText("No lab cable or host to try this on.");
  await ui.expectAccessible();
  await ui.submit(['configure snmp delete community readwrite "private"']);
  await expect(page.getByRole("heading", { name: risk })).toHaveCount(0);
  await page.getByRole("link", { name: "Open User Accounts" }).first().click();
  await expect(page).toHaveURL(/configuration\/accounts$/);
});

test("a draft's impact leads to its trace, and shows among the checks", async ({ ui, page }) => {
  const { b } = await addPair(ui);
  await ui.open("configuration/vlans?vlan=staff");
  await ui.fill({ "Selected ports": "4" });
  await page.getByText("Not a member", { exact: true }).click();
  await expect(ui.pending).toContainText("Nothing in the lab breaks.");
  await ui.fill({ "Selected ports": "49" });
  await page.getByText("Not a member", { exact: true }).click();
  await expect(ui.pending).toContainText("1 flow stops");

  await ui.pending.getByRole("link", { name: "Show the path" }).click();
  await expect(page.getByRole("group", { name: "The way there" })).toContainText(
    `port 49 of ${b} does not carry tag 10`,
  );
  await expect(ui.content).toContainText("Without your draft: Delivered and answered.");
  await ui.expectAccessible();
  await page.getByText("Running network").click();
  await expect(page.getByRole("group", { name: "The reply" })).toContainText("Delivered");
  await ui.fill({ To: "nobody" });
  await ui.press("Trace");
  await expect(page.getByLabel("To", { exact: true })).toHaveAccessibleDescription(/no host "nobody"/);

  await ui.navigate("Configuration", "Checks");
  await expect(page.getByRole("group", { name: "Added by your draft" })).toContainText(/tag 10/i);
});

test("the map draws its cables from the first answer", async ({ ui, page }) => {
  await addPair(ui);
  const first = await ui.api("GET", "lab/topology");
  // Unchanged figures cause no second render, which could hide a fault in the first.
  await page.route("**/api/lab/topology*", (route) => route.fulfill({ json: first }));
  await ui.open("statistics/topology?show=cabled");
  await expect(page.locator(".react-flow__node")).toHaveCount(2);
  await page.waitForResponse("**/api/lab/topology*");
  await expect(page.locator(".react-flow__edge")).toHaveCount(1);
});

test("Topology edits cables, hosts and flows", async ({ ui, page }) => {
  const { a, b, pc1 } = await addPair(ui);
  await ui.open("statistics/topology?show=cabled");
  const [trunk, cable] = [ui.row("Cables", `${a}/49`), `cable ${a}/49 to ${b}/49`];
  await ui.press(`Make ${cable} faulty`);
  await expect(trunk).toContainText("damages 2% of frames");
  await ui.press(`Pull ${cable}`);
  await expect(page.locator(".react-flow")).toContainText("Pulled");
  await ui.press(`Plug in ${cable}`);
  await expect(trunk).toContainText("Faulty");

  await ui.press("Add cable");
  await ui.fill({ "From port": 2, "To switch": a, "To port": 2 }, ui.dialog);
  await expect(ui.dialog.getByLabel("To port").locator("option[value='49']")).toHaveCount(0);
  await ui.press("Add", ui.dialog);
  await expect(ui.content).toContainText("Broadcast storm");
  await ui.expectAccessible();
  await ui.press(`Delete cable ${b}/2 to ${a}/2`);
  await ui.press("Delete", ui.dialog);
  await expect(ui.content).not.toContainText("Broadcast storm");

  const host = `laptop-${b}`;
  await ui.tab("Hosts");
  await ui.press("Add host");
  await ui.fill({ Name: host, Port: 3, "IP address": "10.0.1.300/24" }, ui.dialog);
  await ui.press("Add", ui.dialog);
  await expect(ui.dialog.getByLabel("IP address")).toHaveAttribute("aria-invalid", "true");
  await ui.expectAccessible();
  await ui.fill({ "IP address": "10.0.1.3/24" }, ui.dialog);
  await ui.press("Add", ui.dialog);
  await expect(ui.row("Hosts", host)).toContainText("staff");

  await ui.tab("Flows");
  await ui.press("Add flow");
  await ui.fill({ From: host, To: pc1, Port: 22 }, ui.dialog);
  await ui.press("Add", ui.dialog);
  await expect(ui.row("Flows", host)).toContainText("Delivered");
  await ui.tab("Hosts");
  await ui.press(`Edit host ${host}`);
  await ui.fill({ Port: 9 }, ui.dialog);
  await ui.press("Apply", ui.dialog);
  await ui.tab("Flows");
  await expect(ui.row("Flows", host)).toContainText("Dropped");

  await page.locator(`.react-flow__node[data-id="${a}"]`).hover({ position: { x: 150, y: 15 } });
  await page.mouse.down();
  await page.mouse.move(500, 300, { steps: 4 });
  await page.mouse.up();
  await expect.poll(async () => (await ui.api("GET", "lab")).positions).toHaveProperty([a]);
});

test("a switch can lose its power and its modules", async ({ ui, page }) => {
  await ui.addSwitch("blackdiamond6808", "configure slot 1 module g8x");
  await ui.open("statistics/topology?show=cabled&tab=switches");
  await ui.press(`Pull or insert modules of ${ui.name}`);
  await ui.fill({ "Inserted in slot 1": "f48t" }, ui.dialog);
  await expect(ui.row("Slots", "1")).toContainText("Mismatch: F48T inserted");
  await ui.press("Close", ui.dialog);

  await ui.type("show version");
  await ui.press(`Power off ${ui.name}`);
  await expect(page.getByRole("banner")).toContainText("Powered off");
  await expect(ui.terminal).toContainText("Connection closed");
  await ui.terminal.getByRole("textbox").press("Enter");
  await expect(ui.terminal).toContainText(/is powered off.*Connection closed.*is powered off/);
});

test("a lab is exported, and a file is imported under a prefix", async ({ ui, page }) => {
  const { a, b } = await addPair(ui);
  await ui.open("statistics/topology?show=cabled");
  const downloading = page.waitForEvent("download");
  await ui.press("Export lab");
  const lab = JSON.parse(readFileSync(await (await downloading).path(), "utf8"));
  const file = {
    switches: lab.switches.filter(({ name }) => name === a || name === b),
    cables: lab.cables.filter(({ from }) => from === `${a}/49`),
  };

  await ui.press("Import lab");
  const buffer = Buffer.from(`\uFEFF${JSON.stringify(file)}`, "utf16le");
  await ui.dialog.getByLabel("Choose a lab file").setInputFiles({ name: "lab.json", mimeType: "text/plain", buffer });
  await ui.press("Import", ui.dialog);
  await expect(ui.dialog).toContainText(`There is already a switch called ${a}`);
  await ui.fill({ "Prefix for switch names": "copy-" }, ui.dialog);
  await ui.press("Import", ui.dialog);
  await expect(ui.row("Cables", `copy-${a}/49`)).toContainText("Up");
});
