// The GTFS import on real feeds and on a large generated one. Arguments: `feeds`, `large`; none runs both.
import { timedCalls, writeGridFeed } from "../testing/gtfs-feeds";
import { hasReference, referencePath } from "../testing/reference";
import { type Scratch, withScratch } from "../testing/scratch";
import { runMain } from "../core/program";
import { selection, words } from "./arguments";
import { measure, printHeader, printMeasurement } from "./measure";

const FEEDS = ["cairns", "nyc-subway", "sao-paulo"];
const ANNEALING_SECONDS = 10;
const STOP_TIMES = 5_000_000;
/** Few stops mean many changes at each, and many stops mean long searches. */
const GRID_SIDES = [45, 100];

/** How many of the feed's timed calls in the imported period the export has too. */
async function returnedCalls(scratch: Scratch, feed: string): Promise<string> {
  const { config } = scratch.open();
  const [date, start] = [config.string("gtfs_start_date"), config.integer("DM_earliest_time")];
  scratch.run("gtfs-export");
  const given = await timedCalls(feed, date, start, start + 3600);
  const exported = new Set(await timedCalls(scratch.path("gtfs"), date, start, start + 3600));
  return `${given.filter((call) => exported.has(call)).length} of ${given.length}`;
}

function perceivedMinutes(scratch: Scratch): string {
  scratch.run("tim-timetable-evaluate");
  const { tim_feasible, tim_perceived_time_average } = scratch.statistic();
  const minutes = Number(tim_perceived_time_average) / scratch.open().config.positive("time_units_per_minute");
  return tim_feasible === "true" ? minutes.toFixed(2) : "infeasible";
}

async function realFeeds(): Promise<void> {
  printHeader("Feed", "Import, s", "MB", "Calls returned", "Today, min", "Annealed, min");
  for (const name of FEEDS) {
    await withScratch("template", async (scratch) => {
      const feed = referencePath("benchmarks/gtfs", name);
      const measurement = measure(scratch, "gtfs-import", { gtfs_import_path: feed });
      const [returned, today] = [await returnedCalls(scratch, feed), perceivedMinutes(scratch)];
      scratch.run("tim-timetable gtfs-export", { tim_timelimit: ANNEALING_SECONDS, tim_use_old_solution: true });
      printMeasurement(name, measurement, returned, today, perceivedMinutes(scratch));
    });
  }
}

async function largeFeeds(): Promise<void> {
  printHeader("Generated feed", "Import, s", "MB", "Events");
  for (const side of GRID_SIDES) {
    await withScratch("template", (scratch) => {
      writeGridFeed(scratch.path("feed"), side, STOP_TIMES);
      const measurement = measure(scratch, "gtfs-import", { gtfs_import_path: "feed" });
      const events = /(\d+) events/.exec(measurement.output)?.[1] ?? "";
      printMeasurement(`5 million stop times, ${side * side} stops`, measurement, events);
    });
  }
}

runMain(async () => {
  const parts = selection(words, ["feeds", "large"]);
  if (parts.includes("feeds") && hasReference) await realFeeds();
  if (parts.includes("large")) await largeFeeds();
});
