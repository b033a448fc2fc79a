import { readOd } from "../../core/files/od";
import { readPtn } from "../../core/files/ptn";
import { FIVE_DECIMALS, writeStatistic } from "../../core/io/statistic";
import { entryScript } from "../../core/program";
import { newPricesFile, oldPricesFile, readPriceMatrix } from "../files";
import { evaluatePriceChange } from "./evaluate";

export default entryScript(module, {
  read(dataset) {
    const ptn = readPtn(dataset);
    return {
      ptn,
      od: readOd(dataset, ptn),
      oldPrices: readPriceMatrix(dataset, ptn, oldPricesFile),
      newPrices: readPriceMatrix(dataset, ptn, newPricesFile),
    };
  },
  execute: evaluatePriceChange,
  write: (output, statistic) => writeStatistic(output, statistic, FIVE_DECIMALS),
});
