// The solvers that tests compare with each other.
import { builtInBackend } from "../core/solver/built-in";
import { externalBackend } from "../core/solver/external/backend";
import { solverFolders } from "../core/solver/external/executable";
import type { Backend } from "../core/solver/problem";
import { Solver } from "../core/solver/solver";

/** The real CBC, or undefined where it is not installed. HiGHS does not cover up for it: a failure throws. */
export const cbcBackend: Backend | undefined = externalBackend("CBC", solverFolders(), () =>
  Promise.reject(new Error("CBC failed")),
);

/** HiGHS, GLPK and, if installed, CBC, as `[name, solver]` for `describe.each`. */
export const installedSolvers: readonly (readonly [string, Solver])[] = [
  ["HIGHS", new Solver({ backend: builtInBackend("HIGHS") })],
  ["GLPK", new Solver({ backend: builtInBackend("GLPK") })],
  ...(cbcBackend ? [["CBC", new Solver({ backend: cbcBackend })] as const] : []),
];
