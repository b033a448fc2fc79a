import { readPool } from "../core/files/lines";
import { readLoads, readPtn } from "../core/files/ptn";
import type { Dataset } from "../core/io/dataset";
import { linesByEdge, type PoolLine } from "../core/model/line";
import type { Edge, EdgeLoad, Ptn } from "../core/model/ptn";

/** What every line planning model starts from. */
export class LinePlanningInstance {
  private readonly linesOnEdge: PoolLine[][];

  constructor(
    readonly ptn: Ptn,
    readonly loads: readonly EdgeLoad[],
    readonly pool: readonly PoolLine[],
  ) {
    this.linesOnEdge = linesByEdge(ptn, pool);
  }

  linesOn(edge: Edge): readonly PoolLine[] {
    return this.linesOnEdge[edge.index];
  }
}

export function readInstance(dataset: Dataset): LinePlanningInstance {
  const ptn = readPtn(dataset);
  return new LinePlanningInstance(ptn, readLoads(dataset, ptn), readPool(dataset, ptn));
}
