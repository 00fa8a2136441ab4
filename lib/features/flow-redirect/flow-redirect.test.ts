import { expect, test } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { bestRedirect, byPrecedence } from "./config";

const RULES = `create flow-redirect wide any destination 10.0.0.0/8 source 172.16.1.0/24
  create flow-redirect narrow any destination 10.5.0.0/16 source any
  create flow-redirect web tcp destination 10.0.0.0/8 ip-port 80 source any
  create flow-redirect staff tcp destination 10.0.0.0/8 ip-port 80 source 172.16.1.0/24`;

test("a named port counts most, then the destination, then the source", () => {
  const sw = new BenchSwitch("summit48si", RULES);
  expect(byPrecedence(sw.config).map(({ name }) => name)).toEqual(["staff", "web", "narrow", "wide"]);
  const packet = {
    protocol: "tcp",
    source: "172.16.2.1",
    destination: "10.5.0.1",
    sourcePort: 5000,
    destinationPort: 80,
  };
  expect(bestRedirect(sw.config, packet)?.name).toBe("web");
  sw.run("disable flow-redirect web");
  expect(bestRedirect(sw.config, packet)?.name).toBe("narrow");
  expect(bestRedirect(sw.config, { ...packet, destination: "10.6.0.1" })).toBeUndefined();
});

test("a source mask shorter than 20 bits puts the switch in subnet mode", () => {
  const sw = new BenchSwitch("summit48si", RULES);
  expect(sw.run("show flow-redirect")).toContain("enumeration mode");
  sw.run("create flow-redirect campus udp destination any source 172.16.0.0/19 ip-port 161");
  expect(sw.run("show flow-redirect campus")).toMatch(/subnet mode[^]*172.16.0.0\/19 port 161/);
});
