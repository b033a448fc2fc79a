// The pivot rules of Goerigk and Schöbel (2013).
import type { Random } from "../../core/random";
import { improves } from "./cut-shifter";
import type { Pivot, Tableau } from "./tableau";

export interface PivotSettings {
  readonly tabuLength: number;
  readonly tabuSteps: number;
  readonly temperature: number;
  /** Below 1. */
  readonly cooling: number;
  readonly percentage: number;
  /** The share of the weighted slack that a pivot has to save, and the factor below 1 that lowers it. */
  readonly leastGain: number;
  readonly leastGainFactor: number;
}

/** Chooses the next pivot, or nothing when it is time for a local cut. It may remember its earlier choices. */
type PivotRule = (tableau: Tableau) => Pivot | undefined;

/** Below this temperature nothing but improvements is accepted. */
const FROZEN = 0.1;

/** The best pivot in some columns, or the first that saves `enough`. */
function search(tableau: Tableau, columns: readonly number[], enough = Infinity): Pivot | undefined {
  let best: Pivot | undefined;
  for (const column of columns) {
    const pivot = tableau.bestPivot(column);
    if (pivot && (!best || pivot.change < best.change)) best = pivot;
    if (improves(best) && -best.change >= enough) break;
  }
  return best;
}

function improving(tableau: Tableau, columns: readonly number[], enough?: number): Pivot | undefined {
  const pivot = search(tableau, columns, enough);
  return improves(pivot) ? pivot : undefined;
}

function tabuSearch({ tabuLength, tabuSteps }: PivotSettings): PivotRule {
  let entered: number[] = [];
  return (tableau) => {
    const tabu = new Set(entered.slice(Math.max(0, entered.length - tabuLength)));
    const columns = tableau.columns.filter((column) => !tabu.has(column));
    const pivot = entered.length < tabuSteps ? search(tableau, columns) : undefined;
    if (pivot) entered.push(pivot.tightened);
    else entered = [];
    return pivot;
  };
}

/** Random pivots under the Metropolis rule. It cools with every pivot, and offers none once it is frozen. */
function metropolis({ temperature, cooling }: PivotSettings, random: Random): PivotRule {
  return (tableau) => {
    if (temperature < FROZEN) return undefined;
    for (const column of random.shuffle(tableau.columns)) {
      const pivot = tableau.randomPivot(column);
      if (!pivot || random.uniform() >= Math.exp(-pivot.change / temperature)) continue;
      temperature *= cooling;
      return pivot;
    }
    return undefined;
  };
}

function simulatedAnnealing(settings: PivotSettings, random: Random): PivotRule {
  const draw = metropolis(settings, random);
  return (tableau) => draw(tableau) ?? improving(tableau, random.shuffle(tableau.columns), 0);
}

/** Descends steeply, and leaves each local optimum by a random pivot, which the next step may not take back. */
function steepestAnnealingHybrid(settings: PivotSettings, random: Random): PivotRule {
  const draw = metropolis(settings, random);
  let escape: Pivot | undefined;
  return (tableau) => {
    const columns = tableau.columns.filter((column) => column !== escape?.tightened);
    const steepest = improving(tableau, columns);
    escape = steepest ? undefined : draw(tableau);
    return steepest ?? escape;
  };
}

/** The large columns take most of the time, and are searched only when the small ones offer nothing. */
function smallestColumns({ percentage }: PivotSettings): PivotRule {
  return (tableau) => {
    const columns = tableau.columnsBySize;
    const split = Math.ceil((columns.length * percentage) / 100);
    return improving(tableau, columns.slice(0, split)) ?? improving(tableau, columns.slice(split));
  };
}

function firstGoodEnough({ leastGain, leastGainFactor }: PivotSettings): PivotRule {
  return (tableau) => {
    const pivot = improving(tableau, tableau.columnsBySize, leastGain * tableau.cost);
    while (pivot && -pivot.change < leastGain * tableau.cost) leastGain *= leastGainFactor;
    return pivot;
  };
}

export const PIVOT_RULES = {
  TAB_FULL: () => (tableau) => improving(tableau, tableau.columns),
  TAB_SIMPLE_TABU_SEARCH: tabuSearch,
  TAB_SIMULATED_ANNEALING: simulatedAnnealing,
  TAB_STEEPEST_SA_HYBRID: steepestAnnealingHybrid,
  TAB_PERCENTAGE: smallestColumns,
  TAB_FASTEST: firstGoodEnough,
  TAB_NOTHING: () => () => undefined,
} satisfies Record<string, (settings: PivotSettings, random: Random) => PivotRule>;
