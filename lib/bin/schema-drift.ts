// Prints the SQL that would take the migrations to prisma/schema.prisma, and fails if there is any.
// `prisma migrate diff` needs the native engine, and without it reports no difference; this uses the WebAssembly one.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PrismaLibSql } from "@prisma/adapter-libsql";
import { bindMigrationAwareSqlAdapterFactory } from "@prisma/driver-adapter-utils";
import type * as Engine from "@prisma/schema-engine-wasm";
import { migrate } from "@/lib/store/migrate";

const SCHEMA = "prisma/schema.prisma";

async function loadEngine(): Promise<typeof Engine> {
  const entry = import.meta.resolve("@prisma/schema-engine-wasm");
  const glue = (await import(new URL("schema_engine_bg.js", entry).href)) as typeof Engine &
    WebAssembly.ModuleImports & { __wbg_set_wasm(exports: object): void };
  const code = readFileSync(new URL("schema_engine_bg.wasm", entry));
  const { instance } = await WebAssembly.instantiate(code, { "./schema_engine_bg.js": glue });
  glue.__wbg_set_wasm(instance.exports);
  (instance.exports.__wbindgen_start as () => void)();
  return glue;
}

const folder = mkdtempSync(join(tmpdir(), "belvedere-drift-"));
try {
  const file = join(folder, "migrated.db");
  migrate(file, "prisma/migrations");
  const content = readFileSync(SCHEMA, "utf8");
  const files = [{ path: SCHEMA, content }];
  const adapter = bindMigrationAwareSqlAdapterFactory(new PrismaLibSql({ url: `file:${file}` }));
  const engine = await (
    await loadEngine()
  ).SchemaEngine.new({ datamodels: [[SCHEMA, content]] }, () => undefined, adapter);
  const { stdout, exitCode } = await engine.diff({
    from: { tag: "schemaDatasource", files, configDir: "." },
    to: { tag: "schemaDatamodel", files },
    script: true,
    exitCode: true,
    filters: { externalTables: [], externalEnums: [] },
  });
  console.log(exitCode === 0 ? "The migrations match the schema." : stdout);
  process.exitCode = exitCode;
} finally {
  rmSync(folder, { recursive: true });
}
