import fs from "node:fs";
import path from "node:path";
import { unzipSync } from "fflate";
import computeStopovers from "gtfs-utils/compute-stopovers";
import readCsv from "gtfs-utils/read-csv";
import { PACKAGE_ROOT } from "../../../core/package-root";
import { filesUnder } from "../../../core/packaged-datasets";
import { editRows } from "../../../testing/edit-rows";
import { csvRows, timedCalls } from "../../../testing/gtfs-feeds";
import { hasReference, referencePath } from "../../../testing/reference";
import { Scratch, withScratch } from "../../../testing/scratch";
import gtfsImport from "../import/main";
import gtfsExport from "./main";

/** The stopovers that an independent library finds in the export. */
async function stopovers(scratch: Scratch) {
  const found = [];
  for await (const stopover of computeStopovers((name) => readCsv(scratch.path(`gtfs/${name}.txt`)), "Europe/Berlin"))
    found.push(stopover);
  return found;
}

describe("a planned toy", () => {
  const toy = new Scratch("toy");
  const rows = (file: string) => csvRows(toy.path("gtfs"), file);
  const oneDay = { gtfs_start_date: "2030-01-02", gtfs_end_date: "2030-01-02" };
  let output: string;
  beforeAll(() => {
    toy.write("basis/Stop.giv", toy.read("basis/Stop.giv").replace(/^1;([^;]*);[^;]*/m, "1;$1; Café, Süd"));
    output = toy.run("plan gtfs", { ...oneDay, gtfs_route_type: 3, ptn_name: "../../toy" });
  });
  afterAll(() => toy.remove());

  test("gtfs-utils finds each departure of the rollout", async () => {
    const midnight = Date.parse("2030-01-02T00:00+01:00") / 1000;
    const found = new Set((await stopovers(toy)).map(({ stop_id, departure }) => `${stop_id} ${departure - midnight}`));
    const departures = toy.rows("delay-management/Events-expanded.giv").filter((row) => row[2] === "departure");
    expect(departures.length).toBeGreaterThan(50);
    expect(departures.filter((row) => !found.has(`${row[5]} ${row[3]}`))).toEqual([]);
  });

  test("trips carry both directions and one block per vehicle", async () => {
    const trips = await rows("trips.txt");
    expect(new Set(trips.map((trip) => trip.direction_id))).toEqual(new Set(["0", "1"]));
    expect(new Set(trips.map((trip) => trip.block_id)).size).toBe(Number(toy.statistic().vs_vehicles));
  });

  test("stops keep their names and lie around the origin, with a warning", async () => {
    const stops = await rows("stops.txt");
    expect(stops[0].stop_name).toBe("Café, Süd");
    expect(stops.reduce((sum, stop) => sum + Number(stop.stop_lat), 0) / stops.length).toBeCloseTo(49.42, 2);
    expect(output).toMatch(/WARN: There is no basis\/Stop.giv.geo/);
  });

  test("the zip holds the six files and stays in its folder", () => {
    expect(filesUnder(path.resolve(toy.folder, "../..")).filter((file) => file.endsWith(".zip"))).toEqual([
      "datasets/scratch/gtfs/.._.._toy.zip",
    ]);
    const zip = unzipSync(new Uint8Array(fs.readFileSync(toy.path("gtfs/.._.._toy.zip"))));
    expect(Object.keys(zip).join()).toBe("agency.txt,stops.txt,routes.txt,trips.txt,stop_times.txt,calendar.txt");
  });

  test("what stems from an earlier stage of the plan is refused", () =>
    withScratch(toy.folder, async (scratch) => {
      const exporting = (settings = {}) => gtfsExport.run(scratch.open(settings));
      editRows(scratch, "timetabling/Timetable-periodic.tim", ([event, time]) => [event, (Number(time) + 1) % 60]);
      await expect(exporting()).rejects.toThrow(/D15: It belongs to another timetable.*Events-expanded/);
      await exporting({ tim_concept: "aperiodic" });
      await exporting({ filename_robustified_events_file: "delay-management/Events-expanded.giv" });

      scratch.run("ro-rollout", { rollout_whole_trips: true, DM_latest_time: 50000 });
      await expect(exporting()).rejects.toThrow(/D15: .* of another rollout.*Trips/);
      editRows(scratch, "line-planning/Line-Concept.lin", (row) => row.with(3, 7 * row[3]));
      await expect(exporting({ default_trips_file: "none" })).rejects.toThrow(/D15: .*make ean/);
    }));

  test("the export's own rollout keeps the limit on events, and needs no headways", () =>
    withScratch(toy.folder, async (scratch) => {
      const exporting = (settings) => gtfsExport.run(scratch.open({ default_trips_file: "none", ...settings }));
      await expect(exporting({ DM_latest_time: 2e9 })).rejects.toThrow(/A9: .*max_rollout_events/);
      const activities = "timetabling/Activities-periodic.giv";
      scratch.write(activities, `${scratch.read(activities)}9999; headway; 1; 3; 0; 59; 0\n`);
      await exporting({ max_rollout_headways: 1 });
      expect(scratch.read("gtfs/stop_times.txt")).toBe(toy.read("gtfs/stop_times.txt"));
    }));

  test("a wrong time zone and trips that are cut off are refused", async () => {
    await expect(gtfsExport.run(toy.open({ gtfs_agency_timezone: "Berlin" }))).rejects.toThrow(/gtfs_agency_timezone/);
    expect(toy.make("ro-rollout ro-trips gtfs", { DM_latest_time: 31000 }).output).toMatch(
      /no whole run.*rollout_whole_trips=true/,
    );
  });
});

const feeds = [
  path.join(PACKAGE_ROOT, "datasets/example-feed"),
  ...(hasReference ? [referencePath("benchmarks/gtfs/cairns")] : []),
];

test.each(feeds.map((feed) => [path.basename(feed), feed]))(
  "importing and exporting %s returns its calls",
  (_, feed) =>
    withScratch("template", async (scratch) => {
      await gtfsImport.run(
        scratch.open({ gtfs_import_path: feed, gtfs_import_start_time: "08:00", gtfs_import_max_od_stops: 20 }),
      );
      const date = scratch.open().config.string("gtfs_start_date");
      await gtfsExport.run(scratch.open({ gtfs_end_date: date }));
      const [given, exported] = await Promise.all(
        [feed, scratch.path("gtfs")].map((folder) => timedCalls(folder, date, 8 * 3600, 9 * 3600)),
      );
      expect(given.length).toBeGreaterThan(500);
      expect(exported.sort()).toEqual(given.sort());
      expect(await stopovers(scratch)).toHaveLength((await csvRows(scratch.path("gtfs"), "stop_times.txt")).length);
    }),
  60_000,
);
