import { lineConceptFile, readLineConcept, writeLineConcept } from "../../core/files/lines";
import { readPtn } from "../../core/files/ptn";
import { entryScript } from "../../core/program";

const defaultConceptFile = { ...lineConceptFile, fileKey: "default_lines_default_file", madeBy: undefined };

export default entryScript(module, {
  read: (dataset) => readLineConcept(dataset, readPtn(dataset), defaultConceptFile),
  execute: (concept) => concept,
  write: (output, concept) => writeLineConcept(output, concept),
});
