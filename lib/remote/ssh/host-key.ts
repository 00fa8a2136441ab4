import { createHash } from "node:crypto";

export interface HostKey {
  readonly privateKey: string;
  /** As OpenSSH prints it. */
  readonly fingerprint: string;
}

export function fingerprintOf(publicKey: Buffer): string {
  const digest = createHash("sha256").update(publicKey).digest("base64");
  return `SHA256:${digest.replace(/=+$/, "")}`;
}

export async function makeHostKey(): Promise<HostKey> {
  const { utils } = (await import("ssh2")).default;
  for (;;) {
    const privateKey = utils.generateKeyPairSync("ed25519").private;
    // About one key in three hundred is written in a form that the library cannot read back.
    const parsed = utils.parseKey(privateKey);
    if (parsed instanceof Error) continue;
    return { privateKey, fingerprint: fingerprintOf(parsed.getPublicSSH()) };
  }
}
