import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { RadiusStandIn } from "@/lib/remote/testing/radius-server";
import { ROUTES } from "./routes";
import { SOCKETS } from "./sockets";
import { LiveBench } from "./testing/live-bench";
import { PASSWORD } from "./testing/test-server";

const CALLERS = ["stranger", "userToken", "user", "adminToken", "admin"];

/** The status that each of the callers gets, given that of a request that is let through. */
const anyone = (ok = 200) => [ok, ok, ok, ok, ok];
const operators = (ok = 200) => [401, ok, ok, ok, ok];
const operatorsInPerson = (ok = 200) => [401, 403, ok, 403, ok];
const administrators = (ok = 200) => [401, 403, 403, ok, ok];
const administratorsInPerson = (ok = 200) => [401, 403, 403, 403, ok];

const bench = new LiveBench();
const { server } = bench;
const headers = { stranger: {} };
let radius, device, real;

let made = 0;
const fresh = () => `new${++made}`;
const model = "summit48si";
const edits = [{ id: "e", label: "", operations: [{ op: "script", text: "disable ports 9" }] }];
const TRACE = "from=pc&to=10.9.0.1";

async function newSwitch() {
  return { name: (await server.ok("POST switches", { name: fresh(), model })).name };
}

async function onTrial() {
  const { name } = await newSwitch();
  await server.ok(`POST switches/${name}/batches`, { commands: ["disable ports 1"], confirmWithin: 600 });
  return { name };
}

async function newOperator() {
  const username = fresh();
  await server.ok("POST operators", { username, password: PASSWORD, level: "user" });
  return { username };
}

async function interrupted() {
  const each = await bench.connect();
  each.device.on(/red/, "dropBefore");
  expect((await each.send(["create vlan red"])).status).toBe(502);
  await each.ok("GET /live/interruption");
  return { name: each.name };
}

async function offeringAnotherMac() {
  const each = await bench.connect();
  each.device.mac = "00:04:96:00:00:01";
  await each.call("POST /live/read");
  return { name: each.name, body: { offered: each.device.mac } };
}

const live = (body) => () => ({ name: real.name, body });
const radiusSettings = () => ({ enabled: false, primary: radius.settings });

/**
 * Every route, who gets what from it, and a valid request: its body, query and path's parameters, or a function that
 * makes them and what they need. It is written out by hand, so that a route's own declaration cannot vouch for it.
 */
