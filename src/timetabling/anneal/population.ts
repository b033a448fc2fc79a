import { range } from "../../core/collections";
import { interrupted } from "../../core/interrupt";
import type { Timetable } from "../../core/model/ean";
import type { Annealer, Replica } from "./annealer";
import { better, type Solution } from "./search";

const LEGS = 25;
/** After each leg, this share of the replicas gives way to copies of the best ones. */
const TURNOVER = 0.15;
/** A budget of n sweeps goes to sqrt(n / this) replicas, so that more time buys both more and slower ones. */
const REPLICA_SWEEPS = 500;
const MOST_REPLICAS = 512;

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
  const [workPerSweep] = await Promise.all(annealers.map((annealer) => annealer.workPerSweep()));
  const begin = Date.now();
  const milliseconds = deadline === undefined ? undefined : Math.max(1, (1 - DESCENT_SHARE) * (deadline - begin));
  const sweeps =
    milliseconds === undefined
      ? (plan.sweeps ?? Math.max(FEWEST_SWEEPS, Math.min(DEFAULT_SWEEPS, MOST_WORK / workPerSweep)))
      : (milliseconds * WORK_PER_MILLISECOND) / workPerSweep;
  const wanted = Math.min(MOST_REPLICAS, Math.sqrt((sweeps * annealers.length) / REPLICA_SWEEPS));
  const size = annealers.length * Math.max(1, Math.round(wanted / annealers.length));

  let timetables = range(size).map(() => start);
  let best: Solution | undefined;
  for (let leg = 0; leg < LEGS; leg++) {
    const [from, to] = [leg / LEGS, (leg + 1) / LEGS];
    const budget = milliseconds ? { deadline: begin + to * milliseconds } : { work: (sweeps * workPerSweep) / LEGS };
    if (leg > 0 && Date.now() > (budget.deadline ?? Infinity)) continue;
    plan.onLeg?.(from);
    const results = await Promise.all(
      annealers.map((annealer, thread) => {
        const own = timetables.filter((_, k) => k % annealers.length === thread);
        return annealer.cool({ timetables: own, from, to, warmStart: start !== undefined, budget });
      }),
    );
    best = results.map((result) => result.best).reduce(better);
    const replaced = Math.floor(TURNOVER * size * (leg + 1)) - Math.floor(TURNOVER * size * leg);
    timetables = select(
      results.flatMap((result) => result.replicas),
      replaced,
    );
    if (interrupted() || results.some((result) => result.isOptimal)) break;
  }

  // Where nothing was feasible, the descent may still remove the last violations.
  const polished = annealers.map((annealer, thread) => {
    const candidates = [best?.timetable ?? timetables[thread], thread === 0 ? start : undefined];
    return annealer.polish({ timetables: candidates.filter((timetable) => timetable !== undefined), deadline });
  });
  return (await Promise.all(polished)).reduce(better);
}

/** The timetables by rising energy, with copies of the first in place of the last. */
function select(replicas: readonly Replica[], replaced: number): Timetable[] {
  const ranked = replicas.toSorted((a, b) => a.energy - b.energy).map((replica) => replica.timetable);
  return [...ranked.slice(0, ranked.length - replaced), ...ranked.slice(0, replaced)];
}
