import { IdIndex, mapLazily } from "../collections";
import { errors } from "../errors";
import { integer, nonNegative, optional, text, writtenAs } from "../io/columns";
import type { Dataset } from "../io/dataset";
import type { Output } from "../io/output";
import { table } from "../io/table";
import type { PassengerPath } from "../model/delays";
import type { ExpandedEan } from "../model/ean";

export const passengerPathsFile = table({
  fileKey: "default_passenger_paths_file",
  header: "weight; departure-event-id; arrival-event-id; origin-stop-id; destination-stop-id; change-ids",
  separator: ";",
  madeBy: "ro-rollout rollout_passenger_paths=true",
  columns: {
    passengers: nonNegative(integer),
    departure: integer,
    arrival: integer,
    origin: integer,
    destination: integer,
    changes: optional(writtenAs(text, String), ""),
  },
});

export const delayedPassengerPathsFile = table({
  ...passengerPathsFile,
  fileKey: "default_delayed_passenger_paths_file",
  header: undefined,
});

export const expandedOdFile = table({
  fileKey: "default_od_expanded_file",
  separator: ";",
  columns: { origin: integer, destination: integer, time: integer, passengers: integer },
});

/** A rollout without paths leaves the old file behind, so each path is checked against the EAN. */
export function readPassengerPaths(dataset: Dataset, ean: ExpandedEan): PassengerPath[] {
  const events = new IdIndex("Event", ean.events);
  const activities = new IdIndex("Activity", ean.activities);
  const stale = errors.invalidInput(
    `The path does not fit the expanded EAN: run \`make ${passengerPathsFile.madeBy}\`.`,
  );
  return dataset.read(passengerPathsFile, (row): PassengerPath => {
    const [departure, arrival] = [events.find(row.departure), events.find(row.arrival)];
    if (departure?.stop !== row.origin || arrival?.stop !== row.destination) throw stale;
    const changes = row.changes
      .split(",")
      .filter((id) => id.trim() !== "")
      .map((id) => {
        const change = activities.find(Number(id));
        if (change?.type !== "change") throw stale;
        return change;
      });
    return { passengers: row.passengers, departure, arrival, changes };
  });
}

export function writePassengerPaths(
  output: Output,
  paths: readonly PassengerPath[],
  format = passengerPathsFile,
): void {
  output.table(
    format,
    mapLazily(paths, ({ passengers, departure, arrival, changes }) => ({
      passengers,
      departure: departure.id,
      arrival: arrival.id,
      origin: departure.stop,
      destination: arrival.stop,
      changes: changes.reduce((list, change) => `${list}${change.id},`, ""),
    })),
  );
}