const TABLE = {
  "GET /api/health": [anyone()],
  "GET /api/openapi.json": [anyone()],
  "GET /api/session": [anyone()],
  "POST /api/session": [anyone(), { body: { username: "admin", password: PASSWORD } }],
  // Once the console is set up, nobody may.
  "POST /api/setup": [anyone(403), { body: { password: PASSWORD } }],
  "DELETE /api/session": [
    operatorsInPerson(),
    async (caller) => (["user", "admin"].includes(caller) ? { as: await server.signIn(caller) } : {}),
  ],
  "PUT /api/session/password": [operatorsInPerson(), { body: { current: PASSWORD, password: PASSWORD } }],
  "GET /api/operators": [administrators()],
  "POST /api/operators": [
    administratorsInPerson(201),
    () => ({ body: { username: fresh(), password: PASSWORD, level: "admin" } }),
  ],
  "PATCH /api/operators/{username}": [
    administratorsInPerson(),
    async () => ({ ...(await newOperator()), body: { level: "admin" } }),
  ],
  "DELETE /api/operators/{username}": [administratorsInPerson(), newOperator],
  "GET /api/tokens": [operators()],
  "POST /api/tokens": [operatorsInPerson(201), () => ({ body: { name: fresh() } })],
  "DELETE /api/tokens/{id}": [
    operatorsInPerson(),
    async () => ({ id: (await server.ok("POST tokens", { name: fresh() }, headers.user)).id }),
  ],
  "GET /api/settings": [operators()],
  "PUT /api/settings": [administrators(), { body: { supportAddress: "" } }],
  "GET /api/radius": [administrators()],
  "PUT /api/radius": [administratorsInPerson(), () => ({ body: radiusSettings() })],
  "POST /api/radius/test": [
    administratorsInPerson(),
    () => ({ body: { ...radiusSettings(), username: "remote", password: PASSWORD } }),
  ],
  "GET /api/commands": [operators()],
  "GET /api/tables": [operators()],
  "GET /api/metrics": [operators()],
  "POST /api/imports": [administrators(), { body: { model, text: "create vlan red" } }],
  "POST /api/password-hashes": [administrators(), { body: { password: "x" } }],

  "GET /api/switches": [operators()],
  "POST /api/switches": [administrators(201), () => ({ body: { name: fresh(), model } })],
  "GET /api/switches/{name}": [operators()],
  "PATCH /api/switches/{name}": [administrators(), { body: { name: "a" } }],
  "DELETE /api/switches/{name}": [administrators(), newSwitch],
  "POST /api/switches/{name}/clone": [administrators(201), () => ({ body: { name: fresh() } })],
  "GET /api/switches/{name}/access": [administrators()],
  "PUT /api/switches/{name}/access": [administrators(), { body: { telnet: null } }],
  "POST /api/switches/{name}/batches": [administrators(), { body: { commands: ["show vlan"] } }],
  "POST /api/switches/{name}/confirm": [administrators(), onTrial],
  "POST /api/switches/{name}/revert": [administrators(), onTrial],
  "POST /api/switches/{name}/draft": [administrators(), { body: { edits } }],
  "POST /api/switches/{name}/draft/impact": [administrators(), { body: { edits } }],
  "POST /api/switches/{name}/draft/trace": [administrators(), { body: { edits }, query: TRACE }],
  "POST /api/switches/{name}/draft/download": [administrators(), { body: { edits } }],
  "POST /api/switches/{name}/draft/readings/{reading}": [administrators(), { body: { edits }, reading: "links" }],
  "POST /api/switches/{name}/checks": [administrators(), { body: { edits } }],
  "GET /api/switches/{name}/config": [operators()],
  "GET /api/switches/{name}/tables": [operators()],
  "GET /api/switches/{name}/revisions": [administrators()],
  "GET /api/switches/{name}/diff": [administrators(), { query: "from=0&to=running" }],
  "GET /api/switches/{name}/ports": [operators()],
  "GET /api/switches/{name}/history": [operators()],
  "GET /api/switches/{name}/vlan-history": [operators()],
  "GET /api/switches/{name}/readings/{reading}": [operators(), { reading: "links" }],
  "GET /api/switches/{name}/support-bundle": [operators()],
  "GET /api/switches/{name}/jacks": [operators()],

  "POST /api/labs": [administrators(201), () => ({ body: { switches: [{ name: fresh(), model }] } })],
  "GET /api/lab": [operators()],
  "PATCH /api/lab": [administrators(), { body: { edits: [{ op: "power", switch: "a", on: true }] } }],
  "GET /api/lab/file": [operators()],
  "GET /api/lab/topology": [operators()],
  "GET /api/lab/trace": [operators(), { query: TRACE }],

  "POST /api/live-switches": [
    administrators(201),
    async () => ({ body: { ...(await bench.standIn()).settings, name: fresh(), readEvery: 0 } }),
  ],
  "POST /api/live-switches/test": [administrators(), () => ({ body: device.settings })],
  "GET /api/switches/{name}/polling": [operators(), live()],
  "GET /api/switches/{name}/live": [operators(), live()],
  "PATCH /api/switches/{name}/live": [administrators(), live({ readEvery: 0 })],
  "DELETE /api/switches/{name}/live": [administrators(), async () => ({ name: (await bench.connect()).name })],
  "POST /api/switches/{name}/live/test": [administrators(), live({})],
  "POST /api/switches/{name}/live/read": [administrators(), live()],
  "POST /api/switches/{name}/live/accept": [administrators(), offeringAnotherMac],
  "GET /api/switches/{name}/live/screen": [operators(), () => ({ name: real.name, query: "command=show+vlan" })],
  "GET /api/switches/{name}/live/interruption": [administrators(), interrupted],
  "POST /api/switches/{name}/live/interruption": [
    administrators(),
    async () => ({ ...(await interrupted()), body: { way: "finish" } }),
  ],
  "DELETE /api/switches/{name}/live/interruption": [administrators(), interrupted],
};

const SOCKET_TABLE = {
  "/api/events": operators(101),
  "/api/switches/{name}/terminal": operators(101),
};

