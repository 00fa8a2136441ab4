import { expect, test } from "./support/test";

test("a Basic switch takes a licence key", async ({ ui, page }) => {
  await ui.addSwitch("summit48si", "", { license: "basic" });
  await ui.open("configuration/license");
  await expect(page.getByRole("group", { name: "Full L3", exact: true })).toContainText("Not licensed");
  await ui.fill({ "Licence key": "12ab" });
  await expect(page.getByText("A licence key has digits only.")).toBeVisible();
  await ui.expectAccessible();
  await ui.fill({ "Licence key": "1234567" });
  await ui.press("Enable Full L3");
  await expect(page.getByText("This switch has the Full L3 licence.")).toBeVisible();
  expect(await ui.run("show switch")).toContain("Full L3");
});

test("SNMP: replace the default community, and send traps", async ({ ui }) => {
  await ui.addSwitch();
  await ui.open("configuration/snmp");
  await expect(ui.row("Communities", "Read-only")).not.toContainText("public");
  await ui.press("Show strings");
  await expect(ui.row("Communities", "Read-only")).toContainText("public");
  await ui.add("Edit SNMP community readonly", { "Community string": "noc" });
  await ui.expectAccessible();
  await ui.tab("Traps");
  await ui.add("New trap receiver", { "IP address": "192.0.2.7", "Community string": "noc" });
  await ui.fill({ "Selected ports": "1-4", "Link up and down traps": false });
  await ui.expectAccessible();
  await ui.submit([
    /^configure snmp community readonly /,
    /^configure snmp add trapreceiver 192.0.2.7 community /,
    "disable snmp traps port-up-down ports 1-4",
  ]);
  expect(await ui.exported()).toContain('configure snmp add trapreceiver 192.0.2.7 community "noc"');
});

test("Management Access: SSH2 in place of Telnet", async ({ ui, page }) => {
  await ui.addSwitch();
  await ui.open("configuration/management");
  await ui.fill({ "Telnet access": false });
  await expect(page.getByText("Telnet, SSH2 and web access are all off")).toBeVisible();
  await ui.fill({ "SSH2 access": true, "End idle sessions": true });
  await ui.press("Generate a key");
  await ui.expectAccessible();
  await ui.submit(["enable idletimeouts", "configure ssh2 key", "disable telnet", "enable ssh2"]);

  await ui.fill({ "Host key": "pasted", "Pregenerated key": "bm90IGEgcmVhbCBrZXk+" });
  await ui.submit([/^configure ssh2 key pregenerated/]);
  await ui.tab("BOOTP");
  await ui.add("Edit BOOTP setting of VLAN Default", { "Take the IP address from BOOTP": false });
  await ui.submit(['disable bootp vlan "Default"']);
});

test("Management Access: open listeners, and learn why one does not answer", async ({ ui, page }) => {
  await ui.addSwitch();
  await ui.open("configuration/management");
  const [telnet, ssh] = ["Telnet", "SSH2"].map((name) => page.getByRole("group", { name: `${name} listener` }));
  await telnet.getByText("Listen for Telnet").click();
  await expect(telnet).toContainText("Answering");
  await ssh.getByText("Listen for SSH2").click();
  await expect(ssh).toContainText("SSH2 is disabled in the switch's configuration.");
  const access = await ui.api("GET", `switches/${ui.name}/access`);
  await expect(telnet).toContainText(`telnet 127.0.0.1 ${access.telnet}`);
  await expect(ssh).toContainText(`ssh -p ${access.ssh} admin@127.0.0.1`);
  await expect(ssh).toContainText(access.fingerprint);
  await ui.expectAccessible();

  await ui.press("Enable SSH2", ssh);
  await expect(ssh).toContainText("Submit the pending change");
  await ui.submit(["enable ssh2"]);
  await expect(ssh).toContainText("Answering");

  await ui.press("Change the SSH2 port", ssh);
  await ui.fill({ Port: access.telnet }, ui.dialog);
  await ui.press("Listen", ui.dialog);
  await expect(ui.dialog).toContainText("something else is using that port");
  await ui.press("Cancel", ui.dialog);
  await telnet.getByText("Listen for Telnet").click();
  await expect(telnet).not.toContainText("Answering");
  expect(await ui.api("GET", `switches/${ui.name}/access`)).toMatchObject({ telnet: null, ssh: access.ssh });
});

test("Management Access: end a session", async ({ ui }) => {
  await ui.addSwitch();
  await ui.open("configuration/management?tab=sessions");
  await ui.type("");
  const session = ui.row("Open sessions", "admin");
  await expect(session).toContainText("Web terminal");
  await ui.expectAccessible();
  await session.getByRole("button", { name: /^End session/ }).click();
  await ui.press("End session", ui.dialog);
  await expect(ui.terminal).toContainText("An administrator has ended this session.");
  await expect(session).toHaveCount(0);
});

