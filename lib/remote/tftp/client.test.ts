import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, expect, it } from "vitest";
import { TftpStandIn } from "../testing/tftp-server";
import { startTftpd } from "../testing/tftpd";
import { UdpServer } from "../testing/udp";
import { tftpGet, tftpPut } from "./client";
import { errorPacket, numberedPacket, OPCODES } from "./packets";

const PATIENT = { retryMs: 60_000 };
const content = randomBytes(1500);

let server, peer;
beforeEach(async () => {
  server = await new TftpStandIn().start();
  server.files.set("a", content);
  peer = { address: "127.0.0.1", port: server.port };
});
afterEach(() => server.close());

it.each([0, 511, 512, 1024, 1025])("moves %i bytes both ways", async (size) => {
  await tftpPut(peer, "b", content.subarray(0, size), PATIENT);
  expect(await tftpGet(peer, "b", PATIENT)).toEqual(content.subarray(0, size));
});

it("sends again what is lost", async () => {
  const seen = new Set();
  server.onPacket = (packet, from) => {
    const answer = seen.has(packet.toString("hex")) && server.answerTo(packet);
    seen.add(packet.toString("hex"));
    if (answer) server.send(answer, from);
  };
  const eager = { retryMs: 20, tries: 1000 };
  await tftpPut(peer, "b", content, eager);
  expect(await tftpGet(peer, "b", eager)).toEqual(content);
});

it("takes a repeated answer once, and does not reply to it", async () => {
  server.onPacket = (packet, from) => {
    const answer = server.answerTo(packet);
    if (answer) for (const copy of [answer, answer]) server.send(copy, from);
  };
  await tftpPut(peer, "b", content, PATIENT);
  expect(server.received).toHaveLength(4);
  expect(await tftpGet(peer, "b", PATIENT)).toEqual(content);
});

it("turns away another transfer id, and goes on", async (test) => {
  const stray = await new UdpServer().start();
  test.onTestFinished(() => stray.close());
  server.onPacket = (packet, from) => {
    const answer = server.answerTo(packet);
    const goOn = () => answer && server.send(answer, from);
    if (server.received.length !== 2) return goOn();
    stray.onPacket = goOn;
    stray.send(numberedPacket(OPCODES.data, 2, Buffer.from("stray")), from);
  };
  expect(await tftpGet(peer, "a", PATIENT)).toEqual(content);
  expect(stray.received).toEqual([errorPacket(5, "Unknown transfer ID")]);
});

it("says why it failed", async () => {
  await expect(tftpGet(peer, "a", { ...PATIENT, maxBytes: 1024 })).rejects.toThrow("larger than the limit");
  await expect(tftpPut(peer, "a", Buffer.alloc(10 * 1024 * 1024 + 1))).rejects.toThrow("limit of 10 MB");
  server.onPacket = (_, from) => server.send(errorPacket(2, "No\r\n\x1b[2Jway"), from);
  await expect(tftpGet(peer, "a", PATIENT)).rejects.toThrow(/denies access.* It said "No \[2Jway"\.$/);
  server.onPacket = () => undefined;
  await expect(tftpGet(peer, "a", { retryMs: 5 })).rejects.toThrow(`No TFTP server answered on port ${peer.port}`);
  const stop = new AbortController();
  server.onPacket = () => stop.abort();
  await expect(tftpGet(peer, "a", { ...PATIENT, signal: stop.signal })).rejects.toThrow("console is stopping");
});

it("goes on past block 65,535 with tftpd-hpa", async (test) => {
  const tftpd = await startTftpd(test);
  const [file, large] = [join(tftpd.folder, "large"), randomBytes(65_540 * 512)];
  const options = { maxBytes: large.length, tries: 30 };
  await tftpPut(tftpd, file, large, options);
  await expect.poll(() => readFileSync(file).equals(large), { timeout: 30_000 }).toBe(true);
  expect((await tftpGet(tftpd, file, options)).equals(large)).toBe(true);
});
