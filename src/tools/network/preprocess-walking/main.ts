import { nodeOdFile, readFootpaths, readNodes, walkingEdgesFile } from "../../../core/files/infrastructure";
import { readOd } from "../../../core/files/od";
import { log } from "../../../core/log";
import { entryScript } from "../../../core/program";
import { cutOffNodes, shortestFootpaths } from "./preprocess-walking";

export default entryScript(module, {
  configure: (config) => ({
    amount: config.limit("sl_max_walking_amount"),
    ratio: config.limit("sl_max_walking_ratio"),
  }),
  read(dataset) {
    const { network, possibleStops } = readNodes(dataset);
    return { possibleStops, footpaths: readFootpaths(dataset, network), od: readOd(dataset, network, nodeOdFile) };
  },
  execute({ footpaths, possibleStops, od }, limits) {
    const kept = shortestFootpaths(footpaths, possibleStops, od, limits);
    const cutOff = cutOffNodes(kept, possibleStops, od);
    if (cutOff.length > 0)
      log.warn(`No footpath joins these nodes with demand to a possible stop: ${cutOff.join(", ")}`);
    const edges = new Set(kept.map((footpath) => footpath.edge));
    log.info(`Kept ${edges.size} walking edges`);
    return Array.from(edges, (edge, k) => ({ ...edge, id: k + 1 }));
  },
  write: (output, edges) => output.table(walkingEdgesFile, edges),
});
