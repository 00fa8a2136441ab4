import { createHash, createHmac, randomInt, timingSafeEqual } from "node:crypto";
import radius from "radius";

const HEADER_BYTES = 20;
const AUTHENTICATOR_AT = 4;
const AUTHENTICATOR_BYTES = 16;
const CODES: Partial<Record<number, Reply["code"]>> = { 2: "accept", 3: "reject", 11: "challenge" };
const SERVICE_TYPE = 6;
const MESSAGE_AUTHENTICATOR = 80;

export interface Credentials {
  readonly username: string;
  readonly password: string;
}

export interface Reply {
  readonly code: "accept" | "reject" | "challenge";
  readonly serviceType?: number;
  /** It has a Message-Authenticator, and that is right. */
  readonly isSigned: boolean;
}

interface Attribute {
  readonly type: number;
  /** A view of the packet, not a copy. */
  readonly value: Buffer;
}

export function accessRequest({ username, password }: Credentials, secret: string): Buffer {
  return radius.encode({
    code: "Access-Request",
    identifier: randomInt(256),
    secret,
    add_message_authenticator: true,
    attributes: [
      ["User-Name", username],
      ["User-Password", password],
      ["NAS-Identifier", "belvedere"],
    ],
  });
}

function attributesOf(packet: Buffer): Attribute[] | undefined {
  const attributes: Attribute[] = [];
  for (let at = HEADER_BYTES; at < packet.length;) {
    const [type = 0, length = 0] = packet.subarray(at);
    if (length < 2 || at + length > packet.length) return undefined;
    attributes.push({ type, value: packet.subarray(at + 2, at + length) });
    at += length;
  }
  return attributes;
}

const isSame = (a: Buffer, b: Buffer) => a.length === b.length && timingSafeEqual(a, b);

/**
 * The reply to this request, or nothing if it is not one or was made without the secret. The library's own check is not
 * used: it compares digests as UTF-8 text, in which many different ones are equal.
 */
export function readReply(received: Buffer, request: Buffer, secret: string): Reply | undefined {
  const length = received.length >= HEADER_BYTES ? received.readUInt16BE(2) : 0;
  if (length < HEADER_BYTES || length > received.length || received[1] !== request[1]) return undefined;

  // Both digests are taken with the request's authenticator in place of the reply's.
  const packet = Buffer.from(received.subarray(0, length));
  request.copy(packet, AUTHENTICATOR_AT, AUTHENTICATOR_AT, AUTHENTICATOR_AT + AUTHENTICATOR_BYTES);
  const expected = createHash("md5").update(packet).update(secret).digest();
  if (!isSame(expected, received.subarray(AUTHENTICATOR_AT, HEADER_BYTES))) return undefined;

  const [code, attributes] = [CODES[packet.readUInt8(0)], attributesOf(packet)];
  if (!code || !attributes) return undefined;
  const valueOf = (wanted: number) => attributes.find(({ type }) => type === wanted)?.value;
  const signature = valueOf(MESSAGE_AUTHENTICATOR);
  if (signature) {
    const given = Buffer.from(signature);
    signature.fill(0);
    if (!isSame(given, createHmac("md5", secret).update(packet).digest())) return undefined;
  }
  const service = valueOf(SERVICE_TYPE);
  return {
    code,
    serviceType: service?.length === 4 ? service.readUInt32BE() : undefined,
    isSigned: signature !== undefined,
  };
}
