import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { TestServer } from "../testing/test-server";

const server = new TestServer();
const operators = {};

async function call(method, path, body, as = "admin") {
  const { status, json } = await server.call(`${method} ${path}`, body, operators[as]);
  return { status, body: json };
}

const edit = (...edits) => call("PATCH", "lab", { edits });
const lab = async () => (await call("GET", "lab")).body;

const TRUNKED = `create vlan staff
configure staff tag 10
configure default delete ports 1-4
configure staff add ports 1-4
configure staff add ports 49 tagged`;

/** Two switches and a host on each, all named after `id`. */
function pair(id) {
  return {
    switches: ["a", "b"].map((name) => ({ name: `${id}-${name}`, model: "summit48si", config: TRUNKED })),
    cables: [{ from: `${id}-a/49`, to: `${id}-b/49`, up: true }],
    hosts: [
      { name: `${id}-pc1`, at: `${id}-a/1`, ip: "10.0.1.1/24" },
      { name: `${id}-pc2`, at: `${id}-b/1`, ip: "10.0.1.2/24" },
    ],
    flows: [{ from: `${id}-pc1`, to: `${id}-pc2`, protocol: "tcp", port: 443, mbps: 20 }],
  };
}

async function addPair(id) {
  expect((await call("POST", "labs", pair(id))).status).toBe(201);
  return pair(id);
}

beforeAll(async () => {
  await server.start();
  operators.viewer = await server.addOperator("viewer", "user");
});

afterAll(() => server.remove());

describe("editing the lab", () => {
  it("keeps two edits made at once, and refuses one made on an entry that has changed", async () => {
    const { cables, hosts } = await addPair("both");
    const answers = await Promise.all([
      edit({ op: "cable", old: cables[0], new: { ...cables[0], up: false } }),
      edit({ op: "host", old: hosts[0], new: { ...hosts[0], ip: "10.0.1.9/24" } }),
    ]);
    expect(answers.map(({ status }) => status)).toEqual([200, 200]);
    const late = await edit({ op: "cable", old: cables[0], new: { ...cables[0], errorRate: 0.5 } });
    expect([late.status, late.body.error.code]).toEqual([409, "stale"]);
    expect((await lab()).cables).toContainEqual({ ...cables[0], up: false });
    expect((await lab()).hosts).toContainEqual({ ...hosts[0], ip: "10.0.1.9/24" });
  });

  it("takes a host's flows along when it is renamed or deleted", async () => {
    const { hosts, flows } = await addPair("follow");
    const renamed = { ...hosts[0], name: "follow-laptop" };
    await edit({ op: "host", old: hosts[0], new: renamed });
    expect((await lab()).flows).toContainEqual({ ...flows[0], from: "follow-laptop" });
    await edit({ op: "host", old: renamed });
    expect((await lab()).flows.filter((flow) => flow.to === "follow-pc2")).toEqual([]);
  });

  it("applies nothing if one edit is at fault, and nothing for a user", async () => {
    await addPair("whole");
    const before = await lab();
    const off = { op: "power", switch: "whole-a", on: false };
    const { status, body } = await edit(off, { op: "cable", new: { from: "whole-a/50", to: "whole-b/49" } });
    expect([status, body.error.message]).toEqual([422, expect.stringContaining("whole-b/49 is already taken")]);
    expect((await edit({ op: "power", switch: "nowhere", on: true })).status).toBe(422);
    expect((await call("PATCH", "lab", { edits: [off] }, "viewer")).status).toBe(403);
    expect(await lab()).toEqual(before);
  });
});

