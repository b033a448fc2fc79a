import { readLineConcept } from "../../../core/files/lines";
import { readPeriodicEan } from "../../../core/files/periodic-ean";
import { readPtn, writeLoads } from "../../../core/files/ptn";
import { entryScript } from "../../../core/program";
import { readAdditionalLoad } from "../additional-load";
import { boundedLoads, frequencyRule } from "../frequency-bounds";
import { flowOfEan, withEanFrequencyBounds } from "./from-ean";

export default entryScript(module, {
  configure: frequencyRule,
  read(dataset) {
    const ptn = readPtn(dataset);
    return {
      ptn,
      lines: readLineConcept(dataset, ptn),
      ean: readPeriodicEan(dataset),
      additional: readAdditionalLoad(dataset, ptn),
    };
  },
  execute: ({ ptn, lines, ean, additional }, rule) =>
    boundedLoads(ptn, flowOfEan(ptn, lines, ean), additional, (load) => withEanFrequencyBounds(load, rule)),
  write: (output, loads, { ptn }) => writeLoads(output, ptn, loads),
});
