import { expect, it } from "vitest";
import { exportText } from "@/lib/switch/export";
import { exportJson } from "@/lib/switch/json";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { loginServers } from "./config";

const bench = () =>
  new BenchSwitch(
    "summit48si",
    `configure default ipaddress 10.0.0.2/24
     enable radius
     configure radius primary shared-secret marmalade
     configure radius primary server 10.0.0.10 client-ip 10.0.0.2
     configure radius server secondary 10.0.0.11 1812 client-ip 10.0.0.2
     configure radius secondary shared-secret encrypted "zq#kx"
     configure radius secondary server 10.0.0.11 timeout 9`,
  );
const titles = (sw) => sw.findings().flatMap(({ feature, title }) => (feature === "authentication" ? [title] : []));
const asked = (sw, sessions) => loginServers(sw.config, sessions).map(({ host, port }) => `${host}:${port}`);

it("exports servers and secrets before it enables the service", () => {
  expect(
    bench()
      .export()
      .match(/^\w+ radius.*/gm),
  ).toEqual([
    "configure radius primary server 10.0.0.10 1645 client-ip 10.0.0.2",
    "configure radius secondary server 10.0.0.11 1812 client-ip 10.0.0.2",
    "configure radius secondary server 10.0.0.11 timeout 9",
    'configure radius primary shared-secret "marmalade"',
    'configure radius secondary shared-secret encrypted "zq#kx"',
    "enable radius",
  ]);
});

it("keeps secrets from screens, redacted exports and users", () => {
  const sw = bench();
  const screen = sw.run("configure radius timeout 5\nshow radius");
  expect(screen).toMatch(/primary +10.0.0.10 +1645 +10.0.0.2 +5 +Set\nsecondary +10.0.0.11 +1812 +10.0.0.2 +9 +Set/);
  const files = [{ redact: true }, { level: "user" }].flatMap((options) => [
    exportText(sw.config, options),
    JSON.stringify(exportJson(sw.config, options)),
  ]);
  for (const text of [screen, ...files]) expect(text).not.toMatch(/marmalade|zq#kx/);
});

it("holds servers for both protocols, but runs only one", () => {
  const sw = bench();
  sw.run("configure tacacs primary server 10.0.0.12 client-ip 10.0.0.2\nenable tacacs-authorization");
  expect(sw.refusal("enable tacacs")).toContain("cannot both be on");
  expect(sw.planTo("disable radius\nenable tacacs")).toEqual(["disable radius", "enable tacacs"]);
  sw.run("disable radius\nenable tacacs");
  expect([asked(sw, "mgmt-access"), asked(sw, "netlogin")]).toEqual([["10.0.0.12:49"], []]);
});

it("sends each kind of session to its chosen servers", () => {
  const sw = bench();
  sw.run("configure auth netlogin radius primary 10.0.0.11");
  expect(asked(sw, "netlogin")).toEqual(["10.0.0.11:1812"]);
  expect(asked(sw, "mgmt-access")).toEqual(["10.0.0.10:1645", "10.0.0.11:1812"]);
  expect(sw.refusal("configure auth netlogin tacacs primary 10.0.0.11")).toContain("cannot use TACACS+");
  expect(sw.refusal("configure radius primary server 10.0.0.99 timeout 4")).toContain("not the primary RADIUS server");
});

it("removes a server together with its secret", () => {
  expect(bench().planTo("unconfigure radius server primary")).toEqual(["unconfigure radius server primary"]);
});

it("warns of settings that cannot work", () => {
  const sw = bench();
  expect(titles(sw)).toEqual([]);
  sw.run(`unconfigure radius
    configure radius primary server 10.0.0.10 client-ip 10.0.0.3
    configure auth netlogin radius primary 10.0.0.11
    enable tacacs-accounting`);
  expect(titles(sw)).toEqual([
    "The primary RADIUS server has no shared secret",
    "The client address of the primary RADIUS server, 10.0.0.3, is not the switch's",
    "TACACS+ accounting is on, but has no server",
    "netlogin sessions are sent to 10.0.0.11, which is not a RADIUS server",
    "RADIUS has only one server",
    "TACACS+ accounting is on, but TACACS+ is off",
  ]);
});
