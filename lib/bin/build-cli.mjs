// Bundles the `belvedere` command into dist/, or into the folder that is named. See launch.mjs for why there are two bundles.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const outdir = resolve(ROOT, process.argv[2] ?? "dist");

/** @type {import("esbuild").BuildOptions} */
const COMMON = { absWorkingDir: ROOT, outdir, bundle: true, platform: "node", logLevel: "warning" };

/**
 * What program.ts loads on demand belongs to the commands that never run from this bundle.
 * @type {import("esbuild").Plugin}
 */
const withoutOtherCommands = {
  name: "without-other-commands",
  setup(builder) {
    builder.onResolve({ filter: /./ }, ({ kind }) => (kind === "dynamic-import" ? { external: true } : undefined));
  },
};

/** Exporting this in detail plans and runs most kinds of command, so most of what any file needs is compiled. */
const WARM_UP = `configure slot 1 module f48t
create vlan staff
configure staff tag 10
configure staff ipaddress 10.0.1.1/24
configure staff add ports 1:1-1:4 tagged
configure iproute add default 10.0.1.254
create access-list guard ip destination 10.0.1.0/24 source any deny ports any
configure teleporter range 5
`;

// V8 does not notice that a cache was made from other source text of the same length.
mkdirSync(outdir, { recursive: true });
for (const name of readdirSync(outdir)) if (name.endsWith(".cache")) rmSync(join(outdir, name));

await Promise.all([
  build({
    ...COMMON,
    entryPoints: { belvedere: "lib/bin/launch.mjs", worker: "lib/server/work/thread.ts" },
    format: "esm",
    splitting: true,
    packages: "external",
    outExtension: { ".js": ".mjs" },
  }),
  build({
    ...COMMON,
    entryPoints: { "file-commands": "lib/bin/main.ts" },
    format: "cjs",
    banner: { js: '"use strict";' },
    plugins: [withoutOtherCommands],
    outExtension: { ".js": ".cjs" },
  }),
]);

execFileSync(process.execPath, [join(outdir, "belvedere.mjs"), "export", "-", "--model=blackdiamond6808", "--detail"], {
  input: WARM_UP,
  env: { ...process.env, BELVEDERE_BUILD_CACHE: "1" },
  stdio: ["pipe", "ignore", "inherit"],
});
