import type { Bounds } from "../../../core/config/time-model";
import { errors } from "../../../core/errors";
import { changeStationsFile, stationLimitsFile } from "../../../core/files/restrictions";
import type { Dataset } from "../../../core/io/dataset";
import type { Ptn } from "../../../core/model/ptn";
import type { EanParameters, StopRules } from "./network";

const USE_DEFAULT = -1;

function limited(what: string, least: number, most: number, defaults: Bounds): Bounds {
  const lower = least === USE_DEFAULT ? defaults.lower : least;
  const upper = most === USE_DEFAULT ? defaults.upper : most;
  if (lower >= 0 && lower <= upper) return { lower, upper };
  throw errors.invalidInput(`The ${what} cannot lie between ${lower} and ${upper}.`);
}

/** The station limits and the change stations, as far as they are switched on, by stop id. */
export function readStopRules(
  dataset: Dataset,
  ptn: Ptn,
  defaults: EanParameters,
  uses: { readonly stationLimits: boolean; readonly changeStations: boolean },
): Map<number, StopRules> {
  const rules = new Map<number, StopRules>();
  if (uses.stationLimits) {
    dataset.scan(stationLimitsFile, ({ stop, minWait, maxWait, minChange, maxChange }) => {
      rules.set(ptn.stopById.get(stop).id, {
        waiting: limited(`waiting time at stop ${stop}`, minWait, maxWait, defaults.waiting),
        change: limited(`change time at stop ${stop}`, minChange, maxChange, defaults.change),
      });
    });
  }
  if (uses.changeStations) {
    const listed = new Set(dataset.read(changeStationsFile, ({ stop }) => ptn.stopById.get(stop).id));
    for (const { id } of ptn.stops) rules.set(id, { ...rules.get(id), forbidsChanges: !listed.has(id) });
  }
  return rules;
}
