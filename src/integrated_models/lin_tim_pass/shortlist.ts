import { sumOf } from "../../core/collections";
import { log } from "../../core/log";
import type { PoolLine } from "../../core/model/line";
import type { OdMatrix } from "../../core/model/od";
import type { TimeBudget } from "../../core/solver/time-budget";
import type { Lines } from "../problem";
import { startConcept } from "../search/start-concept";

/** An activity of the EAN takes far less memory than a variable in the solver. */
const CHANGES_PER_VARIABLE = 2;

/**
 * The changes between the lines of a pool grow with its square. If they are too many, this keeps the cost model's lines
 * and, as far as there is room, those with most direct travellers.
 */
export async function shortlisted(
  lines: Lines,
  od: OdMatrix,
  mostVariables: number,
  budget: TimeBudget,
): Promise<Lines> {
  const { instance, frequencies } = lines;
  const { ptn, pool } = instance;
  const runs = (ptn.directed ? 1 : 2) * Math.max(...frequencies);
  const fits = (chosen: readonly PoolLine[]): boolean => {
    const calls = new Float64Array(ptn.stops.length);
    for (const line of chosen) for (const stop of line.stops) calls[stop.index] += runs;
    return sumOf(calls, (count) => count ** 2) <= CHANGES_PER_VARIABLE * mostVariables;
  };
  if (fits(pool)) return lines;

  const start = await startConcept(lines, od.pairs, budget);
  const kept = pool.filter((line) => (start?.get(line.id) ?? 0) > 0);
  const others = pool
    .filter((line) => !kept.includes(line))
    .map((line) => ({ line, direct: sumOf(line.stops, (from) => sumOf(line.stops, (to) => od.get(from.id, to.id))) }));
  for (const { line } of others.sort((a, b) => b.direct - a.direct)) if (fits([...kept, line])) kept.push(line);
  if (kept.length === pool.length) return lines;
  log.warn(`The pool's EAN would be too large for int_max_variables: ${kept.length} of ${pool.length} lines take part`);
  return { ...lines, instance: instance.withPool(pool.filter((line) => kept.includes(line))), isShortlist: true };
}
