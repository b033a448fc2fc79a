// The thread of one annealing chain.
import { parentPort, workerData } from "node:worker_threads";
import type { Timetable } from "../../core/model/ean";
import { type ChainTask, runChain } from "./chain";

export interface ChainOrder {
  readonly task: ChainTask;
  readonly stopFlag: Int32Array;
}

export interface ChainReport {
  readonly final: boolean;
  readonly share: number;
  readonly best?: Timetable;
}

const { task, stopFlag } = workerData as ChainOrder;
const report = (message: ChainReport): void => parentPort?.postMessage(message);
const result = runChain(task, {
  progress: (share, best) => report({ final: false, share, best }),
  shouldStop: () => Atomics.load(stopFlag, 0) !== 0,
});
report({ final: true, share: 1, best: result });