/** What a stranger, a user and an administrator get of a page: the page, or the place that they are sent to. */
const PAGE_TABLE = {
  "/": ["/sign-in", 200, 200],
  "/sign-in": [200, 200, 200],
  "/icon.svg": [200, 200, 200],
  "/_next/static/a.js": [200, 200, 200],
  "/settings": ["/sign-in?next=%2Fsettings", 200, 200],
  "/switches/a": ["/sign-in?next=%2Fswitches%2Fa", 200, 200],
  "/switches/a/statistics/x?y=1": ["/sign-in?next=%2Fswitches%2Fa%2Fstatistics%2Fx%3Fy%3D1", 200, 200],
  "/switches/a/configuration/x": ["/sign-in?next=%2Fswitches%2Fa%2Fconfiguration%2Fx", "/switches/a", 200],
};

beforeAll(async () => {
  const pages = { dev: false, handle: async (_, response) => void response.end(), close: async () => undefined };
  await bench.start({ pages: async () => pages });
  radius = await new RadiusStandIn().start();
  radius.users.remote = { password: PASSWORD };
  await server.ok("POST labs", {
    switches: [{ name: "a", model }],
    hosts: [{ name: "pc", at: "a/1", ip: "10.9.0.2/24" }],
  });
  [device, real] = [await bench.standIn(), await bench.connect()];
  Object.assign(headers, { admin: server.admin, user: await server.addOperator("user", "user") });
  // Both are an administrator's, so a token is held to its own level.
  for (const level of ["user", "admin"]) {
    const { token } = await server.ok("POST tokens", { name: level, level });
    headers[`${level}Token`] = { authorization: `Bearer ${token}` };
  }
});
afterAll(async () => {
  await bench.remove();
  await radius.close();
});

const FOREIGN = { origin: "http://elsewhere.example" };
const pathOf = (pattern, params) =>
  pattern.replace("/api/", "").replaceAll(/\{(\w+)\}/g, (_, name) => ({ name: "a", ...params })[name]);

it("the tables know every route and socket, and no other", () => {
  expect(Object.keys(TABLE).sort()).toEqual(ROUTES.map(({ id }) => id).sort());
  expect(Object.keys(SOCKET_TABLE).sort()).toEqual(Object.keys(SOCKETS).sort());
});

it.each(Object.entries(TABLE))("%s", async (id, [expected, request = {}]) => {
  const prepare = (caller) => (typeof request === "function" ? request(caller) : request);
  const call = ({ query = "", body, ...params }, as) => server.call(`${pathOf(id, params)}?${query}`, body, as);

  let prepared = await prepare("stranger");
  expect((await call(prepared, { ...headers.admin, ...FOREIGN })).status).toBe(403);
  expect((await call(prepared, { authorization: "Bearer wrong" })).status).toBe(expected[0]);
  for (const [index, caller] of CALLERS.entries()) {
    // A refused request must use nothing up, so the first that is let through may be the very same one.
    if (expected[index - 1] < 300 || id === "DELETE /api/session") prepared = await prepare(caller);
    const { status, text } = await call(prepared, prepared.as ?? headers[caller]);
    expect(status, `${caller}: ${text.slice(0, 200)}`).toBe(expected[index]);
  }
});

it("every route is in the OpenAPI document", async () => {
  const { paths } = await server.ok("GET openapi.json");
  for (const { path, method } of ROUTES) expect(paths[path][method.toLowerCase()].summary).toBeTruthy();
  const { schema } = paths["/api/switches/{name}/batches"].post.requestBody.content["application/json"];
  expect(schema.required).toEqual(["commands"]);
});

describe.each(Object.entries(SOCKET_TABLE))("the socket %s", (pattern, expected) => {
  const statusFor = (as) =>
    server.connect(pathOf(pattern), as).then(
      ({ socket }) => socket.close() ?? 101,
      ({ message }) => Number(/\d{3}/.exec(message)),
    );

  it("opens for those it should, from our own origin", async () => {
    expect(await Promise.all(CALLERS.map((caller) => statusFor(headers[caller])))).toEqual(expected);
    expect(await statusFor({ ...headers.admin, ...FOREIGN })).toBe(403);
  });

  it("closes when its operator signs out", async () => {
    const own = await server.signIn("user");
    const { socket } = await server.connect(pathOf(pattern), own);
    await server.ok("DELETE session", undefined, own);
    await expect.poll(() => socket.readyState, { timeout: 30_000 }).toBe(socket.CLOSED);
  });
});

it.each(Object.entries(PAGE_TABLE))("the page %s", async (path, expected) => {
  const outcomes = ["stranger", "user", "admin"].map(async (caller) => {
    const response = await fetch(server.url + path, { headers: headers[caller], redirect: "manual" });
    return response.headers.get("location") ?? response.status;
  });
  expect(await Promise.all(outcomes)).toEqual(expected);
});
