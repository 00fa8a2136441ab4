import { createHash, randomBytes, scrypt, timingSafeEqual } from "node:crypto";

const COST = 2 ** 15;
const KEY_BYTES = 32;

function deriveKey(password: string, salt: Buffer, cost: number): Promise<Buffer> {
  return new Promise((resolve, reject) =>
    scrypt(password.normalize("NFC"), salt, KEY_BYTES, { N: cost, maxmem: 256 * 8 * cost }, (error, key) =>
      error ? reject(error) : resolve(key),
    ),
  );
}

/** The cost is stored with the hash, so that it can be raised later. */
export async function hashOperatorPassword(password: string): Promise<string> {
  const salt = randomBytes(16);
  const key = await deriveKey(password, salt, COST);
  return ["scrypt", COST, salt.toString("base64"), key.toString("base64")].join("$");
}

/** Takes as long for a name that does not exist as for one that does. */
export async function isPassword(password: string, stored: string | undefined): Promise<boolean> {
  const [, cost = COST, salt = "", expected = ""] = stored?.split("$") ?? [];
  const key = await deriveKey(password, Buffer.from(salt, "base64"), Number(cost));
  return stored !== undefined && timingSafeEqual(key, Buffer.from(expected, "base64"));
}

/** What is stored of a token. Being long and random, it needs neither salt nor a slow hash. */
export function digest(token: string): string {
  return createHash("sha256").update(token).digest("hex");
}
