import { rmSync } from "node:fs";
import { basename, resolve } from "node:path";
import { buildSync } from "esbuild";

const bundles = new Map<string, string>();

/** Tests run on the source, and a thread or a process needs JavaScript. It lies where the packages can be found. */
export function bundle(entry: string): string {
  const known = bundles.get(entry);
  if (known) return known;
  const outfile = resolve(`node_modules/.cache/${basename(entry, ".ts")}-${process.pid}.mjs`);
  buildSync({ entryPoints: [entry], outfile, bundle: true, platform: "node", format: "esm", packages: "external" });
  process.once("exit", () => rmSync(outfile, { force: true }));
  bundles.set(entry, outfile);
  return outfile;
}

export const bundleWorker = () => bundle("lib/server/work/thread.ts");
