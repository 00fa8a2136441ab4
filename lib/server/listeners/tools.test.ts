import { spawn } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { Screen } from "@/lib/remote/testing/clients";
import { needTool } from "@/lib/remote/testing/tools";
import { exportText } from "@/lib/switch/export";
import { importConfig } from "@/lib/switch/import";
import { reachableSwitch } from "../testing/reachable-switch";
import { TestServer } from "../testing/test-server";

const PASSWORD = "S3cret";
const ACCOUNT = `configure account admin\n${PASSWORD}\n${PASSWORD}`;

const server = new TestServer();
const home = mkdtempSync(join(tmpdir(), "belvedere-tools-"));
const children = [];
const [askPass, knownHosts] = [join(home, "askpass"), join(home, "known_hosts")];
const SSH_OPTIONS = [
  "-F",
  "/dev/null",
  `-oUserKnownHostsFile=${knownHosts}`,
  "-oStrictHostKeyChecking=accept-new",
  "-oPubkeyAuthentication=no",
  "-oLogLevel=ERROR",
];

beforeAll(async () => {
  writeFileSync(askPass, `#!/bin/sh\necho ${PASSWORD}\n`, { mode: 0o700 });
  await server.start();
});
afterAll(async () => {
  for (const child of children) child.kill();
  await server.remove();
  rmSync(home, { recursive: true });
});

function start(program, args, env = {}) {
  const child = spawn(program, args, { cwd: home, env: { PATH: process.env.PATH, HOME: home, TERM: "vt100", ...env } });
  children.push(child);
  const screen = new Screen(
    (keys) => child.stdin.write(keys),
    () => child.stdin.end(),
  );
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", (text) => screen.show(text));
  child.on("close", () => screen.markClosed());
  return Object.assign(screen, { finish: async () => ({ output: await screen.rest(), status: child.exitCode }) });
}

describe("OpenSSH", () => {
  async function prepare(test) {
    const program = needTool(test, "ssh", "openssh-client");
    const sw = await reachableSwitch(server, ACCOUNT);
    const env = { SSH_ASKPASS: askPass, SSH_ASKPASS_REQUIRE: "force" };
    const ssh = (options, ...command) =>
      start(program, [...SSH_OPTIONS, ...options, "-p", `${sw.ssh}`, "admin@127.0.0.1", ...command], env);
    return { sw, ssh };
  }

  it("logs in to a shell and configures, with the fingerprint that the console gives", async (test) => {
    const { sw, ssh } = await prepare(test);
    const screen = ssh(["-tt"]);
    await screen.until();
    expect(await screen.send("create vlan red\r")).toBe("create vlan red\n* Summit48si:2 # ");
    screen.type("exit\rn\r");
    expect((await screen.finish()).status).toBe(0);
    expect(await sw.run("show vlan")).toContain("red");
    const keygen = start(needTool(test, "ssh-keygen", "openssh-client"), ["-lf", knownHosts]);
    expect(await keygen.rest()).toContain(`${sw.fingerprint} [127.0.0.1]:${sw.ssh}`);
  });

  it.for(["password", "keyboard-interactive"])("runs commands after a login by %s", async (method, test) => {
    const { sw, ssh } = await prepare(test);
    const exec = (command) => ssh([`-oPreferredAuthentications=${method}`], command).finish();
    expect(await exec("create vlan red")).toEqual({ output: "", status: 0 });
    expect(await exec("create vlan red")).toEqual({ output: expect.stringMatching(/^ERROR: /), status: 1 });
    expect(await exec("show configuration")).toEqual({ output: await server.ok(`GET ${sw.path}/config`), status: 0 });
  });

  it("runs a script from standard input", async (test) => {
    const { sw, ssh } = await prepare(test);
    const screen = ssh(["-T"]);
    screen.type(Array.from({ length: 500 }, (_, index) => `create vlan v${index}\n`).join(""));
    screen.hangUp();
    expect(await screen.finish()).toEqual({ output: expect.stringMatching(/\* Summit48si:501 # $/), status: 0 });
    expect(await server.ok(`GET ${sw.path}`)).toMatchObject({ revision: 500 });
  });
});

it("telnet logs in and configures", async (test) => {
  const program = needTool(test, "telnet", "telnet");
  const sw = await reachableSwitch(server, ACCOUNT);
  const screen = start(program, ["127.0.0.1", `${sw.telnet}`]);
  await screen.until(/login: $/);
  await screen.send("admin\n", /password: $/);
  expect(await screen.send(`${PASSWORD}\n`)).not.toContain(PASSWORD);
  expect(await screen.send("create vlan red\n")).toBe("create vlan red\n* Summit48si:2 # ");
  screen.type("exit\ny\n");
  expect(await screen.rest()).toContain("Configuration saved to primary.");
  expect(await server.ok(`GET ${sw.path}/config?area=primary`)).toContain('create vlan "red"');
});

const CAMPUS = `${ACCOUNT}
configure slot 1 module f48t
configure slot 3 module g8x
configure snmp sysName campus-1
configure snmp community readonly watcher
configure snmp add trapreceiver 192.0.2.7 community watcher
configure syslog add 192.0.2.14 local3
configure ssh2 key
configure banner
Authorised use only
Call the help desk

create account user helpdesk pw
create vlan staff
configure staff tag 10
configure staff ipaddress 10.0.10.1/24
configure staff add ports 1:1-1:4,3:1 tagged
enable ipforwarding staff
configure ospf add vlan staff area 0.0.0.0
configure ports 3:1 display-string uplink`;

it.for(["telnet", "ssh"])("rancid collects the same, whole backup twice over %s", async (method, test) => {
  const [rancid, xlogin] = [needTool(test, "rancid", "rancid"), needTool(test, "xlogin", "rancid")];
  needTool(test, method, method === "ssh" ? "openssh-client" : "telnet");
  const sw = await reachableSwitch(server, CAMPUS, "blackdiamond6808");
  const settings = [
    "add user * admin",
    `add password * ${PASSWORD}`,
    "add autoenable * 1",
    `add method * {${method}:${sw[method]}}`,
    `add sshcmd * {${["ssh", ...SSH_OPTIONS].join("\\ ")}}`,
  ];
  writeFileSync(join(home, ".cloginrc"), `${settings.join("\n")}\n`, { mode: 0o600 });
  const env = { PATH: [dirname(xlogin), process.env.PATH].join(delimiter), FILTER_PWDS: "NO", USER: "admin" };
  async function collect() {
    expect(await start(rancid, ["-t", "extreme", "127.0.0.1"], env).finish()).toEqual({ output: "", status: 0 });
    return readFileSync(join(home, "127.0.0.1.new"), "utf8");
  }

  const backup = await collect();
  const { config, errors, kept } = importConfig(backup);
  expect([errors, kept]).toEqual([[], []]);
  expect(exportText(config)).toBe(await server.ok(`GET ${sw.path}/config`));
  expect(await collect()).toBe(backup);
});
