import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { request } from "node:https";
import { join } from "node:path";
import { afterEach, beforeEach, expect, it } from "vitest";
import { WebSocket } from "ws";
import { needTool } from "@/lib/remote/testing/tools";
import { startServer } from "../server";
import { PASSWORD, TestServer } from "../testing/test-server";

let server;
beforeEach(() => void (server = new TestServer()));
afterEach(() => server.remove());

function makeCertificate(test, name, protection = ["-nodes"]) {
  const [cert, key] = [join(server.data, `${name}.crt`), join(server.data, `${name}.pem`)];
  const subject = ["-subj", "/CN=console", "-addext", "subjectAltName=IP:127.0.0.1"];
  const newKey = ["-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256", ...protection];
  const args = ["req", "-x509", ...newKey, ...subject, "-keyout", key, "-out", cert];
  execFileSync(needTool(test, "openssl", "openssl"), args, { stdio: "pipe" });
  return { cert, key };
}

it("serves HTTPS, with a Secure cookie and sockets", async (test) => {
  const tls = makeCertificate(test, "own");
  const ca = readFileSync(tls.cert);
  const running = await startServer(server.options({ tls }));
  try {
    const sent = request(`${running.url}/api/session`, { method: "POST", ca });
    const [response] = await once(sent.end(JSON.stringify({ username: "admin", password: PASSWORD })), "response");
    const [cookie] = response.resume().headers["set-cookie"];
    expect(cookie).toMatch(/; Secure$/);

    const headers = { cookie: cookie.split(";")[0], origin: running.url };
    const socket = new WebSocket(`${running.url.replace("https", "wss")}/api/switches/demo-floor2/terminal`, {
      ca,
      headers,
    });
    let screen = "";
    socket.on("message", (data) => (screen += data)).on("error", () => undefined);
    await expect.poll(() => screen, { timeout: 30_000 }).toContain(":1 # ");
  } finally {
    await running.close();
  }
});

it("says what is wrong with a certificate or key", async (test) => {
  const [own, other] = [makeCertificate(test, "own"), makeCertificate(test, "other")];
  const faults = [
    [{ ...own, cert: join(server.data, "absent") }, /Cannot read the certificate .*absent: there is no such file/],
    [{ ...own, key: server.data }, /Cannot read the key .*: it is a folder/],
    [{ cert: own.key, key: own.cert }, /own.pem holds no certificate/],
    [{ ...own, key: own.cert }, /own.crt holds no private key/],
    [{ ...own, key: other.key }, /other.pem does not belong to/],
    [makeCertificate(test, "locked", ["-passout", "pass:phrase"]), /has a passphrase/],
  ];
  for (const [tls, message] of faults) await expect(startServer(server.options({ tls }))).rejects.toThrow(message);
});

const attempt = (headers, password = "wrong") => server.call("POST session", { username: "admin", password }, headers);

async function useUpAttempts(forwardedFor) {
  await Promise.all([1, 2, 3, 4, 5].map((round) => attempt({ "x-forwarded-for": forwardedFor(round) })));
}

it("behind a trusted proxy, limits each client by the address that the proxy saw", async () => {
  await server.start({ proxies: ["127.0.0.1"] });
  await useUpAttempts((round) => `198.51.100.${round}, 192.0.2.1`);
  expect((await attempt({ "x-forwarded-for": "192.0.2.1" })).status).toBe(429);
  const other = await attempt({ "x-forwarded-for": "192.0.2.2", "x-forwarded-proto": "https" }, PASSWORD);
  expect(other.headers.get("set-cookie")).toMatch(/; Secure$/);
});

it("believes nobody else about their address", async () => {
  await server.start({ proxies: ["192.0.2.80"] });
  await useUpAttempts((round) => `192.0.2.${round}`);
  expect((await attempt({ "x-forwarded-for": "192.0.2.99" })).status).toBe(429);
});

it("behind a proxy, set-up needs the token even if the proxy adds no header", async () => {
  await server.start({ proxies: ["127.0.0.1"], adminPassword: undefined });
  expect((await server.call("POST setup", { password: PASSWORD })).status).toBe(403);
  expect((await server.call("POST setup", { password: PASSWORD, token: server.setupToken })).status).toBe(201);
});
