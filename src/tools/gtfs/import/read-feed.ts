import { sumOf } from "../../../core/collections";
import { errors } from "../../../core/errors";
import { parseClock } from "../../../core/io/clock";
import { decimal } from "../../../core/io/columns";
import type { CsvRow } from "../csv";
import type { CsvFolder } from "../csv-folder";
import { type Day, isoDate } from "../days";
import { type Agency, AGENCY_COLUMNS, type FeedRoute, ROUTE_COLUMNS, STATION, STOP_COLUMNS } from "../feed-ids";
import { Calendar } from "./calendar";
import { DAY, type Feed, type FeedStop, type FeedTrip, type Omission } from "./feed";
import { NONE, StopTimes } from "./stop-times";

/** Which part of a feed to take. What is absent does not restrict it. */
export interface Selection {
  readonly day?: Day;
  readonly routeTypes?: readonly number[];
  readonly agency?: string;
}

const timeIn = (row: CsvRow, column: string): number => row.parsed(column, "time such as 08:15:00", parseClock);
const codeIn = (row: CsvRow, column: string): number =>
  row.parsed(column, "0, 1, 2 or 3", (cell) => ([0, 1, 2, 3].includes(Number(cell)) ? Number(cell) : undefined));

/** Reads the trips of one day. Malformed values are errors; what refers to something missing is left out and noted. */
export async function readFeed(folder: CsvFolder, selection: Selection): Promise<Feed> {
  const omissions: Omission[] = [];
  const agencies = await readAgencies(folder);
  const allRoutes = await readRoutes(folder, agencies);
  const routes = selectRoutes(allRoutes, agencies, selection, omissions);
  const stops = await readStops(folder, omissions);
  const calendar = await Calendar.read(folder);
  const allTrips = await readTrips(folder, allRoutes, calendar, omissions);
  const selected = [...allTrips.values()].filter(
    (trip): trip is FeedTrip => trip !== undefined && routes.has(trip.route),
  );

  const day = selection.day ?? calendar.busiestDay(tripsByService(selected));
  if (day === undefined) throw errors.invalidInput(`No trip of ${folder.name} runs on any day.`);
  const trips = new Map<FeedTrip, number[]>();
  for (const trip of selected) {
    // The day before reaches into this one with times past 24:00, and a late period reaches into the next.
    const shifts = [-1, 0, 1].filter((days) => calendar.runs(trip.service, day + days)).map((days) => days * DAY);
    if (shifts.length > 0) trips.set(trip, shifts);
  }
  const { first, last } = calendar.span;
  if (selection.day !== undefined && ![...trips.values()].some((shifts) => shifts[0] <= 0)) {
    throw errors
      .invalidValues("gtfs_import_date")
      .explained(`No trip runs on ${isoDate(day)}. The feed's calendar spans ${isoDate(first)} to ${isoDate(last)}.`);
  }
  const stopTimes = await readStopTimes(folder, stops, allTrips, trips, omissions);
  return { agencies, routes: [...routes], stops, day, lastDay: Math.max(day, last), trips, stopTimes, omissions };
}

async function readAgencies(folder: CsvFolder): Promise<Agency[]> {
  if (!folder.has("agency.txt")) return [];
  const agencies = await folder.read("agency.txt", ["agency_name"], (row) => row.record(AGENCY_COLUMNS));
  return [...new Map(agencies.map((agency) => [agency.agency_id, agency])).values()];
}

async function readRoutes(folder: CsvFolder, agencies: readonly Agency[]): Promise<Map<string, FeedRoute>> {
  const routes = await folder.read("routes.txt", ["route_id", "route_type"], (row): FeedRoute => {
    const route = row.record(ROUTE_COLUMNS);
    // With a single agency, either file may omit its id.
    const agency = agencies.length === 1 ? agencies[0].agency_id : route.agency_id;
    return { ...route, agency_id: agency, route_type: String(row.count("route_type")) };
  });
  return new Map(routes.map((route) => [route.route_id, route]));
}

function selectRoutes(
  routes: ReadonlyMap<string, FeedRoute>,
  agencies: readonly Agency[],
  { routeTypes, agency: name }: Selection,
  omissions: Omission[],
): Set<FeedRoute> {
  const agency = agencies.find(({ agency_id, agency_name }) => agency_id === name || agency_name === name);
  if (name !== undefined && !agency) {
    const known = agencies.map(({ agency_id, agency_name }) => `${agency_name} (${agency_id || "no id"})`);
    throw errors.invalidValues("gtfs_import_agency").explained(`The feed's agencies are: ${known.join(", ")}.`);
  }
  const selected = new Set<FeedRoute>();
  for (const [id, route] of routes) {
    if (agency && route.agency_id !== agency.agency_id)
      omissions.push({ kind: "route", id, reason: "of another agency" });
    else if (routeTypes?.includes(Number(route.route_type)) === false)
      omissions.push({ kind: "route", id, reason: "of another route type" });
    else selected.add(route);
  }
  if (selected.size > 0 || !routeTypes) return selected;
  const types = new Set(Array.from(routes.values(), (route) => route.route_type));
  throw errors
    .invalidValues("gtfs_import_route_types")
    .explained(`No route is left. The feed has the types ${[...types].join(", ")}.`);
}