describe("lab files", () => {
  it.each([
    ["hosts", 1, { ip: "10.0.1.256/24" }, "hosts[1].ip", "bad-pc2"],
    ["hosts", 1, { ip: "10.0.1.0/24" }, "hosts[1].ip", "bad-pc2"],
    ["hosts", 0, { at: "bad-a/49" }, "hosts[0].at", "bad-pc1"],
    ["cables", 0, { to: "ghost/1" }, "cables[0].to", "bad-a/49 to ghost/1"],
    ["flows", 0, { port: 70000 }, "flows[0].port", "bad-pc1 to bad-pc2"],
    ["flows", 0, { to: "ghost" }, "flows[0].to", "bad-pc1 to ghost"],
    ["switches", 1, { config: "configure default tag 9999" }, "switches[1].config", "bad-b, line 1"],
  ])("names the entry and the field at fault: %s[%i] %j", async (list, index, change, field, entry) => {
    const file = pair("bad");
    Object.assign(file[list][index], change);
    const { error } = (await call("POST", "labs", file)).body;
    expect(error).toMatchObject({ field, message: expect.stringContaining(entry) });
    expect((await call("GET", "switches/bad-a")).status).toBe(404);
  });

  it("exports a file that imports again, and keeps secrets from a user", async () => {
    const config = "configure snmp add community readwrite hush-hush\nconfigure slot 1 module g8x";
    await call("POST", "switches", { name: "chassis", model: "blackdiamond6808", config });
    await call("POST", "switches", { name: "basic", model: "summit48si", license: "basic" });
    await edit({ op: "cable", new: { from: "chassis/1:1", to: "basic/49" } });
    await call("POST", "switches/chassis/batches", { commands: ["clear slot 1"] });

    const whole = (await call("GET", "lab/file")).body;
    const redacted = (await call("GET", "lab/file", undefined, "viewer")).body;
    expect(JSON.stringify(whole)).toContain("snmp add community");
    expect(JSON.stringify(redacted)).not.toMatch(/hush-hush|community/);
    expect((await call("POST", "labs?prefix=user-", redacted)).status).toBe(201);
    expect((await call("POST", "labs?prefix=copy-", whole)).status).toBe(201);

    const after = (await call("GET", "lab/file")).body;
    const commands = (text) => text.split("\n").filter((line) => !line.startsWith("#"));
    for (const { name, license, config: text } of whole.switches) {
      const copy = after.switches.find((each) => each.name === `copy-${name}`);
      expect([copy.license, commands(copy.config)]).toEqual([license, commands(text)]);
    }
    expect(after.switches.find((each) => each.name === "copy-basic").license).toBe("basic");
    for (const list of ["cables", "hosts", "flows"]) expect(after[list]).toHaveLength(3 * whole[list].length);
  });
});

describe("trying a change on the lab", () => {
  const cut = "configure staff delete ports 49";
  const edits = [{ id: "1", label: "", operations: [{ op: "script", text: cut }] }];

  it("answers a dry run with its impact, and changes nothing", async () => {
    await addPair("dry");
    const { body } = await call("POST", "switches/dry-b/batches", { commands: [cut], dryRun: true });
    expect(body.impact).toMatchObject([{ kind: "flows-stop", trace: { from: "dry-pc1", to: "dry-pc2", port: 443 } }]);
    const query = "from=dry-pc1&to=dry-pc2&protocol=tcp&port=443";
    expect((await call("GET", `lab/trace?${query}`, undefined, "viewer")).body.outcome).toBe("delivered");
    expect((await call("POST", `switches/dry-b/draft/trace?${query}`, { edits })).body.outcome).toBe("dropped");
  });

  it("says which findings across cables a draft adds, and which it clears", async () => {
    await addPair("check");
    const across = async (sent) =>
      (await call("POST", "switches/check-b/checks", { edits: sent })).body.flatMap((each) =>
        each.switches ? [each.change] : [],
      );
    expect(await across([])).toEqual([]);
    expect(await across(edits)).toEqual(["added"]);
    await call("POST", "switches/check-b/batches", { commands: [cut] });
    expect(await across([])).toEqual([null]);
    expect(await across([{ id: "1", label: "", operations: [{ op: "restore", source: 0 }] }])).toEqual(["cleared"]);
  });
});
