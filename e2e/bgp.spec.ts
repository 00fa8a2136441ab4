import { expect, test } from "./support/test";

const RUNNING = `configure default ipaddress 10.0.1.1/24
enable loopback-mode vlan default
configure bgp as-number 64500
configure bgp routerid 10.0.1.1
configure bgp add network 10.0.1.0/24
create bgp neighbor 10.0.1.2 remote-AS-number 64501
enable bgp neighbor all
enable bgp`;

test("BGP is disabled round a change of its AS number", async ({ ui }) => {
  await ui.addSwitch("summit48si", RUNNING);
  await ui.open("configuration/bgp");
  await ui.fill({ "AS number": 64999 });
  await ui.expectAccessible();
  await ui.submit(["disable bgp", "configure bgp AS-number 64999", "enable bgp"]);
});

test("a neighbour is added to a new peer group", async ({ ui }) => {
  await ui.addSwitch("summit48si", RUNNING);
  await ui.open("configuration/bgp?tab=peer-groups");
  await ui.add("New peer group", { Name: "transit", "Remote AS": 64510, Dampening: true });
  await ui.tab("Neighbours");
  await ui.add("Add neighbour", { Address: "10.0.1.3", "Peer group": "transit" });
  await ui.submit([
    'create bgp peer-group "transit"',
    'configure bgp peer-group "transit" remote-AS-number 64510',
    'configure bgp peer-group "transit" dampening',
    'create bgp neighbor 10.0.1.3 peer-group "transit"',
    "enable bgp neighbor 10.0.1.3",
  ]);
});

test("BGP statistics say why a session is down, and list the switch's own routes", async ({ ui }) => {
  await ui.addSwitch("summit48si", RUNNING);
  await ui.open("statistics/bgp");
  await expect(ui.row("BGP sessions", "10.0.1.2")).toContainText("Nothing answers at its address");
  await ui.tab("Routes");
  await expect(ui.row("BGP routes", "10.0.1.0/24")).toContainText("Best");
  await ui.expectAccessible();
});
