import type { Route } from "../../core/model/line";
import type { Ptn, Stop } from "../../core/model/ptn";
import { Model, sum } from "../../core/solver/model";
import type { Solver } from "../../core/solver/solver";

/** The ids of as few stops as possible that meet every stretch on which two lines come together and part again. */
export async function transferStations(ptn: Ptn, lines: readonly Route[], solver: Solver): Promise<Set<number>> {
  const stretches = new Map<string, Stop[]>();
  lines.forEach((line, k) => {
    for (const stretch of lines.slice(0, k).flatMap((other) => commonStretches(line, other))) {
      stretches.set(stretch.map(({ id }) => id).join(), stretch);
    }
  });
  const model = new Model("transfer-stations");
  const chosen = model.binaries(ptn.stops, { cost: 1 });
  for (const stretch of stretches.values()) {
    model.atLeast(sum(stretch, chosen), 1);
    model.start(chosen(stretch[0]), 1);
  }
  const solution = await solver.quiet().limited({ gap: 0 }).solveOrFail(model);
  return new Set(ptn.stops.filter((stop) => solution.value(chosen(stop)) === 1).map(({ id }) => id));
}

function commonStretches(line: Route, other: Route): Stop[][] {
  const stretches: Stop[][] = [];
  line.stops.forEach((stop, k) => {
    if (k > 0 && other.edges.includes(line.edges[k - 1])) stretches[stretches.length - 1].push(stop);
    else if (other.stops.includes(stop)) stretches.push([stop]);
  });
  return stretches;
}
