import { groupBy } from "../collections";
import { errors } from "../errors";
import { type Column, integer, unquoted } from "../io/columns";
import type { Dataset } from "../io/dataset";
import type { Output } from "../io/output";
import { type Table, table } from "../io/table";
import type { Ptn } from "../model/ptn";
import type { TourLeg, Trip, VehicleSchedule } from "../model/vehicle-schedule";

export const tripsFile: Table<Trip> = table({
  fileKey: "default_trips_file",
  header:
    "start-ID; periodic-start-ID; start-station; start-time; end-ID; periodic-end-ID; end-station; end-time; line",
  madeBy: "ro-trips",
  columns: {
    startEvent: integer,
    periodicStartEvent: integer,
    startStop: integer,
    startTime: integer,
    endEvent: integer,
    periodicEndEvent: integer,
    endStop: integer,
    endTime: integer,
    line: integer,
  },
});

export function readTrips(dataset: Dataset, ptn?: Ptn): Trip[] {
  return dataset.read(tripsFile, (trip) => {
    for (const stop of [trip.startStop, trip.endStop]) ptn?.stopById.get(stop);
    if (trip.endTime < trip.startTime) throw errors.invalidInput("The trip ends before it starts.");
    return trip;
  });
}

const legType: Column<TourLeg["type"]> = {
  type: "TRIP or EMPTY",
  parse: (cell) => (["TRIP", "EMPTY"] as const).find((type) => type === unquoted(cell).toUpperCase()),
  format: String,
};

export const vehicleScheduleFile = table({
  fileKey: "default_vehicle_schedule_file",
  header: { key: "vehicle_schedule_header" },
  madeBy: "vs-vehicle-schedules",
  columns: { circulation: integer, vehicle: integer, number: integer, type: legType, ...tripsFile.columns },
});

export function readVehicleSchedule(dataset: Dataset): VehicleSchedule {
  const tours = groupBy(dataset.read(vehicleScheduleFile), (row) => `${row.circulation} ${row.vehicle}`);
  return Array.from(tours.values(), (legs) => ({ circulation: legs[0].circulation, vehicle: legs[0].vehicle, legs }));
}

/** Legs are numbered through the whole file, or anew for each vehicle. */
export function writeVehicleSchedule(
  output: Output,
  schedule: VehicleSchedule,
  numbering: "file" | "vehicle" = "file",
): void {
  let count = 0;
  const rows = schedule.flatMap(({ circulation, vehicle, legs }) =>
    legs.map((leg, k) => ({ ...leg, circulation, vehicle, number: numbering === "file" ? ++count : k + 1 })),
  );
  output.table(vehicleScheduleFile, rows);
}

export const stationDistancesFile = table({
  fileKey: "default_vs_station_distances_file",
  header: "from-station-id; to-station-id; distance",
  separator: ";",
  columns: { from: integer, to: integer, seconds: integer },
});
