import { expect, test } from "./support/test";

const ROUTED = `configure default ipaddress 10.0.1.1/24
enable loopback-mode vlan default
enable ipforwarding`;

test("IS-IS is set up with an area, an interface and its secret", async ({ ui }) => {
  await ui.addSwitch("summit48si", ROUTED);
  await ui.open("configuration/isis");
  await ui.fill({ "IS-IS": true });
  await ui.add("New area", { Name: "north", "Area addresses": "49.0001" });
  await ui.add("Edit IS-IS interface Default", {
    Level: "level-1",
    "Level 1 authentication": "hmac-md5",
    "Level 1 secret": "opensesame",
  });
  await ui.expectAccessible();
  await ui.submit([
    'create isis area "north"',
    'configure isis area "north" add 49.0001',
    /^configure isis vlan "Default" level-1 authentication hmac-md5 /,
    'configure isis add vlan "Default" level-1 area "north"',
    "enable isis",
  ]);
});

test("IS-IS statistics show the switch's own link-state packet", async ({ ui }) => {
  const script = `${ROUTED}
configure isis system-identifier 0000.0000.0001
configure isis level-2 add 49.0001
configure isis add vlan default level-2-only
enable isis`;
  await ui.addSwitch("summit48si", script);
  await ui.open("statistics/isis");
  await expect(ui.row("IS-IS interfaces", "Default")).toContainText("Up");
  await ui.tab("Database");
  await expect(ui.row("Link-state packets", "0000.0000.0001")).toContainText("10.0.1.0/24 (10)");
  await ui.expectAccessible();
});
