import { fileURLToPath } from "node:url";

/** This file is bundled into dist/, directly under the package's root. */
export const packageRoot = fileURLToPath(new URL("..", import.meta.url));
