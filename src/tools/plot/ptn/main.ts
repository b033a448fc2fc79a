import { existingEdgesFile, existingStopsFile, readPtn } from "../../../core/files/ptn";
import { entryScript } from "../../../core/program";
import { readPlacedPtn, stopGraph } from "../network/placed-ptn";
import { pictureAt } from "../write-picture";
import { ptnFigure } from "./ptn-figure";

export default entryScript(module, {
  configure: (config) => ({
    existing: config.boolean("ptn_draw_existing_ptn"),
    factor: config.positive("ptn_draw_conversion_factor"),
  }),
  read: (dataset, { existing }) =>
    readPlacedPtn(dataset, existing ? readPtn(dataset, existingStopsFile, existingEdgesFile) : readPtn(dataset)),
  execute: (placed, { factor }) => ({ figure: ptnFigure(placed), graph: stopGraph(placed, factor) }),
  write: pictureAt("default_ptn_graph_file"),
});
