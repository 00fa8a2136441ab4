import { createHash } from "node:crypto";
import { afterAll, beforeAll, expect, it } from "vitest";
import { RADIUS_SECRET, RadiusStandIn } from "../testing/radius-server";
import { UdpServer } from "../testing/udp";
import { askRadius } from "./client";
import { accessRequest, readReply } from "./packets";

const ANN = { username: "ann", password: "a password of more than sixteen bytes, é" };

let server, elsewhere;
beforeAll(async () => {
  [server, elsewhere] = [await new RadiusStandIn().start(), await new UdpServer().start()];
  server.users = { ann: { password: ANN.password, serviceType: 6 } };
});
afterAll(() => Promise.all([server.close(), elsewhere.close()]));

const ask = (changes = {}, credentials = ANN) => askRadius({ ...server.settings, ...changes }, credentials);

/** A reply with a correct response authenticator, whatever its attributes. */
function reply(request, code, attributes = []) {
  const packet = Buffer.concat([request.subarray(0, 20), Buffer.from(attributes)]);
  packet.writeUInt8(code, 0);
  packet.writeUInt16BE(packet.length, 2);
  createHash("md5").update(packet).update(RADIUS_SECRET).digest().copy(packet, 4);
  return packet;
}

it("signs its request, and sends the same one again when it is lost", async () => {
  server.onPacket = (packet, from) => server.received.length > 1 && server.send(server.answerTo(packet), from);
  expect(await ask({ timeout: 4, requireSigned: true })).toEqual({ outcome: "accepted", level: "admin" });
  const [first, second] = server.received;
  expect(second).toEqual(first);
  expect([...first.subarray(-18, -16)]).toEqual([80, 18]);
  expect(first.includes("password")).toBe(false);
});

it("waits through forged acceptances for the real answer", async () => {
  server.onPacket = (request, from) => {
    const otherRequest = Buffer.from(request).fill(request[1] ^ 1, 1, 2);
    elsewhere.socket.send(server.answerTo(request), from.port, from.address, () => {
      server.send(server.answerTo(request, "another secret"), from);
      server.send(reply(request, 2, [80, 18, ...Buffer.alloc(16, 7)]), from);
      server.send(reply(otherRequest, 2), from);
      server.send(reply(request, 2, [6, 9, 0]), from);
      server.send(Buffer.from([2]), from);
      server.send(reply(request, 3), from);
    });
  };
  expect((await ask()).outcome).toBe("rejected");
});

it("believes no reply in which any bit has changed", () => {
  const request = accessRequest(ANN, RADIUS_SECRET);
  const answer = server.answerTo(request);
  expect(readReply(answer, request, RADIUS_SECRET)).toEqual({ code: "accept", serviceType: 6, isSigned: true });
  for (let bit = 0; bit < answer.length * 8; bit++) {
    const changed = Buffer.from(answer);
    changed[bit >> 3] ^= 1 << (bit % 8);
    expect(readReply(changed, request, RADIUS_SECRET)).toBeUndefined();
  }
});

it("takes an unsigned answer, unless told not to", async () => {
  server.onPacket = (request, from) => server.send(reply(request, 2), from);
  expect(await ask()).toEqual({ outcome: "accepted", level: "user" });
  expect((await ask({ requireSigned: true, timeout: 0.2 })).outcome).toBe("unanswered");
});

it("counts a challenge as a rejection", async () => {
  server.onPacket = (request, from) => server.send(reply(request, 11), from);
  expect(await ask()).toEqual({ outcome: "rejected", reason: expect.stringContaining("further question") });
});

it.each([
  { username: "ann", password: "" },
  { username: "ann", password: "p".repeat(129) },
  { username: "ann", password: "p\0" },
  { username: "", password: "p" },
  { username: "a\nb", password: "p" },
])("rejects %j itself, since a server might drop it", async (credentials) => {
  server.onPacket = () => undefined;
  expect((await ask({}, credentials)).outcome).toBe("rejected");
});
