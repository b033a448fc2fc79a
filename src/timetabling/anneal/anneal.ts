import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { range } from "../../core/collections";
import { errors, messageOf } from "../../core/errors";
import { interruptible, stopFlag } from "../../core/interrupt";
import type { Timetable } from "../../core/model/ean";
import { builtScript } from "../../core/package-root";
import { type Pesp, weightedSlack } from "../pesp";
import { contractFixedActivities, expand, hasImpossibleActivity, project } from "../reduce";
import { bestFeasible, type ChainTask } from "./chain";
import type { ChainOrder, ChainReport } from "./worker";

export interface AnnealOptions {
  readonly seed?: number;
  /** Default: all cores. */
  readonly threads?: number;
  /** Without a time limit, equal seeds and thread counts give equal timetables. */
  readonly seconds?: number;
  /** Without a time limit: replaces the amount of work that is fitted to the instance. */
  readonly sweeps?: number;
  /** A timetable to improve, with times in [0, period). If it is feasible, the result is no worse. */
  readonly start?: Timetable;
  /** Receives the share of the work done and the least weighted slack so far, Infinity before a feasible timetable. */
  readonly onProgress?: (share: number, slack: number) => void;
}

/**
 * Minimises the weighted slack by simulated annealing over whole lines, one chain per thread. Returns a feasible
 * timetable, or undefined if none was found. An interrupt ends the search with the best one so far.
 */
export async function anneal(original: Pesp, options: AnnealOptions = {}): Promise<Timetable | undefined> {
  const { seed = 1, threads = availableParallelism(), seconds, sweeps, start, onProgress } = options;
  const deadline = seconds === undefined ? undefined : Date.now() + 1000 * seconds;
  const reduction = contractFixedActivities(original);
  if (hasImpossibleActivity(reduction.pesp)) return undefined;

  let leastSlack = Infinity;
  const listen = ({ share, best }: ChainReport): void => {
    if (best) leastSlack = Math.min(leastSlack, weightedSlack(original, expand(reduction, best)));
    onProgress?.(Math.min(1, share), leastSlack);
  };
  const task = { pesp: reduction.pesp, start: start && project(reduction, start), deadline, sweeps };
  const results = await interruptible(() =>
    runChains(
      range(threads).map((chain) => ({ ...task, seed: `${seed}/${chain}` })),
      listen,
    ),
  );
  const best = bestFeasible(
    reduction.pesp,
    results.filter((result) => result !== undefined),
  );
  return best && expand(reduction, best);
}

async function runChains(
  tasks: readonly ChainTask[],
  listen: (report: ChainReport) => void,
): Promise<(Timetable | undefined)[]> {
  const script = builtScript("timetabling/anneal/worker");
  const workers = tasks.map((task) => new Worker(script, { workerData: { task, stopFlag } satisfies ChainOrder }));
  const resultOf = (worker: Worker): Promise<Timetable | undefined> =>
    new Promise((resolve, reject) => {
      const fail = (cause: string): void => reject(errors.noOutput("anneal").explained(`A thread failed: ${cause}`));
      worker.on("message", (report: ChainReport) => (report.final ? resolve(report.best) : listen(report)));
      worker.on("error", (error) => fail(messageOf(error)));
      worker.on("exit", (status) => fail(`it ended with status ${status}.`));
    });
  try {
    return await Promise.all(workers.map(resultOf));
  } finally {
    for (const worker of workers) void worker.terminate();
  }
}
