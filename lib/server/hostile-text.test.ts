import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { reachableSwitch, TRANSPORTS } from "./testing/reachable-switch";
import { PASSWORD, TestServer } from "./testing/test-server";

const PRINTABLE = [
  "x<img/src=x/onerror=alert(1)>",
  "constructor",
  "toString",
  "a'b`c;$(d)&\\",
  "=cmd|'/c'!A1",
  "__proto__",
];
const UNQUOTABLE = ['a" b', "a\r\nenable telnet", "a\x1b]0;title\x07", "a\x9b2J", "a\u2028b"];
const CONTROLS = /[^\P{Cc}\r\n\t]/u;
const model = "summit48si";

let server, reach;
beforeAll(async () => {
  const pages = { dev: false, handle: async (_, response) => void response.end(), close: async () => undefined };
  server = await new TestServer().start({ pages: async () => pages });
  reach = await reachableSwitch(server);
});
afterAll(async () => {
  expect([server.reports, Object.keys(Object.prototype)]).toEqual([[], []]);
  await server.remove();
});

const draft = (operation) =>
  server.ok(`POST ${reach.path}/draft`, { edits: [{ id: "e", label: "", operations: [operation] }] });
const location = (sysLocation) => draft({ op: "set", table: "identity", keys: [{}], values: { sysLocation } });

describe("text in a form", () => {
  it.each(PRINTABLE)("%j stays one argument, and comes back as it was", async (text) => {
    const { commands } = await location(text);
    expect(commands).toEqual([`configure snmp sysLocation "${text}"`]);
    await reach.run(...commands);
    expect((await server.ok(`GET ${reach.path}/tables`)).tables.identity[0][1].sysLocation).toBe(text);
  });

  it.each(UNQUOTABLE)("%j is refused at the field", async (text) => {
    expect(await location(text)).toMatchObject({ commands: [], errors: [{ field: "sysLocation" }] });
    const named = await draft({ op: "create", table: "vlans", values: { name: text } });
    expect(named).toMatchObject({ commands: [], errors: [{ field: "name" }] });
  });

  it.each(["__proto__", "constructor"])("%s names no table, field, reading or switch", async (name) => {
    expect((await draft({ op: "create", table: name, values: {} })).errors).toHaveLength(1);
    const field = await draft({
      op: "members",
      table: "vlans",
      key: { name: "Default" },
      field: name,
      add: [1],
      remove: [],
    });
    expect([field.commands, field.errors.length > 0]).toEqual([[], true]);
    for (const path of [`${reach.path}/readings/${name}`, `switches/${name}`, name])
      expect((await server.call(`GET ${path}`)).status).toBe(404);
  });
});

describe.each([...PRINTABLE, ...UNQUOTABLE])("the name %j", (name) => {
  /** It is either refused as a bad request, or listed exactly as it was given. */
  async function expectKeptOrRefused(route, body, listed) {
    const { status } = await server.call(route, body);
    if (status >= 300) return expect([400, 422]).toContain(status);
    expect(name).not.toMatch(/\p{Cc}/u);
    expect(await listed()).toContain(name);
  }
  const namesAt = async (route, field = "name") => (await server.ok(route)).map((each) => each[field]);

  it("of a switch, an operator or a token is kept as text or refused", async () => {
    await expectKeptOrRefused("POST switches", { name, model }, () => namesAt("GET switches"));
    await expectKeptOrRefused("POST tokens", { name }, () => namesAt("GET tokens"));
    const operator = { username: name, password: PASSWORD, level: "user" };
    await expectKeptOrRefused("POST operators", operator, () => namesAt("GET operators", "username"));
  });

  it("of a host is kept as text or refused", async () => {
    const { hosts } = await server.ok("GET lab");
    const host = { name, at: `${reach.name}/${hosts.length}`, ip: `10.9.0.${hosts.length}/24` };
    await expectKeptOrRefused("PATCH lab", { edits: [{ op: "host", new: host }] }, async () => {
      expect((await server.ok("GET lab/topology")).hosts.map((each) => each.name)).toContain(name);
      await server.ok(`GET lab/trace?from=${encodeURIComponent(name)}&to=10.9.0.250`);
      return (await server.ok("GET lab/file")).hosts.map((each) => each.name);
    });
  });

  it("of a VLAN is kept as text or refused", async () => {
    await expectKeptOrRefused(`POST ${reach.path}/batches`, { commands: [`create vlan "${name}"`] }, async () => {
      const { text, errors } = await server.ok("POST imports", { text: await server.ok(`GET ${reach.path}/config`) });
      expect(errors).toEqual([]);
      return text;
    });
  });

  it("in an address adds no header, and leads to no other site", async () => {
    const response = await fetch(`${server.url}//elsewhere.example/${encodeURIComponent(name)}`, {
      redirect: "manual",
    });
    expect(response.headers.get("location")).toMatch(/^\/sign-in\?next=[\w%.'()!~*-]+$/);
  });
});

describe("an escape sequence in a comment, a banner or a login name", () => {
  const ESCAPES = "\x1b]0;title\x07\x9b2J";

  beforeAll(async () => {
    await reach.run(`create vlan escaped # ${ESCAPES}`);
    await server.call(`POST ${reach.path}/batches`, { commands: [`configure banner\nHello ${ESCAPES}\n`] });
    await reach.open("ssh", { username: `who${ESCAPES}\r\nforged entry`, password: "x" }).catch(() => undefined);
  });

  it.each(TRANSPORTS)("steers no terminal over %s", async (transport) => {
    const screen = await reach.open(transport);
    const shown = await screen.send("disable clipaging session\rshow log\rshow banner\rshow config\r", /End of conf/);
    screen.hangUp();
    expect(shown).toContain("create vlan escaped");
    expect(screen.greeting + shown).not.toMatch(CONTROLS);
    expect(shown).not.toMatch(/^forged/m);
  });

  it("is not in the log or the support bundle", async () => {
    const { value } = await server.ok(`GET ${reach.path}/readings/eventLog`);
    expect(JSON.stringify(value)).not.toMatch(/\\u001b|\x9b|\\n/);
    expect(await server.ok(`GET ${reach.path}/support-bundle`)).not.toMatch(CONTROLS);
  });
});

describe("the Content-Security-Policy", () => {
  async function headersOf(path) {
    const { headers } = await fetch(server.url + path, { headers: server.admin, redirect: "manual" });
    expect(headers.get("x-content-type-options")).toBe("nosniff");
    return headers;
  }

  it.each(["/api/switches", "/api/nowhere", "/api/switches/demo-core/config"])("lets %s load nothing", async (path) =>
    expect((await headersOf(path)).get("content-security-policy")).toBe("default-src 'none'; frame-ancestors 'none'"),
  );

  it("gives each page a nonce of its own, and allows nothing inline but style attributes", async () => {
    const [one, other] = [await headersOf("/"), await headersOf("/")].map((each) =>
      each.get("content-security-policy"),
    );
    expect(one).not.toBe(other);
    expect(one).toMatch(/script-src 'self' 'nonce-[\w+/=]{24}';/);
    expect(one.split("; ").filter((rule) => rule.includes("unsafe"))).toEqual(["style-src-attr 'unsafe-inline'"]);
  });
});
