// What the entry scripts of this stage share.
import type { Config } from "../core/config/config";
import { writeState } from "../core/config/write-config";
import { errors } from "../core/errors";
import { odFile, readOd } from "../core/files/od";
import { readPtn, stopsFile } from "../core/files/ptn";
import type { Dataset } from "../core/io/dataset";
import { fiveDecimals } from "../core/io/numbers";
import type { Output } from "../core/io/output";
import { log } from "../core/log";
import { OdMatrix } from "../core/model/od";
import type { Ptn } from "../core/model/ptn";
import { deviation, faresOf, type Instance, WEIGHTINGS } from "./deviation";
import {
  type PriceMatrixFile,
  priceMatrixFile,
  readPriceMatrix,
  referencePricesFile,
  writePriceMatrix,
  writeProperties,
} from "./files";
import { readRouting, writeRouting } from "./routing-files";
import type { Metric, Tariff } from "./tariff";
import type { Counting } from "./zone/zones";

export function readInstance(dataset: Dataset): Instance {
  const { config } = dataset;
  const objective = config.choice("taf_objective", ["sum_absolute_deviation", "max_absolute_deviation"]);
  const weighting = config.choice("taf_weights_objective", WEIGHTINGS);
  const ptn = readPtn(dataset);
  const references = readPriceMatrix(dataset, ptn, referencePricesFile);
  const od = weighting === "od" ? readOd(dataset, ptn) : new OdMatrix([]);
  const fares = faresOf(ptn, references, weighting, od);

  const free = fares.find((fare) => fare.weight === Infinity);
  if (free) {
    throw errors
      .infeasibleSetting("taf-tariff", "taf_weights_objective", weighting)
      .explained(`The reference price from ${free.origin.id} to ${free.destination.id} is 0.`)
      .at({ file: dataset.fileOf(referencePricesFile) });
  }
  if (fares.length === 0) {
    throw errors
      .invalidInput("There is no journey between two different stops to fit a tariff to.")
      .at({ file: dataset.fileOf(weighting === "od" ? odFile : stopsFile) });
  }
  return { ptn, fares, objective: objective === "sum_absolute_deviation" ? "sum" : "max" };
}

export function readMetric(dataset: Dataset, ptn: Ptn): Metric {
  const model = dataset.config.choice("taf_model", ["beeline_distance", "network_distance"]);
  if (model === "network_distance") return { ptn, routing: readRouting(dataset, ptn) };
  const unplaced = ptn.stops.find((stop) => !Number.isFinite(stop.x + stop.y));
  if (!unplaced) return { ptn };
  throw errors
    .invalidInput(`Stop ${unplaced.id} has no coordinates, which a beeline tariff needs.`)
    .at({ file: dataset.fileOf(stopsFile) });
}

export function countingOf(config: Config): Counting {
  return config.choice("taf_zone_counting", ["single", "multiple"]);
}

export function writeTariff(output: Output, ptn: Ptn, tariff: Tariff, format: PriceMatrixFile): void {
  writePriceMatrix(output, ptn, tariff.prices, format);
  writeProperties(output, tariff.properties);
  if (tariff.routing) writeRouting(output, ptn, tariff.routing);
}

/** Writes a new tariff. Its rates go into the state config, from where the price matrix targets read them. */
export function writeFittedTariff(
  output: Output,
  { ptn, fares, objective }: Instance,
  tariff: Tariff,
  rates: Readonly<Record<string, number>> = {},
): void {
  writeTariff(output, ptn, tariff, priceMatrixFile);
  const state = Object.entries(rates).map(([key, rate]) => [key, fiveDecimals(rate)] as const);
  if (state.length > 0) writeState(output, Object.fromEntries(state));
  for (const [key, rate] of state) log.info(`${key} is ${rate}`);
  log.info(`The new prices deviate by ${fiveDecimals(deviation(fares, objective, tariff.prices))} from the reference`);
}
