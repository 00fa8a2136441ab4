import { expect, test } from "./support/test";

/** A router with a client in VLAN front, and a server in VLAN back. */
async function addSite(ui, to?) {
  const id = Math.random().toString(36).slice(2, 8);
  const [name, client, server] = ["site", "client", "server"].map((each) => `${each}-${id}`);
  const config = `configure default delete ports 1-2
    create vlan front
    create vlan back
    configure front add ports 1
    configure back add ports 2
    configure front ipaddress 10.1.0.1/24
    configure back ipaddress 10.2.0.1/24
    enable ipforwarding`;
  await ui.api("POST", "labs", {
    switches: [{ name, model: "summit48si", config }],
    hosts: [
      { name: client, at: `${name}/1`, ip: "10.1.0.9/24", gateway: "10.1.0.1" },
      { name: server, at: `${name}/2`, ip: "10.2.0.9/24", gateway: "10.2.0.1" },
    ],
    flows: [{ from: client, to: to ?? server, protocol: "tcp", port: 80, mbps: 1 }],
  });
  ui.name = name;
}

async function edit(ui, what, values) {
  await ui.press(`Edit ${what}`);
  await ui.fill(values, ui.dialog);
  await ui.press("Done", ui.dialog);
}

test("NAT is set up on its page, and translates a flow", async ({ ui }) => {
  await addSite(ui);
  await ui.open("configuration/nat");
  await ui.fill({ NAT: true });
  await edit(ui, "NAT role of VLAN front", { "NAT role": "inside" });
  await edit(ui, "NAT role of VLAN back", { "NAT role": "outside" });
  await ui.add("New rule", {
    "Outside VLAN": "back",
    "Inside addresses": "10.1.0.0/24",
    "Outside addresses": "10.2.0.50",
    "Port mapping": "portmap",
    Protocol: "both",
  });
  await ui.expectAccessible();
  await ui.submit([
    'configure nat vlan "back" outside',
    'configure nat vlan "front" inside',
    'configure nat add vlan "back" map source 10.1.0.0/24 to 10.2.0.50/32 both portmap',
    "enable nat",
  ]);

  await ui.open("statistics/nat");
  await expect(ui.row("NAT connections", "10.1.0.9:49232")).toContainText("10.2.0.50:1024");
  await ui.expectAccessible();
});

test("a virtual server is set up on its page, and gives a flow to its node", async ({ ui }) => {
  await addSite(ui, "10.1.0.80");
  await ui.open("configuration/load-balancing");
  await ui.tab("Pools");
  await ui.add("New pool", { Name: "farm", Method: "ratio" });
  await ui.add("Add member", { Node: "10.2.0.9:80", Ratio: 3 });
  await ui.tab("Virtual servers");
  await ui.fill({ "Server load balancing": true });
  await ui.add("New virtual server", { Name: "shop", "Address and port": "10.1.0.80:80" });
  await edit(ui, "traffic type of VLAN front", { "Traffic type": "client" });
  await edit(ui, "traffic type of VLAN back", { "Traffic type": "server" });
  await ui.expectAccessible();
  await ui.tab("Health checks");
  await ui.add("New service check", { "Virtual server": "shop", URL: "/ok" });
  await ui.tab("Failover");
  await ui.fill({ "Peer address": "10.1.0.2", "Own address and port": "10.1.0.1:1028" });
  await ui.submit([
    'configure vlan "back" slb-type server',
    'configure vlan "front" slb-type client',
    'create slb pool "farm"',
    'configure slb pool "farm" lb-method ratio',
    'configure slb pool "farm" add 10.2.0.9:80 ratio 3',
    'create slb vip "shop" pool "farm" mode transparent 10.1.0.80:80',
    'configure slb vip "shop" service-check http url "/ok"',
    "configure slb failover unit 1 remote-ip 10.1.0.2 local-ip 10.1.0.1:1028",
    "enable slb",
  ]);

  await ui.open("statistics/load-balancing");
  await expect(ui.row("Virtual servers", "shop")).toContainText("Up");
  await expect(ui.row("Connections", "10.1.0.9:49232")).toContainText("10.2.0.9:80");
  await ui.expectAccessible();
});

test("a redirection rule is added on its page, and finds its cache", async ({ ui }) => {
  await addSite(ui, "198.51.100.7");
  await ui.open("configuration/flow-redirection");
  await ui.add("New rule", { Name: "web", "Destination port": 80, "Next hops": "10.2.0.9" });
  await ui.expectAccessible();
  await ui.submit([
    'create flow-redirect "web" tcp destination any ip-port 80 source any',
    'configure flow-redirect "web" add next-hop 10.2.0.9',
  ]);

  await ui.open("statistics/flow-redirection");
  await expect(ui.row("Next hops", "10.2.0.9")).toContainText("Up");
  await ui.expectAccessible();
});

test("a flow can be sent to an address", async ({ ui }) => {
  await addSite(ui);
  const server = ui.name.replace("site", "server");
  await ui.open("statistics/topology?tab=flows");
  await ui.press("Add flow");
  await ui.fill({ From: server, To: "An IP address…", Address: "10.1.0.9" }, ui.dialog);
  await ui.press("Add", ui.dialog);
  await expect(ui.row("Flows", server)).toContainText("10.1.0.9");
  await expect(ui.row("Flows", server)).toContainText("Delivered");
});
