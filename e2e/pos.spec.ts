import { expect, test } from "./support/test";

const CHASSIS = "configure slot 1 module p3c\n";
const GROUP = `create aps 7
configure aps 7 add 1:1 working
configure aps 7 add 1:2 protection 10.0.0.1
enable aps
`;

test("SONET framing, tag mapping and RED are set from the page", async ({ ui }) => {
  await ui.addSwitch("blackdiamond6808", CHASSIS);
  await ui.open("configuration/sonet");
  await ui.add("Edit SONET settings of port 1:1", { Framing: "sdh", "Checksum size": 16 });
  await ui.expectAccessible();
  await ui.tab("VLAN Tags");
  await ui.add("Add mapping", { Port: "1:1", "From tag": 10, "To tag": 20 });
  await ui.tab("RED and DiffServ");
  await ui.add("Edit weighted RED of port 1:3", { "Only on queues": "0,1" });
  await ui.expectAccessible();
  await ui.submit([
    "configure sonet framing sdh ports 1:1",
    "configure ppp pos checksum 16 ports 1:1",
    "configure dot1q tagmapping 10/20 ports 1:1 egress",
    "enable red ports 1:3 queue 0",
    "enable red ports 1:3 queue 1",
  ]);
});

test("a PoS port is switched to IPCP and given echoes", async ({ ui }) => {
  await ui.addSwitch("blackdiamond6808", CHASSIS);
  await ui.open("configuration/ppp");
  await ui.add("Edit PPP settings of port 1:2", { Encapsulation: "ipcp" });
  await ui.tab("Monitoring");
  await ui.add("Edit PPP link monitoring of port 1:2", { "Echo interval": 3, "Missed echoes": 10 });
  await ui.expectAccessible();
  await ui.submit([
    "configure ppp bcp off ports 1:2",
    "configure ppp ipcp on ports 1:2",
    "configure ppp echo 3 10 ports 1:2",
  ]);
});

test("an APS group is made, and then locked out", async ({ ui }) => {
  await ui.addSwitch("blackdiamond6808", CHASSIS);
  await ui.open("configuration/aps");
  await ui.fill({ "Automatic Protection Switching": true });
  await ui.add("Add group", {
    "Group number": 7,
    "Working line": "1:1",
    "Protection line": "1:2",
    "Working switch's address": "10.0.0.1",
  });
  await ui.submit(GROUP.trim().split("\n"));
  await ui.add("Edit switch requests of APS group 7", { "Lock out the protection line": true });
  await ui.expectAccessible();
  await ui.submit(["configure aps 7 lockout on"]);
});

test("the statistics give a line's alarm, and the line that APS uses", async ({ ui }) => {
  const [near, far] = ["near", "far"].map((end) => `${end}-${Math.random().toString(36).slice(2, 8)}`);
  const model = "blackdiamond6808";
  await ui.api("POST", "labs", {
    switches: [
      { name: near, model, config: `${CHASSIS}${GROUP}configure sonet framing sdh ports 1:1\n` },
      { name: far, model, config: CHASSIS + GROUP },
    ],
    cables: ["1:1", "1:2"].map((port) => ({ from: `${near}/${port}`, to: `${far}/${port}` })),
  });
  ui.name = near;
  await ui.open("statistics/sonet");
  await expect(ui.row("Lines", "1:1")).toContainText("uses SDH framing");
  await ui.expectAccessible();
  await ui.open("statistics/ppp");
  await expect(ui.row("Links", "1:2")).toContainText("Up");
  await ui.expectAccessible();
  await ui.open("statistics/aps");
  await expect(ui.row("Groups", "7")).toContainText("Signal fail on the working line");
  await ui.expectAccessible();
});
