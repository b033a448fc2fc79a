import path from "node:path";

export const PACKAGE_ROOT = path.resolve(__dirname, "../..");

/** The built form of a module, given as a path below `src` without extension. Workers and child processes need it. */
export function builtScript(module: string): string {
  return path.join(PACKAGE_ROOT, "dist", `${module}.js`);
}
