import nextVitals from "eslint-config-next/core-web-vitals";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";

export default defineConfig(
  globalIgnores([".next", "dist", "lib/store/generated", "next-env.d.ts", "test-results", "playwright-report"]),
  { files: ["{app,components}/**"], extends: [nextVitals] },
  tseslint.configs.strict,
  {
    rules: {
      eqeqeq: "error",
      // A command's handler returns its output, or nothing.
      "@typescript-eslint/no-invalid-void-type": "off",
    },
  },
  {
    files: ["lib/{values,hardware,cli,config,features,switch,network}/**"],
    ignores: ["**/*.test.ts"],
    rules: {
      "no-restricted-properties": [
        "error",
        { object: "Date", property: "now", message: "The core is pure: take the time as an argument." },
        { object: "Math", property: "random", message: "The core is pure: take a seed as an argument." },
      ],
    },
  },
);
