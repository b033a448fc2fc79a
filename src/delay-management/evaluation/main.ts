import { periodSeconds } from "../../core/config/time-model";
import { readTotalDemand } from "../../core/files/od";
import { APPENDED, writeStatistic } from "../../core/io/statistic";
import { entryScript } from "../../core/program";
import { readOperatedEan } from "../operated-ean";
import { readDisposition } from "../read-disposition";
import { evaluateDisposition } from "./evaluate";

export default entryScript(module, {
  configure: (config) => periodSeconds(config),
  async read(dataset, period) {
    const ean = readOperatedEan(dataset);
    const disposition = readDisposition(dataset, ean);
    const evaluated = { ean, disposition, period, passengers: readTotalDemand(dataset) };
    const isExtended = dataset.config.boolean("DM_eval_extended");
    return {
      evaluated,
      extend: isExtended ? (await import("./extended")).extendedOption(dataset, evaluated) : undefined,
    };
  },
  execute: ({ evaluated, extend }) => ({ statistic: evaluateDisposition(evaluated), extended: extend?.() }),
  write(output, { statistic, extended }) {
    writeStatistic(output, { ...statistic, ...extended?.statistic }, APPENDED);
    extended?.write(output);
  },
});