test("Time and DNS: a region, servers and the clock", async ({ ui, page }) => {
  await ui.addSwitch();
  await ui.open("configuration/time");
  await ui.fill({ "SNTP client": true, "Primary server": "192.0.2.123" });
  await ui.tab("Time zone");
  await ui.fill({ "Fill in from a region": "Europe/Berlin" });
  await expect(page.getByText("on the last Sunday of October, at 3:00")).toBeVisible();
  await ui.expectAccessible();
  await ui.tab("DNS");
  await ui.fill({ "Name servers": "192.0.2.53" });
  await ui.submit([
    'configure timezone name "CET" 60 autodst name "CEST" begins every last Sunday March at 2:00 ends every last Sunday October at 3:00',
    "configure dns-client add name-server 192.0.2.53",
    /^configure sntp-client primary server "?192.0.2.123"?$/,
    "enable sntp-client",
  ]);

  await ui.tab("Time zone");
  await ui.fill({ "Begins in month": "May", "Daylight saving time": false });
  await ui.submit(['configure timezone name "CET" 60 noautodst']);
  await ui.tab("Clock");
  await ui.press("Set the clock");
  await ui.fill({ "Date and time": "2031-06-15T13:45:01" }, ui.dialog);
  await expect(ui.dialog).toContainText("configure time 6/15/2031 13:45:01");
  await ui.press("Set now", ui.dialog);
  await expect(page.getByRole("group", { name: "Clock" })).toContainText(/Sun Jun 15 13:4\d:\d\d 2031/);
});

test("Logging: a syslog host and RMON", async ({ ui, page }) => {
  await ui.addSwitch();
  await ui.open("configuration/logging");
  await ui.add("New syslog host", { "IP address": "192.0.2.14", "Least severity sent": "warning" });
  await expect(page.getByText("These hosts receive nothing")).toBeVisible();
  await ui.fill({ "Send messages to syslog hosts": true, "Collect RMON statistics": true });
  await ui.expectAccessible();
  await ui.submit(["configure syslog add 192.0.2.14 local0 warning", "enable syslog", "enable rmon"]);
});

test("Flow Statistics: ports, a collector and a filter", async ({ ui }) => {
  await ui.addSwitch();
  await ui.open("configuration/flow-statistics");
  await ui.fill({ "Flow statistics": true, "Selected ports": "1-2", "Collect flows": true });
  await ui.expectAccessible();
  await ui.tab("Collectors");
  await ui.add("New collector", { Host: "192.0.2.20", "UDP port": "2055" });
  await ui.tab("Filters");
  await ui.add("New filter", { Port: "1", Protocol: "tcp", "Destination port": "443" });
  await expect(ui.row("Filters", "1")).toContainText("any port 443");
  await ui.submit([
    /^configure flowstats export 1 add "?192.0.2.20"? 2055$/,
    /^configure flowstats filter 1 .*ports 1 ingress .* dest-port 443\/32 .* protocol tcp$/,
    "enable flowstats ports 1-2",
    "enable flowstats",
  ]);
});

test("Switch: recovery, diagnostics and a scheduled reboot", async ({ ui, page }) => {
  await ui.addSwitch("blackdiamond6808", "configure slot 2 module f48t");
  await ui.open("configuration/switch?tab=recovery");
  await ui.fill({ "Recover from": "critical", "System watchdog": false });
  await ui.tab("Diagnostics");
  await ui.fill({ "Alarm level": "card-down" });
  await ui.submit([
    "configure sys-recovery-level critical reboot",
    "disable system-watchdog",
    "configure sys-health-check alarm-level card-down",
  ]);
  await ui.press("Run diagnostics");
  await ui.fill({ Part: "slot 2", Test: "packet-memory" }, ui.dialog);
  await ui.press("Run", ui.dialog);
  await expect(ui.row("Diagnostics runs", "Slot 2")).toContainText("Packet-memory");
  await ui.expectAccessible();

  await ui.tab("General");
  await ui.press("Schedule a reboot");
  await ui.fill({ "Date and time": "2001-01-05T03:00:01" }, ui.dialog);
  await ui.press("Schedule", ui.dialog);
  await expect(ui.dialog).toContainText("That time has passed.");
  await ui.fill({ "Date and time": "2036-01-05T03:00:01" }, ui.dialog);
  await ui.press("Schedule", ui.dialog);
  await expect(page.getByText("Sat Jan 5 03:00:01 2036")).toBeVisible();
  await ui.press("Cancel scheduled reboot");
  await expect(page.getByText("None scheduled")).toBeVisible();
});

test("the Event Log follows the switch, filters and clears", async ({ ui, page }) => {
  await ui.addSwitch();
  await ui.open("statistics/event-log");
  await ui.run("save", ...[..."abcdefghi"].map((letter) => `create vlan floor-${letter}`));
  const rows = page.getByRole("table", { name: "Messages" }).locator("tbody tr");
  await expect(rows.first()).toContainText("create vlan floor-i");
  await ui.expectAccessible();
  await ui.fill({ "Filter Messages": "floor-c" });
  await expect(rows).toHaveText([/create vlan floor-c/]);
  await ui.fill({ "Filter Messages": "", Subsystem: "SYST" });
  await expect(rows).toHaveText([/Configuration saved to primary/]);
  await ui.fill({ Severity: "warning" });
  await expect(page.getByText("No message has that severity and subsystem.")).toBeVisible();
  await ui.press("Clear log");
  await ui.press("Clear", ui.dialog);
  await expect(page.getByText("The log is empty.")).toBeVisible();
});

test("Statistics > Switch shows what show switch does", async ({ ui, page }) => {
  await ui.addSwitch("alpine3804", 'configure snmp sysLocation "Cellar"');
  await ui.open("statistics/switch");
  const [mac] = /00:04:96(:\w\w){3}/.exec(await ui.run("show switch"));
  await expect(page.getByRole("group", { name: "Identity" })).toContainText(`CellarContact–MAC address${mac}`);
  await expect(ui.row("Slots", "4")).toContainText("Empty");
  await ui.expectAccessible();
});
