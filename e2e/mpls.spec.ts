import { expect, test } from "./support/test";

const chassis = (module) => `configure slot 1 module ${module}
create vlan core
configure core ipaddress 10.4.0.1/24
enable loopback-mode vlan core
enable ipforwarding`;

test("selective LPM is set for a VLAN, and the module's routes show it", async ({ ui }) => {
  await ui.addSwitch("blackdiamond6808", chassis("arm"));
  await ui.open("configuration/accounting");
  await ui.fill({ "Selective LPM": true });
  await ui.expectAccessible();
  await ui.tab("VLANs");
  await ui.add("Edit routing method of VLAN core", { "LPM routing": true });
  await ui.submit(['enable ipforwarding lpm-routing vlan "core"', "enable lpm"]);

  await ui.open("statistics/accounting");
  await expect(ui.row("Routes on the module", "10.4.0.0/24")).toContainText("LPM");
  await ui.expectAccessible();
});

test("LDP is started on a VLAN, and binds a label to its subnet", async ({ ui }) => {
  await ui.addSwitch("blackdiamond6808", chassis("mpls"));
  await ui.open("configuration/mpls");
  await ui.add("Edit MPLS on VLAN core", { LDP: true });
  await ui.fill({ MPLS: true });
  await ui.expectAccessible();
  await ui.submit(['configure mpls add vlan "core" ldp', "enable mpls"]);

  await ui.open("statistics/mpls");
  await ui.tab("Incoming");
  await expect(ui.row("Labels bound here", "10.4.0.0/24")).toContainText("0xCBC00");
  await ui.expectAccessible();
});
