import { readPtn } from "../../../core/files/ptn";
import { generatorScript } from "../delay-step";
import { delaysOnTrack } from "../local-delays";

export default generatorScript(module, (dataset) => {
  const [ptn, id] = [readPtn(dataset), dataset.config.integer("delays_edge_id_for_delays")];
  const edges = id < 1 ? [...ptn.edges] : ptn.edgeById.find(id);
  if (!edges) throw dataset.config.invalid("delays_edge_id_for_delays", `There is no edge ${id}.`);
  return (ean, parameters, old) => delaysOnTrack(ean, edges, parameters, old);
});
