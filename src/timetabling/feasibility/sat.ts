import { Worker } from "node:worker_threads";
import { Deadline } from "../../core/deadline";
import { errors, messageOf } from "../../core/errors";
import { log } from "../../core/log";
import type { Timetable } from "../../core/model/ean";
import { builtScript } from "../../core/package-root";
import type { Pesp } from "../pesp";
import type { Verdict } from "./order-encoding";
import type { SatReport } from "./worker";

/** How long a conflict may be shrunk once infeasibility is proven. */
const SHRINKING_SECONDS = 30;

export type Decision =
  | { readonly outcome: "feasible"; readonly timetable: Timetable }
  /** The conflict is missing if the time was too short to find one. */
  | { readonly outcome: "infeasible"; readonly conflict?: readonly number[] }
  | { readonly outcome: "stopped" | "too large" };

/** Lets the SAT solver decide, until the time limit or Ctrl-C. */
export async function decideBySat(pesp: Pesp, seconds?: number): Promise<Decision> {
  const worker = new Worker(builtScript("timetabling/feasibility/worker"), { workerData: pesp });
  let deadline = new Deadline(seconds);
  let decision: Decision = { outcome: "stopped" };
  let watchdog: NodeJS.Timeout | undefined;
  try {
    return await new Promise((resolve, reject) => {
      worker.on("message", (report: SatReport) => {
        decision = "conflict" in report ? { outcome: "infeasible", ...report } : decisionOf(report.verdict);
        if ("conflict" in report || report.verdict !== "infeasible") return;
        log.info("No timetable exists: looking for activities that contradict each other");
        deadline = new Deadline(SHRINKING_SECONDS);
      });
      worker.on("error", (error) => reject(errors.solverCall(`The SAT solver failed: ${messageOf(error)}`)));
      worker.on("exit", () => resolve(decision));
      watchdog = setInterval(() => deadline.spent && resolve(decision), 50);
    });
  } finally {
    clearInterval(watchdog);
    void worker.terminate();
  }
}

function decisionOf(verdict: Verdict): Decision {
  if (typeof verdict !== "string") return { outcome: "feasible", timetable: verdict };
  return { outcome: verdict === "infeasible" ? "infeasible" : "too large" };
}
