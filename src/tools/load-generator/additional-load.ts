import { errors } from "../../core/errors";
import { additionalLoadFile } from "../../core/files/restrictions";
import type { Dataset } from "../../core/io/dataset";
import type { Ptn } from "../../core/model/ptn";

/** The passengers by arc index who are not in the OD matrix; none unless the config asks for them. */
export function readAdditionalLoad(dataset: Dataset, ptn: Ptn): Float64Array {
  const flow = new Float64Array(ptn.arcs.length);
  if (!dataset.config.boolean("load_generator_add_additional_load")) return flow;
  dataset.scan(additionalLoadFile, ({ edge, left, right, load }) => {
    const { index, tail, head } = ptn.arcOf(ptn.edgeById.get(edge), ptn.stopById.get(left));
    if (tail.id !== left || head.id !== right)
      throw errors.invalidInput(`Edge ${edge} does not lead from stop ${left} to stop ${right}.`);
    flow[index] += load;
  });
  return flow;
}
