import { expect, test } from "./support/test";

test("an access profile is made and filled, and names what uses another", async ({ ui }) => {
  await ui.addSwitch("summit48si", "create access-profile admins type ipaddress\nenable telnet access-profile admins");
  await ui.open("configuration/access-profiles");
  await expect(ui.content.getByRole("list", { name: "Used by" })).toContainText("Telnet");

  await ui.add("New profile", { Name: "branches", Mode: "none" });
  await expect(ui.content.getByRole("heading", { name: "branches" })).toBeVisible();
  await ui.add("Add entry", { "Address and mask": "10.9.9.0/24", Action: "deny" });
  await expect(ui.row("Entries", "5")).toContainText("Deny");
  await ui.add("Add entry", { "Address and mask": "10.9.0.0/16" });
  await expect(ui.row("Entries", "10")).toContainText("Permit");
  await ui.expectAccessible();
  await ui.submit([
    'create access-profile "branches" type ipaddress',
    'configure access-profile "branches" mode none',
    'configure access-profile "branches" add 5 deny ipaddress 10.9.9.0/24',
    'configure access-profile "branches" add 10 permit ipaddress 10.9.0.0/16',
  ]);
});

test("a route map entry gains and loses statements", async ({ ui }) => {
  await ui.addSwitch("summit48si", "create access-profile lans type ipaddress");
  await ui.open("configuration/route-maps");
  await ui.add("New route map", { Name: "outward" });
  await ui.press("Add entry");
  await ui.fill({ "Add to Matches": "matchPrefixes", lans: true, "Add to Changes": "cost", "Set cost": 20 }, ui.dialog);
  await ui.expectAccessible();
  await ui.press("Done", ui.dialog);
  await ui.submit([
    'create route-map "outward"',
    'configure route-map "outward" add 10 permit',
    'configure route-map "outward" 10 add match nlri-list "lans"',
    'configure route-map "outward" 10 add set cost 20',
  ]);

  await ui.add("Edit route map entry outward 10", { "Set cost": "" });
  await expect(ui.commands).toHaveText(['configure route-map "outward" 10 delete set cost 20']);
});
