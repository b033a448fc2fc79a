import type { Config } from "../core/config/config";
import { secondsConverter } from "../core/config/time-model";
import { readPtn } from "../core/files/ptn";
import { readTrips, stationDistancesFile, writeVehicleSchedule } from "../core/files/vehicle-schedule";
import type { RowOf } from "../core/io/table";
import { log } from "../core/log";
import type { Ptn } from "../core/model/ptn";
import type { Trip, VehicleSchedule } from "../core/model/vehicle-schedule";
import { entryScript, type Program } from "../core/program";
import { type Fleet, fleetOf } from "./fleet";
import { servedTrips } from "./tours";

type Scheduler = (trips: readonly Trip[], fleet: Fleet, config: Config) => VehicleSchedule;

export function logFleetSize(schedule: VehicleSchedule, trips: readonly Trip[]): VehicleSchedule {
  const served = servedTrips(schedule).length;
  if (served === trips.length) log.info(`${schedule.length} vehicles serve the ${served} trips`);
  else log.warn(`${schedule.length} vehicles serve only ${served} of the ${trips.length} trips`);
  return schedule;
}

function* stationDistances(ptn: Ptn, config: Config): Generator<RowOf<typeof stationDistancesFile>> {
  const toSeconds = secondsConverter(config);
  const paths = ptn.shortestPaths((edge) => edge.lower);
  for (const from of ptn.stops) {
    const { distance } = paths.from(from.index);
    for (const to of ptn.stops) {
      if (distance[to.index] < Infinity) yield { from: from.id, to: to.id, seconds: toSeconds(distance[to.index]) };
    }
  }
}

/** The entry script of a flow model. As in LinTim, the classical models also write the times between all stops. */
export function schedulingScript(script: NodeJS.Module, schedule: Scheduler, { writesDistances = true } = {}): Program {
  return entryScript(script, {
    read(dataset) {
      const ptn = readPtn(dataset);
      return { ptn, trips: readTrips(dataset, ptn), config: dataset.config };
    },
    execute: ({ ptn, trips, config }) => logFleetSize(schedule(trips, fleetOf(config, ptn), config), trips),
    write(output, result, { ptn, config }) {
      writeVehicleSchedule(output, result);
      if (writesDistances) output.table(stationDistancesFile, stationDistances(ptn, config));
    },
  });
}
