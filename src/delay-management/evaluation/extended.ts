import { groupBy, sumOf } from "../../core/collections";
import { delayedPassengerPathsFile, writePassengerPaths } from "../../core/files/passenger-paths";
import { integer } from "../../core/io/columns";
import type { Dataset } from "../../core/io/dataset";
import type { Output } from "../../core/io/output";
import { keyValueText } from "../../core/io/key-values";
import type { Statistic } from "../../core/io/statistic";
import { table } from "../../core/io/table";
import { log } from "../../core/log";
import { pathObjective } from "../decisions/objectives";
import { readFittingPaths } from "../read-paths";
import { type EvaluatedDisposition, perPassenger } from "./evaluate";
import { reroute } from "./rerouting";

const delayTableFile = table({
  fileKey: "default_passenger_delay_table_file",
  header: "The passengers by their delay after rerouting\n# seconds; passengers",
  separator: ";",
  columns: { delay: integer, passengers: integer },
});

export interface ExtendedEvaluation {
  readonly statistic: Statistic;
  readonly write: (output: Output) => void;
}

function ascending(countByDelay: Iterable<readonly [number, number]>): (readonly [number, number])[] {
  return [...countByDelay].sort(([a], [b]) => a - b);
}

/** The evaluation's option `DM_eval_extended`: reads now, and returns the work. */
export function extendedOption(
  dataset: Dataset,
  { ean, disposition, period, passengers }: EvaluatedDisposition,
): () => ExtendedEvaluation {
  const { config } = dataset;
  const plannedPaths = readFittingPaths(dataset, ean);
  const parameters = {
    period,
    earliest: config.integer("DM_earliest_time"),
    comeOnTime: config.boolean("DM_passenger_routing_arrival_on_time"),
  };
  return () => {
    const { paths, passengersByDelay, stranded } = reroute(ean, plannedPaths, disposition, parameters);
    if (stranded > 0)
      log.info(`${stranded} passengers have no journey left in the window, and count as one period late`);
    const passengerDelay = sumOf(passengersByDelay, ([delay, count]) => delay * count);
    const pathDelay = pathObjective(plannedPaths, period).valueOf(disposition);
    const eventsByDelay = groupBy(ean.events, (event) => disposition[event.index] - event.time);
    const distributions = Object.entries({
      events: ascending(Array.from(eventsByDelay, ([delay, events]) => [delay, events.length])),
      od: ascending(passengersByDelay),
    }).flatMap(([kind, counts]) =>
      counts.map(([delay, count]) => [`dm_dist_delays_${kind}_${delay}`, String(count)] as const),
    );
    return {
      statistic: {
        dm_passenger_delay: passengerDelay,
        dm_passenger_delay_average: perPassenger(passengerDelay, passengers),
        dm_obj_dm1: pathDelay,
        dm_obj_dm1_average: perPassenger(pathDelay, passengers),
      },
      write(output) {
        writePassengerPaths(output, paths, delayedPassengerPathsFile);
        output.table(
          delayTableFile,
          ascending(passengersByDelay).map(([delay, count]) => ({ delay, passengers: count })),
        );
        output.file(config.string("filename_dm_distributions"), keyValueText(distributions));
      },
    };
  };
}