async function readStops(folder: CsvFolder, omissions: Omission[]): Promise<FeedStop[]> {
  const stops = new Map<string, FeedStop>();
  await folder.scan("stops.txt", ["stop_id", "stop_lat", "stop_lon"], (row) => {
    const degrees = (column: string, limit: number): number =>
      row.parsed(column, `degrees from -${limit} to ${limit}`, (cell) => {
        const value = cell === "" ? NaN : decimal.parse(cell.replace(",", "."));
        return value !== undefined && Math.abs(value) > limit ? undefined : value;
      });
    const record = row.record(STOP_COLUMNS);
    const twin = stops.get(record.stop_id);
    if (twin && JSON.stringify(twin.record) !== JSON.stringify(record)) {
      throw errors.invalidInput(`Stop ${record.stop_id} is listed differently in line ${twin.place.line}.`);
    }
    const position = { latitude: degrees("stop_lat", 90), longitude: degrees("stop_lon", 180) };
    if (!twin) stops.set(record.stop_id, { index: stops.size, record, place: row.place, ...position });
  });
  return Array.from(stops.values(), (stop) => {
    const parent = stop.record.parent_station;
    if (parent === "" || parent === stop.record.stop_id) return stop;
    const station = stops.get(parent);
    if (!station)
      omissions.push({ kind: "parent station", id: parent, reason: "missing from stops.txt", place: stop.place });
    if (station?.record.location_type !== STATION) return stop;
    const { latitude, longitude } = Number.isNaN(stop.latitude + stop.longitude) ? station : stop;
    return { ...stop, latitude, longitude, station };
  });
}

/** By id; undefined for a trip that is left out. */
async function readTrips(
  folder: CsvFolder,
  routes: ReadonlyMap<string, FeedRoute>,
  calendar: Calendar,
  omissions: Omission[],
): Promise<Map<string, FeedTrip | undefined>> {
  const trips = new Map<string, FeedTrip | undefined>();
  await folder.scan("trips.txt", ["route_id", "service_id", "trip_id"], (row) => {
    const [id, service, route] = [row.text("trip_id"), row.text("service_id"), routes.get(row.text("route_id"))];
    if (trips.has(id)) {
      omissions.push({ kind: "trip", id, reason: "listed again; the first row counts", place: row.place });
    } else if (route && calendar.has(service)) {
      const [headsign, direction] = [row.text("trip_headsign"), row.text("direction_id")];
      trips.set(id, { index: trips.size, id, route, service, headsign, direction, headways: [] });
    } else {
      const reason = route ? "its service is in no calendar" : "its route is missing from routes.txt";
      omissions.push({ kind: "trip", id, reason, place: row.place });
      trips.set(id, undefined);
    }
  });
  if (!folder.has("frequencies.txt")) return trips;
  await folder.scan("frequencies.txt", ["trip_id", "start_time", "end_time", "headway_secs"], (row) => {
    const seconds = row.count("headway_secs");
    if (seconds === 0) throw errors.invalidInput("headway_secs must be positive.");
    trips
      .get(row.text("trip_id"))
      ?.headways.push({ start: timeIn(row, "start_time"), end: timeIn(row, "end_time"), seconds });
  });
  return trips;
}

function tripsByService(trips: readonly FeedTrip[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { service, headways } of trips) {
    const runs = sumOf(headways, ({ start, end, seconds }) => Math.max(0, Math.ceil((end - start) / seconds)));
    counts.set(service, (counts.get(service) ?? 0) + (headways.length > 0 ? runs : 1));
  }
  return counts;
}

async function readStopTimes(
  folder: CsvFolder,
  stops: readonly FeedStop[],
  allTrips: ReadonlyMap<string, FeedTrip | undefined>,
  wanted: ReadonlyMap<FeedTrip, unknown>,
  omissions: Omission[],
): Promise<StopTimes> {
  const stopIndex = new Map(stops.map((stop) => [stop.record.stop_id, stop.index]));
  const stopTimes = new StopTimes(allTrips.size);
  const unknown = new Set<string>();
  const columns = ["trip_id", "arrival_time", "departure_time", "stop_id", "stop_sequence"];
  await folder.scan("stop_times.txt", columns, (row) => {
    const id = row.text("trip_id");
    const trip = allTrips.get(id);
    if (!trip && !allTrips.has(id) && !unknown.has(id)) {
      unknown.add(id);
      omissions.push({ kind: "trip", id, reason: "missing from trips.txt", place: row.place });
    }
    if (!trip || !wanted.has(trip)) return;
    const arrival = row.text("arrival_time") === "" ? undefined : timeIn(row, "arrival_time");
    const departure = row.text("departure_time") === "" ? undefined : timeIn(row, "departure_time");
    stopTimes.add(trip.index, {
      sequence: row.count("stop_sequence"),
      stop: stopIndex.get(row.text("stop_id")) ?? NONE,
      arrival: arrival ?? departure ?? NONE,
      departure: departure ?? arrival ?? NONE,
      pickup: codeIn(row, "pickup_type"),
      dropOff: codeIn(row, "drop_off_type"),
      line: row.line,
    });
  });
  return stopTimes;
}
