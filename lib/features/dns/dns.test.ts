import { expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { namesToTry } from "./config";

it("keeps up to eight name servers in the order given", () => {
  const sw = new BenchSwitch();
  for (let last = 8; last > 0; last--) sw.run(`configure dns-client add 192.0.2.${last}`);
  expect(sw.refusal("configure dns-client add name-server 192.0.2.9")).toContain("8 at most");
  expect(sw.run("show dns-client")).toMatch(/Name server 1: +192.0.2.8\nName server 2: +192.0.2.7/);
  expect(sw.planTo("conf dns-client del 192.0.2.4")).toEqual(["configure dns-client delete name-server 192.0.2.4"]);
});

it("adds domains to a bare host name only", () => {
  const sw = new BenchSwitch();
  expect(namesToTry(sw.config, "files")).toEqual(["files"]);
  sw.run("configure dns-client add domain-suffix example.org\nconfigure dns-client default-domain example.com");
  expect(namesToTry(sw.config, "files")).toEqual(["files.example.com", "files.example.org"]);
  expect(namesToTry(sw.config, "files.example.net")).toEqual(["files.example.net"]);
  expect(sw.refusal("configure dns-client default-domain a..b")).toContain("not a domain name");
});
