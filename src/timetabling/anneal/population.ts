import { minBy, range, sumOf } from "../../core/collections";
import { interrupted } from "../../core/interrupt";
import type { Timetable } from "../../core/model/ean";
import type { Annealer, Estimate, Replica } from "./annealer";
import { better, type Solution } from "./search";

const LEGS = 25;
/** After each leg, this share of the replicas gives way to copies of the best ones. */
const TURNOVER = 0.15;
/** A budget of n sweeps goes to sqrt(n / this) replicas, so that more time buys both more and slower ones. */
const REPLICA_SWEEPS = 500;
const MOST_REPLICAS = 512;
/** The most work that may go into switching between replicas, as a share. */
const LOAD_SHARE = 0.1;

/** Without a time limit: the sweeps per thread, which large instances cut down to the most work, but not below the fewest. */
const DEFAULT_SWEEPS = 10_000;
const MOST_WORK = 3e9;
const FEWEST_SWEEPS = 300;
const WORK_PER_MILLISECOND = 1e6;
/** The share of a time limit that is left for the final descent. */
const DESCENT_SHARE = 0.015;

/** An annealer that may live in another thread. */
export type RemoteAnnealer = {
  [Method in keyof Annealer]: (...parameters: Parameters<Annealer[Method]>) => Promise<ReturnType<Annealer[Method]>>;
};

export interface Plan {
  /** When to be done, in milliseconds since the epoch. Without it, a run stops on work and is repeatable. */
  readonly deadline?: number;
  /** Per thread. Replaces the amount of work that is fitted to the instance. */
  readonly sweeps?: number;
  /** A timetable to improve, instead of random ones. */
  readonly start?: Timetable;
  /** Receives the share of the schedule at which each leg begins. */
  readonly onLeg?: (share: number) => void;
}

/**
 * Population annealing (Hukushima and Iba, 2003), with selection by rank: replicas cool side by side, and those that have
 * frozen into a poor pattern are replaced. Returns the best feasible timetable, if there was any.
 */
export async function annealPopulation(
  annealers: readonly RemoteAnnealer[],
  plan: Plan,
): Promise<Solution | undefined> {
  const { deadline, start } = plan;
  const threads = annealers.length;
  const [estimate] = await Promise.all(annealers.map((annealer) => annealer.estimate()));
  const begin = Date.now();
  const milliseconds = deadline === undefined ? undefined : Math.max(1, (1 - DESCENT_SHARE) * (deadline - begin));
  const sweeps = plan.sweeps ?? Math.max(FEWEST_SWEEPS, Math.min(DEFAULT_SWEEPS, MOST_WORK / estimate.work));
  const work = milliseconds ? milliseconds * WORK_PER_MILLISECOND : sweeps * estimate.work;

  let timetables = range(populationSize(work, threads, estimate)).map(() => start);
  let best: Solution | undefined;
  let leaders: Timetable[] = [];
  for (let leg = 0; leg < LEGS; leg++) {
    const [from, to] = [leg / LEGS, (leg + 1) / LEGS];
    const budget = milliseconds ? { deadline: begin + to * milliseconds } : { work: work / LEGS };
    if (leg > 0 && Date.now() > (budget.deadline ?? Infinity)) continue;
    plan.onLeg?.(from);
    const size = timetables.length;
    const results = await Promise.all(
      annealers.map((annealer, thread) => {
        const own = timetables.slice((thread * size) / threads, ((thread + 1) * size) / threads);
        return annealer.cool({ timetables: own, from, to, warmStart: start !== undefined, budget });
      }),
    );
    best = results.map((result) => result.best).reduce(better);
    const replaced = Math.floor(TURNOVER * size * (leg + 1)) - Math.floor(TURNOVER * size * leg);
    timetables = select(
      results.flatMap((result) => result.replicas),
      replaced,
    );
    if (milliseconds && leg === 0) {
      // A slow or busy machine would leave each replica too few sweeps. Start-up makes the first leg look slow.
      const pace = (2 * sumOf(results, (result) => result.work)) / threads / Math.max(1, Date.now() - begin);
      timetables = timetables.slice(0, populationSize(milliseconds * pace, threads, estimate));
    }
    leaders = results.flatMap(({ replicas }) => minBy(replicas, (replica) => replica.energy)?.timetable ?? []);
    if (interrupted() || results.some((result) => result.isOptimal)) break;
  }

  // Even an infeasible leader is worth a descent, which may remove the last violations.
  const polished = annealers.map((annealer, thread) => {
    const extra = [thread === 0 ? start : undefined, thread === threads - 1 ? best?.timetable : undefined];
    return annealer.polish({
      timetables: [leaders[thread], ...extra.filter((timetable) => timetable !== undefined)],
      deadline,
    });
  });
  return (await Promise.all(polished)).reduce(better);
}

/** A multiple of the threads, each of which does this much work. */
function populationSize(work: number, threads: number, estimate: Estimate): number {
  const wanted = Math.min(MOST_REPLICAS, Math.sqrt((threads * work) / estimate.work / REPLICA_SWEEPS));
  const affordable = (LOAD_SHARE * work) / (LEGS * estimate.loadWork + 1);
  return threads * Math.max(1, Math.round(Math.min(affordable, wanted / threads)));
}

/** Copies the best replicas over the worst. The others keep their places, and so their threads. */
function select(replicas: readonly Replica[], replaced: number): Timetable[] {
  const ranked = range(replicas.length).sort((a, b) => replicas[a].energy - replicas[b].energy);
  const timetables = replicas.map((replica) => replica.timetable);
  for (let rank = 0; rank < replaced; rank++)
    timetables[ranked[ranked.length - 1 - rank]] = replicas[ranked[rank]].timetable;
  return timetables;
}
