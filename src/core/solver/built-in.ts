import { Worker } from "node:worker_threads";
import { errors, messageOf } from "../errors";
import { stopFlag } from "../interrupt";
import { builtScript } from "../package-root";
import type { Answer, Backend } from "./problem";
import type { BuiltInSolver, Reply, Request } from "./worker";

/** How long a solver may take to notice that it should stop. Some of its phases look at neither clock nor flag. */
const GRACE_MS = 1500;

/** Loading a solver takes longer than solving a small model, so threads are kept for the next one. */
const idle: Worker[] = [];

/** HiGHS or GLPK in a thread of its own. One that overruns is cut off, and its best reported solution stands. */
export function builtInBackend(solver: BuiltInSolver): Backend {
  return async (problem, limits, monitor) => {
    const worker = idle.pop() ?? new Worker(builtScript("core/solver/worker"), { workerData: stopFlag });
    let deadline = performance.now() + 1020 * (limits.seconds ?? Infinity) + GRACE_MS;
    let watchdog: NodeJS.Timeout | undefined;
    let soFar: Answer = { outcome: "stopped" };
    try {
      return await new Promise<Answer>((resolve, reject) => {
        const fail = (cause: string): void => reject(errors.solverCall(`The solver ${solver} failed: ${cause}`));
        worker.on("message", (reply: Reply) => {
          if ("log" in reply) monitor.log(reply.log);
          else if ("progress" in reply) soFar = { ...soFar, ...reply.progress };
          else {
            idle.push(worker);
            resolve(reply.answer);
          }
        });
        worker.on("error", (error) => fail(messageOf(error)));
        worker.on("exit", (status) => fail(`its thread ended with status ${status}.`));
        watchdog = setInterval(() => {
          if (monitor.shouldStop()) deadline = Math.min(deadline, performance.now() + GRACE_MS);
          if (performance.now() < deadline) return;
          resolve(soFar);
          void worker.terminate();
        }, 100);
        worker.postMessage({ solver, problem, limits } satisfies Request);
      });
    } finally {
      clearInterval(watchdog);
      for (const event of ["message", "error", "exit"]) worker.removeAllListeners(event);
      worker.unref();
    }
  };
}
