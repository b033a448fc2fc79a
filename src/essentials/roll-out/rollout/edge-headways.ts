import { errors } from "../../../core/errors";
import type { PeriodicActivity } from "../../../core/model/ean";
import type { Ptn } from "../../../core/model/ptn";

/** Looks up the headway of the edge that a drive runs on. `headways` is by edge index. */
export function headwayOfDrives(ptn: Ptn, headways: readonly number[]): (drive: PeriodicActivity) => number {
  return ({ tail, head }) => {
    const edge = ptn.edgeBetween(ptn.stopById.get(tail.stop), ptn.stopById.get(head.stop));
    if (!edge) throw errors.noEdgeBetween(tail.stop, head.stop).explained("Run `make ean` again.");
    return headways[edge.index];
  };
}
