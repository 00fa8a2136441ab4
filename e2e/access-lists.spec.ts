import { expect, test } from "./support/test";

const names = (ui) => ui.page.getByRole("table", { name: "Rules" }).locator("tbody td:first-child");
const FENCE = 'create access-list "fence" ip destination 10.1.0.0/16 source any deny ports any precedence 10';

test("a new rule's order and shadow follow the draft", async ({ ui }) => {
  await ui.addSwitch("summit48si", FENCE);
  await ui.open("configuration/access-lists");
  await ui.press("New rule");
  await expect(ui.dialog.getByLabel("Destination port")).toHaveCount(0);
  await ui.fill({ Name: "web", Protocol: "icmp", "ICMP type": 8 }, ui.dialog);
  await ui.fill({ Protocol: "tcp", Destination: "10.1.0.5", "Destination port": 443 }, ui.dialog);
  await expect(ui.dialog.getByLabel("ICMP type")).toHaveCount(0);
  await ui.fill({ "Ingress ports": "1-4" }, ui.dialog);
  await expect(ui.dialog).toContainText("TCP from anywhere to 10.1.0.5 port 443 arriving on ports 1-4");
  await ui.fill({ "Ingress ports": "" }, ui.dialog);
  await expect(ui.commands).toHaveText([/ports any precedence 20$/]);
  await expect(ui.dialog).toContainText("shadowed by fence");
  await ui.expectAccessible();
  await ui.press("Done", ui.dialog);

  await expect(names(ui)).toHaveText([/^fence/, /^web/]);
  await ui.press("Move it before fence");
  await expect(names(ui)).toHaveText([/^web/, /^fence/]);
  await expect(ui.content).not.toContainText("Never matches");
  await ui.submit([
    'create access-list "web" tcp destination 10.1.0.5/32 ip-port 443 source any ip-port any permit ports any precedence 5',
  ]);

  await ui.press("Move web down");
  await expect(ui.row("Rules", "web")).toContainText("shadowed by fence");
  await expect(ui.commands).toHaveText(['delete access-list "web"', /precedence 20$/]);
  await expect(ui.content).toContainText("deleted and created again");
  await ui.expectAccessible();
});

test("hits are counted while the page is open", async ({ ui }) => {
  ui.name = "demo-core";
  await ui.open("configuration/access-lists");
  const hits = ui.row("Rules", "guest-fence").getByRole("cell").nth(3);
  await expect(hits).toHaveText(/^[1-9][\d,]*$/);
  await expect(hits).not.toHaveText(await hits.textContent());
});
