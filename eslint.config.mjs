import js from "@eslint/js";
import { createTypeScriptImportResolver } from "eslint-import-resolver-typescript";
import { importX } from "eslint-plugin-import-x";
import { defineConfig } from "eslint/config";
import ts from "typescript-eslint";

const tests = ["**/*.test.ts"];
const entryScripts = { regex: "/main$", message: "Call the algorithm, not its entry script." };
const commandLine = { regex: "/cli/", message: "Imports point from cli to the stages to core." };
const beyondCore = (depth) => ({ regex: `^(\\.\\./){${depth}}`, message: "The core imports only the core." });
const forbid = (files, ...patterns) => ({
  files,
  ignores: tests,
  rules: { "no-restricted-imports": ["error", { patterns }] },
});

export default defineConfig(
  { ignores: ["dist"] },
  js.configs.recommended,
  ts.configs.strict,
  {
    files: ["src/**/*.{ts,mts}"],
    ignores: tests,
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/resolver-next": [createTypeScriptImportResolver()],
    },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/consistent-type-imports": ["error", { disallowTypeAnnotations: false }],
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
    },
  },
  forbid(["src/**/*.ts"], entryScripts, commandLine),
  forbid(["src/index.ts"], entryScripts),
  forbid(["src/core/*.ts"], beyondCore(1)),
  forbid(["src/core/*/*.ts"], beyondCore(2)),
  // AssemblyScript knows no type imports.
  {
    files: ["src/timetabling/anneal/kernel/*.ts"],
    rules: { "@typescript-eslint/consistent-type-imports": "off" },
  },
  { files: tests, rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
);
