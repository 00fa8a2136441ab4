import { defineConfig } from "prisma/config";

// Naming any existing file here stops Prisma from downloading its native schema engine, which is never used.
process.env.PRISMA_SCHEMA_ENGINE_BINARY ??= process.execPath;

export default defineConfig({ schema: "prisma/schema.prisma", datasource: { url: "file:./unused.db" } });
