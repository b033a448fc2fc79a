import type { Ptn } from "../../core/model/ptn";
import { Model } from "../../core/solver/model";
import type { Solver } from "../../core/solver/solver";
import type { Candidate } from "../covering/candidates";
import { type Covering, solveCovering } from "../covering/covering";
import { greedyCover } from "../greedy/greedy";

/** The fewest new stops that cover all points within reach. */
export function smallestCover(ptn: Ptn, covering: Covering, solver: Solver): Promise<Candidate[]> {
  const model = new Model("stop-location");
  const built = model.binaries(covering.candidates, { name: "built", cost: 1 });
  model.offset = ptn.stops.length;
  return solveCovering(model, built, covering, greedyCover(covering), solver);
}
