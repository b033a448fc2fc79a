import { minBy, range, sumOf } from "../core/collections";
import type { PoolLine } from "../core/model/line";
import type { Frequencies, LinePlanningInstance } from "./instance";
import type { FrequencyRules } from "./line-choice";

/** Some lines that together must run at least this often. */
export interface Requirement {
  readonly lines: readonly PoolLine[];
  readonly frequency: number;
}

/**
 * A start for the integer programs: cheap frequencies that keep the rules, the edge bounds and any further requirements.
 * Undefined if the greedy rule gets stuck, which tight upper bounds can cause.
 */
export function greedyCover(
  instance: LinePlanningInstance,
  { divisor = 1, minimal = 0, maximal = Infinity, distinct = Infinity }: FrequencyRules = {},
  further: readonly Requirement[] = [],
): Frequencies | undefined {
  const requirements = instance.ptn.edges
    .map((edge): Requirement => ({ lines: instance.linesOn(edge), frequency: instance.loads[edge.index].minFrequency }))
    .concat(further);
  // The first k multiples of a step are k different frequencies.
  const steps = distinct < maximal ? range(Math.floor(maximal / divisor)).map((k) => (k + 1) * divisor) : [divisor];
  const covers = steps.flatMap(
    (step) =>
      coverInSteps(instance, requirements, { minimal, step, maximal: Math.min(maximal, distinct * step) }) ?? [],
  );
  return minBy(covers, (cover) => instance.costOf(cover));
}

/** Raises the line that meets most of the open requirements per cost until none is left, then takes back what is spare. */
function coverInSteps(
  { pool, loads }: LinePlanningInstance,
  requirements: readonly Requirement[],
  { minimal, step, maximal }: { minimal: number; step: number; maximal: number },
): Frequencies | undefined {
  const open = requirements.map((requirement) => requirement.frequency);
  const room = loads.map((load) => load.maxFrequency);
  const states = new Map(pool.map((line) => [line, { line, frequency: 0, meets: [] as number[] }]));
  requirements.forEach(({ lines }, k) => lines.forEach((line) => states.get(line)?.meets.push(k)));
  const lines = [...states.values()];
  type State = (typeof lines)[number];

  const raise = (state: State, by: number): void => {
    state.frequency += by;
    for (const k of state.meets) open[k] -= by;
    for (const edge of new Set(state.line.edges)) room[edge.index] -= by;
  };
  const gain = ({ meets }: State): number => sumOf(meets, (k) => Math.max(0, Math.min(step, open[k])));
  const helps = (state: State): boolean =>
    state.frequency + step <= maximal && gain(state) > 0 && state.line.edges.every((edge) => room[edge.index] >= step);

  for (const state of lines) raise(state, minimal);
  for (let useful = lines.filter(helps); useful.length > 0; useful = useful.filter(helps)) {
    raise(minBy(useful, (state) => state.line.cost / gain(state)) ?? useful[0], step);
  }
  if (open.some((frequency) => frequency > 0) || room.some((frequency) => frequency < 0)) return undefined;
  for (const state of lines.toSorted((a, b) => b.line.cost - a.line.cost)) {
    while (state.frequency - step >= minimal && state.meets.every((k) => open[k] + step <= 0)) raise(state, -step);
  }
  return (line) => states.get(line)?.frequency ?? 0;
}
