// Both sides of the talk between the main thread, which keeps the population, and the threads that anneal it.
import { availableParallelism } from "node:os";
import { parentPort, Worker, workerData } from "node:worker_threads";
import { range } from "../../core/collections";
import { errors, messageOf } from "../../core/errors";
import { interruptible, stopFlag } from "../../core/interrupt";
import type { Timetable } from "../../core/model/ean";
import { builtScript } from "../../core/package-root";
import { Random } from "../../core/random";
import { Annealer } from "./annealer";
import { annealPopulation, type RemoteAnnealer } from "./population";
import type { Search } from "./search";

const PROGRESS_INTERVAL_MS = 500;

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
  /** Receives the share of the work done and the least cost so far, Infinity before a feasible timetable. */
  readonly onProgress?: (share: number, cost: number) => void;
}

interface Order<Problem> {
  readonly problem: Problem;
  readonly seed: string;
  readonly stopFlag: Int32Array;
}

interface Call {
  readonly method: keyof Annealer;
  readonly parameter: never;
}

type Reply = { readonly result: unknown } | { readonly cost: number };

/**
 * Anneals on threads that run `script`, which must call `serve`. The time limit includes `prepare`, which returns the
 * problem for the threads, or undefined if there is no timetable.
 */
export async function annealOnThreads<Problem>(
  script: string,
  prepare: () => Problem | undefined,
  { seed = 1, threads = availableParallelism(), seconds, sweeps, start, onProgress }: AnnealOptions,
): Promise<Timetable | undefined> {
  const deadline = seconds === undefined ? undefined : Date.now() + 1000 * seconds;
  const problem = prepare();
  if (!problem) return undefined;

  let [share, leastCost] = [0, Infinity];
  const onCost = (cost: number): void => onProgress?.(share, (leastCost = Math.min(leastCost, cost)));
  const workers = range(threads).map((thread) => {
    const order: Order<Problem> = { problem, seed: `${seed}/${thread}`, stopFlag };
    return new Worker(builtScript(script), { workerData: order });
  });
  try {
    const annealers = workers.map((worker) => annealerIn(worker, onCost));
    const onLeg = (from: number): void => void (share = from);
    return (await interruptible(() => annealPopulation(annealers, { deadline, sweeps, start, onLeg })))?.timetable;
  } finally {
    for (const worker of workers) void worker.terminate();
  }
}

function annealerIn(worker: Worker, onCost: (cost: number) => void): RemoteAnnealer {
  let answer: (result: unknown) => void;
  worker.on("message", (reply: Reply) => ("result" in reply ? answer(reply.result) : onCost(reply.cost)));
  const failure = new Promise<never>((_, reject) => {
    const fail = (cause: string): void => reject(errors.noOutput("anneal").explained(`A thread failed: ${cause}`));
    worker.on("error", (error) => fail(messageOf(error)));
    worker.on("exit", (status) => fail(`it ended with status ${status}.`));
  });
  const call = <Result>(method: keyof Annealer, parameter?: unknown): Promise<Result> => {
    worker.postMessage({ method, parameter });
    const answered = new Promise((resolve) => (answer = resolve));
    return Promise.race([failure, answered]) as Promise<Result>;
  };
  return {
    estimate: () => call("estimate"),
    cool: (leg) => call("cool", leg),
    polish: (task) => call("polish", task),
  };
}

/** The work of a thread that `annealOnThreads` has started. */
export function serve<Problem>(Searcher: new (problem: Problem, random: Random) => Search): void {
  const order = workerData as Order<Problem>;
  const reply = (message: Reply): void => parentPort?.postMessage(message);
  let reported = Date.now();
  const annealer = new Annealer(new Searcher(order.problem, new Random(order.seed)), {
    progress(cost) {
      if (Date.now() - reported < PROGRESS_INTERVAL_MS) return;
      reported = Date.now();
      reply({ cost });
    },
    shouldStop: () => Atomics.load(order.stopFlag, 0) !== 0,
  });
  parentPort?.on("message", ({ method, parameter }: Call) => reply({ result: annealer[method](parameter) }));
}
