import { poolCostsFile, readPoolLines } from "../../core/files/lines";
import { readPtn } from "../../core/files/ptn";
import { entryScript } from "../../core/program";
import { costRates, priced } from "../line-costs";

export default entryScript(module, {
  read(dataset) {
    const ptn = readPtn(dataset);
    return { ptn, lines: readPoolLines(dataset, ptn), rates: costRates(dataset.config, ptn) };
  },
  execute: ({ ptn, lines, rates }) => lines.map((line) => priced(line, ptn, rates)).sort((a, b) => a.id - b.id),
  write: (output, pool) => output.table(poolCostsFile, pool),
});
