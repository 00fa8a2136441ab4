import { resolve } from "node:path";
import { UsageError } from "./files";
import { packageRoot as root } from "./package-root";

interface ServeOptions {
  readonly port: number;
  readonly host: string;
  readonly data: string;
  readonly keyFile?: string;
  readonly cert?: string;
  readonly key?: string;
  /** True for a proxy on this machine. */
  readonly trustProxy?: true | readonly string[];
  readonly localSignIn?: boolean;
  readonly dev?: boolean;
}

export async function serve(options: ServeOptions): Promise<void> {
  const { port, host, data, keyFile, cert, key, trustProxy, localSignIn, dev = false } = options;
  if ((cert === undefined) !== (key === undefined)) throw new UsageError("HTTPS needs both --cert and --key.");

  // React and Next read these as they load.
  Object.assign(process.env, { NODE_ENV: dev ? "development" : "production", NEXT_TELEMETRY_DISABLED: "1" });
  const [{ startServer }, { nextPages }] = await Promise.all([
    import("@/lib/server/server"),
    import("@/lib/server/http/next-pages"),
  ]);

  const folder = resolve(data);
  const server = await startServer({
    port,
    host,
    data: folder,
    keyFile,
    tls: cert === undefined || key === undefined ? undefined : { cert, key },
    proxies: trustProxy === true ? ["127.0.0.1", "::1"] : trustProxy,
    localSignIn,
    root,
    adminPassword: process.env.BELVEDERE_ADMIN_PASSWORD,
    pages: (boundPort) => nextPages({ root, dev, host, port: boundPort }),
    report: (message) => console.error(message),
  });

  console.log(`Belvedere is running at ${server.url}`);
  console.error(`Its data is in ${folder}`);
  if (localSignIn) console.error("Only local operators can sign in: no RADIUS server is asked.");
  if (server.setupToken)
    console.error(
      `To set the admin password, open that address. From another machine or through a proxy, give this set-up token: ${server.setupToken}`,
    );
  for (const signal of ["SIGINT", "SIGTERM"])
    process.once(signal, () => void server.close().then(() => process.exit(0)));
}
