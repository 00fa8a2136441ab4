import { rmSync } from "node:fs";
import { resolve } from "node:path";
import { buildSync } from "esbuild";

let bundled: string | undefined;

/** Tests run on the source, and a worker thread needs JavaScript. It lies where the packages can be found. */
export function bundleWorker(): string {
  if (bundled) return bundled;
  const outfile = (bundled = resolve(`node_modules/.cache/worker-${process.pid}.mjs`));
  const entryPoints = ["lib/server/work/thread.ts"];
  buildSync({ entryPoints, outfile, bundle: true, platform: "node", format: "esm", packages: "external" });
  process.once("exit", () => rmSync(outfile, { force: true }));
  return outfile;
}
