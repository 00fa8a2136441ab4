import { createPrivateKey, X509Certificate } from "node:crypto";
import { readFileSync } from "node:fs";
import { createSecureContext } from "node:tls";
import { refuse } from "@/lib/values/problem";

export interface CertificateFiles {
  readonly cert: string;
  readonly key: string;
}

const READ_FAULTS: Partial<Record<string, string>> = {
  ENOENT: "there is no such file",
  EACCES: "this user may not read it",
  EISDIR: "it is a folder",
};

function read(what: string, file: string): string {
  try {
    return readFileSync(file, "utf8");
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    return refuse(`Cannot read the ${what} ${file}: ${READ_FAULTS[code] ?? message}.`);
  }
}

function orElse<T>(attempt: () => T, explain: (cause: string) => string): T {
  try {
    return attempt();
  } catch (error) {
    return refuse(explain((error as Error).message));
  }
}

/** The contents of a certificate and its key, once they are known to work together. */
export function readCertificate(files: CertificateFiles, report: (message: string) => void): CertificateFiles {
  const [cert, key] = [read("certificate", files.cert), read("key", files.key)];
  const certificate = orElse(
    () => new X509Certificate(cert),
    () => `${files.cert} holds no certificate. Give --cert a PEM file, which has the line "BEGIN CERTIFICATE".`,
  );
  if (/BEGIN ENCRYPTED|Proc-Type: 4,ENCRYPTED/.test(key))
    refuse(`The key ${files.key} has a passphrase. Make a copy without one, with "openssl pkey".`);
  const privateKey = orElse(
    () => createPrivateKey(key),
    () => `${files.key} holds no private key. Give --key a PEM file, which has a line that ends in "PRIVATE KEY".`,
  );
  if (!certificate.checkPrivateKey(privateKey))
    refuse(`The key ${files.key} does not belong to the first certificate in ${files.cert}. Give the matching pair.`);
  orElse(
    () => createSecureContext({ cert, key }),
    (cause) => `The certificate ${files.cert} cannot be used (${cause}). Have a new one made.`,
  );
  if (Date.parse(certificate.validTo) < Date.now())
    report(`The certificate ${files.cert} expired on ${certificate.validTo}. Browsers will warn of it.`);
  return { cert, key };
}
