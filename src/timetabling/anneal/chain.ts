import { minBy } from "../../core/collections";
import type { Timetable } from "../../core/model/ean";
import { Random } from "../../core/random";
import { isFeasible, type Pesp, weightedSlack } from "../pesp";
import { contract, expand, project } from "../reduce";
import { parallelEventTies } from "./blocks";
import { Cooling, type Budget } from "./cooling";
import { SearchState } from "./search-state";
import { Sweeper } from "./sweeper";

const PROGRESS_INTERVAL_MS = 500;
/** The descent ends after this many sweeps in a row without a gain. */
const IDLE_SWEEPS = 8;

export interface ChainTask extends Budget {
  readonly pesp: Pesp;
  readonly seed: string;
  /** A timetable to improve, instead of a random one. */
  readonly start?: Timetable;
}

export interface ChainObserver {
  /** Called now and then with the share of the work done and the best feasible timetable so far. */
  progress(share: number, best: Timetable | undefined): void;
  shouldStop(): boolean;
}

/** One run of simulated annealing and a final descent. Returns its best feasible timetable, if it found any. */
export function runChain(task: ChainTask, observer: ChainObserver): Timetable | undefined {
  const { pesp, start } = task;
  const random = new Random(task.seed);
  const tied = contract(pesp, parallelEventTies(pesp));
  const time = start ? project(tied, start) : new Int32Array(tied.pesp.eventCount);
  const sweeper = new Sweeper(new SearchState(tied.pesp, time, random));
  if (!start) sweeper.scatter();

  const cooling = new Cooling(sweeper, task, start !== undefined);
  let reported = Date.now();
  do {
    cooling.sweep();
    if (Date.now() - reported < PROGRESS_INTERVAL_MS) continue;
    reported = Date.now();
    observer.progress(cooling.share, cooling.best && expand(tied, cooling.best));
  } while (!cooling.isDone && !observer.shouldStop());

  const isOver = (): boolean => observer.shouldStop() || Date.now() > (task.deadline ?? Infinity);
  const candidates = [expand(tied, cooling.best ?? time), ...(start ? [start] : [])];
  return bestFeasible(pesp, [
    ...candidates,
    ...candidates.map((candidate) => descend(pesp, candidate, random, isOver)),
  ]);
}

export function bestFeasible(pesp: Pesp, timetables: readonly Timetable[]): Timetable | undefined {
  return minBy(
    timetables.filter((time) => isFeasible(pesp, time)),
    (time) => weightedSlack(pesp, time),
  );
}

/** Greedy sweeps on the untied instance, at full resolution, with violations dearer than any slack. */
function descend(pesp: Pesp, start: Timetable, random: Random, isOver: () => boolean): Timetable {
  const state = new SearchState(pesp, start.slice(), random);
  const prohibitive = pesp.period * pesp.weight.reduce((total, weight) => total + weight, 1);
  state.penalty.fill(prohibitive);
  const sweeper = new Sweeper(state);
  for (let idle = 0; idle < IDLE_SWEEPS; sweeper.cutNewPieces()) {
    idle = sweeper.sweep() < -1e-12 * prohibitive ? 0 : idle + 1;
    if (isOver()) break;
  }
  return state.time;
}
