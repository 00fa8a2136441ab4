// Installs and builds as needed, so that `npm start` and `npm test` work on a fresh clone. It runs before any
// dependency exists, so it is plain JavaScript. Usage: setup.mjs [install | prepare | build | start FLAGS]
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const SOURCES = ["app", "components", "lib", "prisma", "public", "next.config.mjs", "package-lock.json"];
const NOT_BUILT = /\.test\.ts$|[\\/]generated([\\/]|$)/;

Object.assign(process.env, { NEXT_TELEMETRY_DISABLED: "1", CHECKPOINT_DISABLE: "1", PRISMA_HIDE_UPDATE_MESSAGE: "1" });

/** @param {string} command */
function run(command) {
  // Standard output is left to the command that follows, such as `npm pack --json`.
  const { status } = spawnSync(command, { cwd: ROOT, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

/** @param {string[]} paths */
function fingerprint(paths) {
  const hash = createHash("sha256");
  /** @param {string} path */
  function add(path) {
    const full = join(ROOT, path);
    if (!existsSync(full) || NOT_BUILT.test(path)) return;
    if (statSync(full).isFile()) hash.update(path).update(readFileSync(full));
    else for (const name of readdirSync(full).sort()) add(join(path, name));
  }
  paths.forEach(add);
  return hash.digest("hex");
}

/**
 * Does `work` unless `stamp` shows that it was done for these very inputs.
 * @param {string} stamp
 * @param {string[]} inputs
 * @param {() => void} work
 */
function unlessCurrent(stamp, inputs, work) {
  const [file, wanted] = [join(ROOT, stamp), fingerprint(inputs)];
  if (existsSync(file) && readFileSync(file, "utf8") === wanted) return;
  work();
  writeFileSync(file, wanted);
}

function install() {
  unlessCurrent("node_modules/.belvedere-stamp", ["package-lock.json"], () => {
    // npm writes this record when it installs, so one newer than the lockfile means that it already has.
    const record = join(ROOT, "node_modules/.package-lock.json");
    const isFresh = existsSync(record) && statSync(record).mtimeMs >= statSync(join(ROOT, "package-lock.json")).mtimeMs;
    if (isFresh && existsSync(join(ROOT, "node_modules/esbuild"))) return;
    console.error("Installing dependencies…");
    run("npm ci --include=dev --ignore-scripts");
  });
  unlessCurrent("lib/store/generated/.stamp", ["prisma/schema.prisma", "package-lock.json"], () =>
    run("npx prisma generate"),
  );
}

function build() {
  unlessCurrent(".next/.belvedere-stamp", SOURCES, () => {
    console.error("Building…");
    rmSync(join(ROOT, "dist"), { recursive: true, force: true });
    run("npm run --silent build:cli");
    run("npx next build");
  });
  if (!existsSync(join(ROOT, "dist/belvedere.mjs"))) run("npm run --silent build:cli");
}

const [task = "build", ...flags] = process.argv.slice(2);

// During `npm install` the dependencies are npm's business, and are there by the time that this runs.
if (task === "prepare") run("npx prisma generate");
else install();
if (task !== "install") build();
if (task === "start") {
  process.argv = [process.execPath, "belvedere", "serve", ...flags];
  await import(pathToFileURL(join(ROOT, "dist/belvedere.mjs")).href);
}
