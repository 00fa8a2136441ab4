import md5Crypt from "apache-md5";
import { secret, text } from "@/lib/cli/basic-types";

export const MAX_PASSWORD_LENGTH = 32;

export const password = { ...secret(text(MAX_PASSWORD_LENGTH)), label: "password" };

const MAGIC = "$1$";
const SALT_LENGTH = 6;

function crypt(clear: string, salt: string): string {
  // The library hashes one byte for each character, so hand it the UTF-8 bytes.
  const bytes = String.fromCharCode(...new TextEncoder().encode(clear));
  return md5Crypt(bytes, MAGIC + salt).slice(MAGIC.length);
}

/** MD5-crypt without its prefix, which is the shape that real configuration files have. Null for no password. */
export function hashPassword(clear: string, seed: string): string | null {
  if (clear === "") return null;
  const salt = crypt(seed, "salt").slice(-SALT_LENGTH - 1, -1);
  return crypt(clear, salt);
}

/** True if this is the password that was hashed. */
export function matchesHash(clear: string, hash: string | null): boolean {
  return hash === null ? clear === "" : crypt(clear, hash.split("$")[0] ?? "") === hash;
}
