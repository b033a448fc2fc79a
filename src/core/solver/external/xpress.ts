import { type Driver, limitWords, MODEL_FILE, numberIn, outcomeIn, startLines, vectorIn } from "./driver";

export const xpress: Driver = {
  executable: "optimizer",
  givesDuals: false,
  call: ({ start }, limits) => ({
    arguments: [],
    input: [
      `readprob ${MODEL_FILE}`,
      ...limitWords(limits, {
        // A positive MAXTIME would wait for a first solution.
        seconds: (seconds) => [`MAXTIME=-${Math.ceil(seconds)}`],
        gap: (gap) => [`MIPRELSTOP=${gap}`],
        threads: (threads) => [`THREADS=${threads}`],
        solutions: (solutions) => [`MAXMIPSOL=${solutions}`],
      }),
      ...(start ? ["readslxsol start.slx"] : []),
      ...["mipoptimize", "writeslxsol solution.slx", "quit\n"],
    ].join("\n"),
    files: start && { "start.slx": `NAME start\n${startLines(start, (k, value) => ` C x${k} ${value}`)}ENDATA\n` },
  }),
  answer(report, problem) {
    const outcome = outcomeIn(report.log, {
      infeasible: /problem is (integer )?infeasible/i,
      unbounded: /problem is unbounded/i,
      optimal: /Search completed/,
      stopped: /Search unfinished|STOPPING/,
    });
    const solution = report.file("solution.slx")?.toString();
    const values = solution ? vectorIn(solution, /^\s*C\s+x(\d+)\s+(\S+)/gm, problem.cost.length) : undefined;
    return outcome && { outcome, values, bound: numberIn(report.log, /Final MIP bound\s*: (\S+)/) };
  },
};
