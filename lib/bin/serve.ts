import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

interface ServeOptions {
  readonly port: number;
  readonly host: string;
  readonly data: string;
  readonly keyFile?: string;
  readonly dev?: boolean;
}

export async function serve({ port, host, data, keyFile, dev = false }: ServeOptions): Promise<void> {
  // React and Next read these as they load.
  Object.assign(process.env, { NODE_ENV: dev ? "development" : "production", NEXT_TELEMETRY_DISABLED: "1" });
  const [{ startServer }, { nextPages }] = await Promise.all([
    import("@/lib/server/server"),
    import("@/lib/server/http/next-pages"),
  ]);

  // This file is bundled into dist/, directly under the package's root.
  const root = fileURLToPath(new URL("..", import.meta.url));
  const folder = resolve(data);
  const server = await startServer({
    port,
    host,
    data: folder,
    keyFile,
    root,
    adminPassword: process.env.BELVEDERE_ADMIN_PASSWORD,
    pages: (boundPort) => nextPages({ root, dev, host, port: boundPort }),
    report: (message) => console.error(message),
  });

  console.log(`Belvedere is running at ${server.url}`);
  console.error(`Its data is in ${folder}`);
  if (server.setupToken)
    console.error(
      `To set the admin password, open that address. From another machine, give this set-up token: ${server.setupToken}`,
    );
  for (const signal of ["SIGINT", "SIGTERM"])
    process.once(signal, () => void server.close().then(() => process.exit(0)));
}
