import fc from "fast-check";
import { expect, it } from "vitest";
import { fuzz, mutateJson, mutateText, orRefused, picks } from "@/lib/switch/testing/fuzz";
import { parseJsonFile } from "@/lib/values/json";
import { configsOf, parseLabFile } from "./lab-file";
import { converge } from "./network";
import { trace } from "./reports/trace";

const LAB = {
  switches: [
    { name: "a", model: "summit48si", config: "configure default ipaddress 10.0.1.1/24\nenable ipforwarding" },
    { name: "b", model: "alpine3804", license: "basic", config: "configure slot 1 module fm32t" },
  ],
  cables: [{ from: "a/1", to: "b/1:1", up: true, errorRate: 0.1 }],
  hosts: [
    { name: "pc1", at: "a/2", ip: "10.0.1.10/24", gateway: "10.0.1.1", dhcpPools: ["10.0.1.100-10.0.1.199/24"] },
    { name: "pc2", at: "b/1:2", ip: "dhcp", mac: "02:00:00:00:00:01", groups: ["239.1.1.1"], speed: 100 },
  ],
  flows: [{ from: "pc1", to: "pc2", protocol: "udp", port: 53, mbps: 20, frameSize: 64, dscp: 46 }],
  poweredOff: [],
  modules: [{ switch: "b", slot: 2, module: null }],
  positions: { a: { x: 1, y: 2 } },
};

function traced(text) {
  const lab = parseLabFile(parseJsonFile(text));
  return trace(converge(lab, configsOf(lab)), { from: "pc1", to: "10.0.1.1" }).outcome;
}

it("a lab file, with slips in it or random, is traced or refused", () => {
  expect(traced(JSON.stringify(LAB))).toBe("delivered");
  const files = fc.oneof(
    { weight: 6, arbitrary: picks.map((pick) => JSON.stringify(mutateJson(LAB, pick))) },
    picks.map((pick) => mutateText(JSON.stringify(LAB, null, 1), pick)),
    fc.json(),
  );
  fuzz(600, files, (text) =>
    expect(["delivered", "dropped", "loop", undefined]).toContain(orRefused(() => traced(text))),
  );
});
