import { maxOf } from "../../../core/collections";
import { periodOf } from "../../../core/config/time-model";
import { readOd } from "../../../core/files/od";
import { readPeriodicEan } from "../../../core/files/periodic-ean";
import { readPtn } from "../../../core/files/ptn";
import { decimal, integer, writtenAs } from "../../../core/io/columns";
import { fullPrecision } from "../../../core/io/numbers";
import { FIVE_DECIMALS, UNROUNDED, writeStatistic } from "../../../core/io/statistic";
import { table } from "../../../core/io/table";
import { log } from "../../../core/log";
import { isOnRun, type PeriodicActivity } from "../../../core/model/ean";
import { OdMatrix } from "../../../core/model/od";
import { entryScript } from "../../../core/program";
import { assumedDuration, durationsAreGiven } from "../assumed-durations";
import { readConceptOf } from "../fitting-concept";
import { readGivenDurations, withGivenDurations } from "../given-durations";
import { placesOf } from "../places";
import { configuredSearch, routePassengers, warnOfUnserved } from "../route-passengers";
import { evaluateEan, evaluateEanExtended } from "./evaluate";
import { checkLoads } from "./load-check";

const invalidLoadsFile = table({
  fileKey: "filename_invalid_loads",
  header: { key: "invalid_load_header" },
  columns: { edge: integer, load: writtenAs(decimal, fullPrecision), frequency: integer },
});

export default entryScript(module, {
  configure: (config) => ({
    assumed: assumedDuration(config),
    routing: !config.boolean("ean_construction_skip_passenger_distribution"),
    renumbered: config.boolean("ean_discard_unused_change_activities"),
    extended: config.boolean("ean_eval_extended") && {
      period: periodOf(config),
      capacity: config.positive("gen_passengers_per_vehicle"),
    },
  }),
  async read(dataset, { routing }) {
    const [ptn, ean] = [readPtn(dataset), readPeriodicEan(dataset)];
    const od = routing ? readOd(dataset, ptn) : new OdMatrix([]);
    return {
      ptn,
      ean,
      concept: readConceptOf(dataset, ptn, ean),
      od,
      search: await configuredSearch(dataset.config, od),
      given: durationsAreGiven(dataset.config) && readGivenDurations(dataset),
    };
  },
  execute({ ptn, concept, ean, od, search, given }, { assumed, renumbered, extended }) {
    const places = placesOf(ean, ptn, concept);
    let duration = (activity: PeriodicActivity): number => assumed(activity, places);
    if (given) {
      // Drives and waits precede the changes, so only they keep their ids when changes are discarded.
      const lastKept = renumbered ? maxOf(ean.activities.filter(isOnRun), ({ id }) => id) : Infinity;
      const rows = given.rows.filter(({ id }) => id <= lastKept);
      if (rows.length < given.rows.length)
        log.warn("The changes were renumbered, so their given durations are ignored");
      duration = withGivenDurations(ean, { ...given, rows }, duration);
    }
    // The loads are those in the file, which the routing overwrites.
    const loads = extended && checkLoads({ ...ean, places }, ptn, concept, extended.capacity);
    warnOfUnserved(routePassengers(ean, od, duration, { search }));
    const statistic = {
      ...evaluateEan(ean, duration),
      ...(extended && evaluateEanExtended(ean, duration, extended.period)),
    };
    return { statistic, loads };
  },
  write(output, { statistic, loads }) {
    if (!loads) return writeStatistic(output, statistic, UNROUNDED);
    writeStatistic(output, { ...statistic, ean_max_load_factor: loads.maxLoadFactor }, FIVE_DECIMALS);
    const file = output.dataset.fileOf(invalidLoadsFile);
    if (loads.overloaded.length === 0) return output.remove(file);
    output.table(invalidLoadsFile, loads.overloaded);
    log.warn(`${loads.overloaded.length} edges have more passengers than places: see ${file}`);
  },
});
