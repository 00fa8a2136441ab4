import { expect, test } from "./support/test";

test("profiles, groupings and the 802.1p map", async ({ ui }) => {
  await ui.addSwitch("summit48si", "create vlan voice");
  await ui.open("configuration/qos");
  await ui.add("Edit QoS profile QP7", { "Minimum bandwidth": 20 });
  await expect(ui.row("Profiles", "QP7")).toContainText("20–100%");
  await ui.expectAccessible();
  await ui.tab("VLANs and ports");
  await ui.add("Edit QoS profile of VLAN voice", { "QoS profile": "QP7" });
  await ui.fill({ "Selected ports": "1-2", "QoS profile": "QP3", DiffServ: 12 });
  await ui.tab("802.1p");
  await ui.fill({ "Priority 5": "QP7" });
  await ui.submit([
    "configure qosprofile QP7 minbw 20 maxbw 100 priority high",
    'configure vlan "voice" qosprofile QP7',
    "configure ports 1-2 qosprofile QP3",
    "configure dot1p type 5 qosprofile QP7",
    "configure qostype priority diffserv 12",
  ]);
});

test("the DiffServ maps are edited for many ports at once", async ({ ui }) => {
  await ui.addSwitch();
  await ui.open("configuration/qos?tab=diffserv");
  await ui.fill({ "Selected ports": "1-8" });
  await ui.press("46 EF QP6");
  await ui.press("34 AF41 QP5");
  await ui.fill({ "Profile of the selected code points": "QP8", "From QP8": 46 });
  await ui.expectAccessible();
  await ui.submit([
    "configure diffserv examination code-point 34 qosprofile QP8 ports 1-8",
    "configure diffserv examination code-point 46 qosprofile QP8 ports 1-8",
    "configure diffserv replacement priority 7 code-point 46 ports 1-8",
  ]);
  await ui.fill({ "Selected ports": "8-9" });
  await ui.press("34 AF41 Mixed");
  await ui.press("Standard");
  await expect(ui.commands).toHaveText(["configure diffserv examination code-point 46 qosprofile QP6 ports 8"]);
});

test("rate shaping, a port's own queue and the monitor", async ({ ui, page }) => {
  await ui.addSwitch("summit48si", "create vlan guest");
  await ui.open("configuration/qos?tab=rate-shaping");
  await ui.add("Shape a VLAN", { VLAN: "guest", "Loopback port": 1, "Loopback tag": 900, "Rate-shaped ports": "2-3" });
  await page.getByRole("radio", { name: "QP3" }).click();
  await ui.press("Set separately");
  await ui.fill({ "Maximum bandwidth": 10 });
  await ui.tab("Port queues");
  await expect(ui.row("Queues set separately", "1")).toContainText("0–10%");
  await ui.tab("Monitor and DLCS");
  await page.getByText("Background QoS monitor").click();
  await ui.fill({ "Monitored port": 49 });
  await ui.submit([
    'configure vlan "Default" delete ports 1-3',
    'configure vlan "guest" add ports 1-3 untagged',
    'configure vlan "guest" add ports 1 loopback-vid 900',
    'configure vlan "guest" add ports 2-3 soft-rate-limit',
    "configure qosprofile QP3 minbw 0 maxbw 10 priority normal 1",
    "enable qosmonitor ports 49",
  ]);
});

test("the QoS monitor counts what a port's queues send", async ({ ui }) => {
  await ui.open("statistics/qos-monitor");
  await expect(ui.row("Egress queues", "42").getByRole("cell").nth(2)).toHaveText(/^[1-9][\d,]+$/);
  await ui.expectAccessible();
});
