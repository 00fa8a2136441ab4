import { expect, test } from "./support/test";

const ATM = `configure slot 1 module a3c
create vlan metro
configure metro tag 40
configure metro add ports 1:2 tagged
`;
const WAN = "configure slot 1 module wm4t1\nconfigure slot 2 module wm4e1\ncreate vlan metro\nconfigure metro tag 40\n";

/** Two switches with these ports cabled to each other. The first is the one that is opened. */
async function addPair(ui, model, configs, ports) {
  const names = ["near", "far"].map((end) => `${end}-${Math.random().toString(36).slice(2, 8)}`);
  await ui.api("POST", "labs", {
    switches: names.map((name, index) => ({ name, model, config: configs[index] })),
    cables: ports.map((port) => ({ from: `${names[0]}/${port}`, to: `${names[1]}/${port}` })),
  });
  ui.name = names[0];
}

test("a routed PVC is added, and its statistics say why it is down", async ({ ui }) => {
  const far = `${ATM}configure atm add pvc 2/200 encap l2 vlan metro ports 1:2\n`;
  await addPair(ui, "blackdiamond6808", [ATM, far], ["1:2"]);
  await ui.open("configuration/atm");
  await ui.add("Add PVC", {
    Port: "1:2",
    VLAN: "metro",
    "VPI/VCI": "2/200",
    Encapsulation: "ip",
    "Peer address": "10.0.0.2",
  });
  await ui.expectAccessible();
  await ui.submit(['configure atm add pvc 2/200 encap ip peer-ipaddress 10.0.0.2 vlan "metro" ports 1:2']);
  await ui.open("statistics/atm");
  await expect(ui.row("PVCs", "metro")).toContainText("does not route on PVC 2/200");
  await ui.expectAccessible();
});

test("a T1 line's framing is changed, and its statistics show the alarm", async ({ ui }) => {
  await addPair(ui, "alpine3808", [WAN, WAN], ["1:1"]);
  await ui.open("configuration/wan");
  await ui.add("Edit T1 line of port 1:1", { Framing: "sf", "Cable length": "-15 db" });
  await ui.expectAccessible();
  await ui.tab("Loopback");
  await ui.add("Edit loopback of port 2:1", { Loopback: "network line" });
  await ui.submit([
    "configure ports 1:1 t1 framing sf",
    "configure ports 1:1 t1 cablelength -15 db",
    "enable ports 2:1 e1 loopback network line",
  ]);
  await ui.open("statistics/wan");
  await expect(ui.row("Lines", "1:1")).toContainText("uses SF framing");
  await ui.expectAccessible();
});

test("a multilink group is made, and runs at the rate of its lines", async ({ ui }) => {
  const far = `${WAN}create multilink trunk\nconfigure trunk add ports 1:1-1:2 tag\nenable trunk\n`;
  await addPair(ui, "alpine3808", [WAN, far], ["1:1", "1:2"]);
  await ui.open("configuration/multilink");
  await ui.add("Add group", { Name: "trunk", Ports: "1:1-1:2", Enabled: true });
  await ui.add("Add to a VLAN", { Group: "trunk", VLAN: "metro" });
  await ui.add("Edit PPP settings of group trunk", { "Maximum receive unit": 1536 });
  await ui.expectAccessible();
  await ui.submit([
    'create multilink "trunk"',
    'configure multilink "trunk" add ports 1:1-1:2 tag',
    'configure ppp mru 1536 multilink "trunk"',
    'configure vlan "metro" add multilink "trunk"',
    'enable multilink "trunk"',
  ]);
  await ui.open("statistics/multilink");
  await expect(ui.row("Groups", "trunk")).toContainText("3.088");
  await ui.expectAccessible();
});
