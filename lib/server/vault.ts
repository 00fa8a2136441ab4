import { createCipheriv, createDecipheriv, randomBytes } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { refuse } from "@/lib/values/problem";

const CIPHER = "aes-256-gcm";

/** Encrypts the credentials that the console must keep, with a key that is not in the database. */
export class Vault {
  constructor(private readonly keyFile: string) {}

  /** Makes the key file at first use. */
  seal(secret: string): string {
    if (!existsSync(this.keyFile)) this.makeKey();
    const nonce = randomBytes(12);
    const cipher = createCipheriv(CIPHER, this.key(), nonce);
    const body = Buffer.concat([cipher.update(secret, "utf8"), cipher.final()]);
    return [nonce, cipher.getAuthTag(), body].map((part) => part.toString("base64")).join(".");
  }

  open(sealed: string): string {
    const [nonce = "", tag = "", body = ""] = sealed.split(".");
    const key = this.key();
    try {
      const decipher = createDecipheriv(CIPHER, key, Buffer.from(nonce, "base64"), { authTagLength: 16 });
      decipher.setAuthTag(Buffer.from(tag, "base64"));
      return Buffer.concat([decipher.update(body, "base64"), decipher.final()]).toString("utf8");
    } catch {
      return refuse("The stored credentials were encrypted with another key. Put that key back, or enter them again.");
    }
  }

  private makeKey(): void {
    try {
      writeFileSync(this.keyFile, `${randomBytes(32).toString("hex")}\n`, { mode: 0o600, flag: "wx", flush: true });
    } catch (error) {
      refuse(`The key file for credentials cannot be written (${(error as NodeJS.ErrnoException).code}).`);
    }
  }

  private key(): Buffer {
    if (!existsSync(this.keyFile))
      refuse("The key file for the stored credentials is missing. Put it back, or enter them again.");
    const text = readFileSync(this.keyFile, "utf8").trim();
    if (!/^[\da-f]{64}$/i.test(text)) refuse("The key file for credentials must hold 64 hexadecimal digits.");
    return Buffer.from(text, "hex");
  }
}
