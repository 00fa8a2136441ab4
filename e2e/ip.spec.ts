import { expect, test } from "./support/test";

const TWO_SUBNETS = `create vlan east
configure east ipaddress 10.1.0.1/24
create vlan west
configure west ipaddress 10.2.0.1/24`;

test("IP Forwarding sets up an interface and its routes, in any order", async ({ ui }) => {
  await ui.addSwitch("summit48si", "create vlan uplink");
  await ui.open("configuration/ip-forwarding?tab=static-routes");
  await ui.add("Add blackhole", { Destination: "10.66.0.0/16" });
  await ui.press("Add route");
  await ui.fill({ Destination: "default", Gateway: "10.9.0.254" }, ui.dialog);
  await expect(ui.dialog).toContainText("10.9.0.254 is on no local subnet");
  await ui.expectAccessible();

  await ui.page.reload();
  await ui.tab("Interfaces");
  await ui.press("Edit IP interface uplink");
  await ui.fill({ "IP address": "10.9.0.1/24" }, ui.dialog);
  await ui.press("Done", ui.dialog);
  await ui.press("Forward on all");
  await ui.submit([
    'configure vlan "uplink" ipaddress 10.9.0.1 255.255.255.0',
    'enable ipforwarding vlan "uplink"',
    "configure iproute add default 10.9.0.254",
    "configure iproute add blackhole 10.66.0.0 255.255.0.0",
  ]);
  await ui.expectAccessible();

  await ui.tab("Static routes");
  await ui.press("Edit static route 0.0.0.0/0 10.9.0.254");
  await ui.fill({ Metric: 5 }, ui.dialog);
  await ui.press("Done", ui.dialog);
  await ui.submit(["configure iproute add default 10.9.0.254 5"]);
});

test("IP Forwarding ranks routes and aggregates VLANs", async ({ ui }) => {
  await ui.addSwitch("summit48si", `${TWO_SUBNETS}\ncreate vlan tenant`);
  await ui.open("configuration/ip-forwarding?tab=route-selection");
  await ui.fill({ RIP: 900 });
  await ui.expectAccessible();
  await ui.tab("VLAN aggregation");
  await ui.press("Add sub-VLAN");
  await ui.fill({ "Super-VLAN": "east", "Sub-VLAN": "tenant" }, ui.dialog);
  await ui.fill({ "First host address": "10.1.0.20", "Last host address": "10.1.0.40" }, ui.dialog);
  await ui.press("Done", ui.dialog);
  await ui.submit([
    'configure vlan "east" add subvlan "tenant"',
    'configure vlan "tenant" subvlan-address-range 10.1.0.20 - 10.1.0.40',
    "configure iproute priority rip 900",
  ]);
});

test("IP Services relays DHCP and UDP, and sets ARP, ICMP and IRDP", async ({ ui }) => {
  await ui.addSwitch("summit48si", TWO_SUBNETS);
  await ui.open("configuration/ip-services");
  await ui.fill({ "DHCP and BOOTP relay": true, "BOOTP relay servers": "10.2.0.5, 10.2.0.6" });
  await ui.add("New profile", { Name: "names" });
  await ui.add("Add rule", { Profile: "names", "UDP port": 137, "To VLAN": "west" });
  await ui.press("Edit UDP forwarding of VLAN east");
  await ui.fill({ "UDP profile": "names" }, ui.dialog);
  await ui.press("Done", ui.dialog);
  await ui.expectAccessible();
  await ui.submit([
    "configure bootprelay add 10.2.0.5",
    "configure bootprelay add 10.2.0.6",
    "enable bootprelay",
    'create udp-profile "names"',
    'configure udp-profile "names" add 137 vlan "west"',
    'configure vlan "east" udp-profile "names"',
  ]);

  await ui.tab("ARP");
  await ui.add("Add proxy", { "Address or network": "10.7.0.0/24", "Always answer": true });
  await ui.tab("ICMP");
  await ui.fill({ Redirects: false });
  await ui.tab("Router discovery");
  await ui.fill({ "Advertise by": "multicast" });
  await ui.submit([
    "configure iparp add proxy 10.7.0.0 255.255.255.0 always",
    'disable icmp redirects vlan "east"',
    'disable icmp redirects vlan "west"',
    "configure irdp multicast",
  ]);
});

test("the IP statistics pages show what the lab's traffic has left", async ({ ui }) => {
  ui.name = "demo-core";
  await ui.open("statistics/ip-arp");
  const learned = ui.page.getByRole("table", { name: "ARP table" }).getByRole("row").filter({ hasText: "Learned" });
  const [ip, mac] = await learned.first().getByRole("cell").allTextContents();
  await ui.open(`statistics/ip-arp?filter=${mac}`);
  await expect(learned).toHaveText([new RegExp(`^${ip}`)]);
  await ui.expectAccessible();

  await ui.navigate("Statistics", "IP Statistics");
  await expect(ui.row("Traffic", "staff").getByRole("cell").nth(1)).toHaveText(/^[1-9][\d,]*$/);
  await ui.expectAccessible();

  await ui.navigate("Statistics", "IP Configuration");
  await expect(ui.row("Router interfaces", "staff")).toContainText(/\/24UpOn1500/);
  await ui.expectAccessible();
});

test("IP Route finds the route for an address", async ({ ui }) => {
  await ui.addSwitch(
    "summit48si",
    `${TWO_SUBNETS}
    enable loopback-mode vlan east
    configure iproute add 172.16.0.0/12 10.1.0.8 4
    configure iproute add 172.16.0.0/12 10.1.0.9 2
    configure iproute add 172.16.0.0/16 10.2.0.9
    configure iproute add blackhole 172.20.0.0/16`,
  );
  await ui.open("statistics/ip-route");
  const answers = {
    "172.16.1.1": "Sent to 10.1.0.9 in VLAN east, by the route to 172.16.0.0/12 (Static, metric 2).",
    "172.20.1.1": "Dropped by the blackhole route 172.20.0.0/16.",
    "10.1.0.77": "Delivered directly in VLAN east, subnet 10.1.0.0/24.",
    "10.2.0.77": "No route to 10.2.0.77 is up, so the switch drops its packets.",
  };
  for (const [address, answer] of Object.entries(answers)) {
    await ui.fill({ "Find the route to": address });
    await expect(ui.page.getByRole("status", { name: "Route found" })).toHaveText(answer);
  }
  await ui.fill({ "Find the route to": "10.1.0.300" });
  await expect(ui.page.getByLabel("Find the route to")).toHaveAttribute("aria-invalid", "true");
  await ui.expectAccessible();
});
