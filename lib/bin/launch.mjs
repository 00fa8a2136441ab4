#!/usr/bin/env node
// The `belvedere` command starts here. The commands that work on files are run many times over by scripts, and compiling
// would be a third of their time, so they come from a bundle whose compiled code the build has cached.
import { createRequire } from "node:module";

const FILE_COMMANDS = ["run", "check", "export", "plan"];

/** Libraries in the bundle ask for these as they load, but a run seldom calls them. */
const SELDOM_USED = ["crypto", "node:child_process"];

/** Given to the one run that the build makes. No other run writes anything, so an install may be read-only. */
const WRITES_CACHE = process.env.BELVEDERE_BUILD_CACHE === "1";

function runFromCache() {
  const require = createRequire(import.meta.url);
  // Importing these instead would also load every part of them that Node otherwise leaves until it is used.
  const { existsSync, readFileSync, writeFileSync } = process.getBuiltinModule("node:fs");
  const { Script } = process.getBuiltinModule("node:vm");

  const filename = `${import.meta.dirname}/file-commands.cjs`;
  // Any other Node finds no cache and compiles as usual, as V8 does by itself if it was started with other flags.
  const cache = `${filename}.${process.version}-${process.platform}-${process.arch}.cache`;
  const script = new Script(`(function (require) {${readFileSync(filename, "utf8")}\n})`, {
    filename,
    cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
  });
  // At the exit it also holds the functions that were compiled on their first call.
  if (WRITES_CACHE) process.once("exit", () => writeFileSync(cache, script.createCachedData()));
  /** @param {string} name */
  const requireOnUse = (name) =>
    SELDOM_USED.includes(name) ? new Proxy({}, { get: (_, key) => require(name)[key] }) : require(name);
  script.runInThisContext()(requireOnUse);
}

if (FILE_COMMANDS.includes(process.argv[2] ?? "")) runFromCache();
else await import("./main");
