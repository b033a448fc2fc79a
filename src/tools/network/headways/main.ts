import { edgesFile, headwaysFile } from "../../../core/files/ptn";
import { entryScript } from "../../../core/program";

export default entryScript(module, {
  configure: (config) => config.integer("ptn_default_headway_value", { min: 0 }),
  read: (dataset) => dataset.read(edgesFile),
  execute: (edges, headway) => edges.map(({ id }) => ({ edge: id, headway })),
  write: (output, headways) => output.table(headwaysFile, headways),
});
