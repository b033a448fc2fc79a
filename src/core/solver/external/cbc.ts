import type { Answer, Problem } from "../problem";
import { type Driver, limitWords, MODEL_FILE, numberIn, outcomeIn, startLines } from "./driver";

/**
 * CBC's text solution has only eight digits, so the binary one is read: the two sizes as 32-bit integers, then as
 * doubles the objective, the row activities, the duals and the values.
 */
function vectorsOf(saved: Buffer, problem: Problem): Pick<Answer, "values" | "duals"> {
  const rows = problem.rowLower.length;
  const double = (position: number): number => saved.readDoubleLE(16 + 8 * position);
  return {
    duals: problem.rowLower.map((_, row) => double(rows + row)),
    values: problem.cost.map((_, column) => double(2 * rows + column)),
  };
}

export const cbc: Driver = {
  executable: "cbc",
  givesDuals: true,
  call: ({ start }, limits) => ({
    arguments: [
      MODEL_FILE,
      ...limitWords(limits, {
        seconds: (seconds) => ["-timeMode", "elapsed", "-seconds", `${seconds}`],
        gap: (gap) => ["-ratioGap", `${gap}`],
        threads: (threads) => ["-threads", `${threads}`],
        solutions: (solutions) => ["-maxSolutions", `${solutions}`],
      }),
      ...(start ? ["-mipStart", "./start.txt"] : []),
      ...["-solve", "-solution", "solution.txt", "-saveSolution", "solution.bin"],
    ],
    files: start && { "start.txt": startLines(start, (column, value) => `${column} x${column} ${value}`) },
  }),
  answer(report, problem) {
    const status = report.file("solution.txt")?.toString().split("\n", 1)[0] ?? "";
    const outcome = outcomeIn(status, {
      infeasible: /^(Integer )?infeasible/i,
      unbounded: /^Unbounded/,
      optimal: /^Optimal/,
      stopped: /^Stopped on (?!difficulties)/,
    });
    const saved = status.includes("no integer solution") ? undefined : report.file("solution.bin");
    const bound = numberIn(report.log, /^Lower bound:\s+(\S+)/m);
    return outcome && { outcome, bound, ...(saved && vectorsOf(saved, problem)) };
  },
};
