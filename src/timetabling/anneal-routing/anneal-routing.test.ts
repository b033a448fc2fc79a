import { range } from "../../core/collections";
import { PassengerNetwork } from "../../core/graph/passenger-network";
import { slackOf, violatedActivities } from "../../core/model/ean";
import { Random } from "../../core/random";
import { annealInProcess } from "../../testing/annealing";
import { allVectors, odFrom } from "../../testing/networks";
import { withScratch } from "../../testing/scratch";
import { Sweeper } from "../anneal/sweeper";
import { travelTime } from "../evaluation/travel-time";
import { weightedSlack } from "../pesp";
import { project } from "../reduce";
import { annealRouting } from "./anneal-routing";
import { PathPool } from "./path-pool";
import { routingProblem } from "./problem";
import { Router } from "./router";
import { RoutingSearch } from "./routing-search";
import { spreadOverRuns, weightsOf } from "./weights";

const PERIOD = 8;
const PENALTY = 1.5;

/**
 * Three lines over four stops, each with one dwell of 0 to 2. The first runs twice a period, and a headway holds between
 * the other two. `timetableOf` turns the two free line offsets and the three dwells into a timetable.
 */
function randomNetwork(seed) {
  const random = new Random(seed);
  const [events, activities, timers] = [[], [], []];
  const add = (type, tail, head, lower, upper) =>
    activities.push({ id: activities.length + 1, type, tail, head, lower, upper, passengers: 0 });
  const firstEvents = range(3).map((line) => {
    const stops = random.shuffle([1, 2, 3, 4]);
    const [out, on] = [1 + random.below(4), 1 + random.below(4)];
    const runs = range(line === 0 ? 2 : 1).map((run) => {
      const own = range(4).map((k) => {
        const type = k % 2 ? "arrival" : "departure";
        events.push({ id: events.length + 1, index: events.length, type, stop: stops[(k + 1) >> 1], line });
        timers.push(
          (offsets, dwells) => offsets[line] + 4 * run + [0, out, out + dwells[line], out + dwells[line] + on][k],
        );
        return events.at(-1);
      });
      add("drive", own[0], own[1], out, out);
      add("wait", own[1], own[2], 0, 2);
      add("drive", own[2], own[3], on, on);
      return own;
    });
    if (line === 0) for (const k of [0, 2]) add("sync", runs[0][k], runs[1][k], 4, 4);
    return runs[0][0];
  });
  add("headway", firstEvents[1], firstEvents[2], 2, PERIOD - 2);
  for (const from of events.filter(({ type }) => type === "arrival")) {
    const onward = events.filter(
      ({ type, stop, line }) => type === "departure" && stop === from.stop && line !== from.line,
    );
    for (const to of onward) add("change", from, to, 1, PERIOD);
  }
  const ean = { events, activities };
  const od = odFrom(range(16).map((k) => [1 + (k >> 2), 1 + (k % 4), random.below(10)]));
  const network = new PassengerNetwork(ean);
  return {
    ean,
    od,
    timetableOf: (offsets, dwells) => Int32Array.from(timers, (timer) => timer([0, ...offsets], dwells) % PERIOD),
    costOf: (time) =>
      violatedActivities(ean, time, PERIOD).length > 0
        ? Infinity
        : travelTime(network, time, PERIOD, od, PENALTY).total,
  };
}

test.each(range(5))("finds the optimum of brute force in network %d", async (seed) => {
  const { ean, od, timetableOf, costOf } = randomNetwork(seed);
  const all = [...allVectors(2, PERIOD)].flatMap((offsets) =>
    [...allVectors(3, 3)].map((dwells) => costOf(timetableOf(offsets, dwells))),
  );
  const found = await annealInProcess(new RoutingSearch(routingProblem(ean, od, PERIOD, PENALTY), new Random(1)), 300);
  expect([found.cost, costOf(found.timetable)]).toEqual([Math.min(...all), Math.min(...all)]);
});

test.each(range(8))("a rerouting move takes the shift that is best on shortest paths, in network %d", (seed) => {
  const { ean, od } = randomNetwork(seed);
  const withoutHeadway = { ...ean, activities: ean.activities.filter(({ type }) => type !== "headway") };
  const problem = routingProblem(withoutHeadway, od, PERIOD, PENALTY);
  const [router, pool] = [new Router(problem), new PathPool(problem.demands)];
  const sweeper = new Sweeper(problem.reduction.pesp, new Random(seed));
  const { kernel, blocks } = sweeper;
  sweeper.scatter();
  sweeper.regroup();
  kernel.weight.fill(0);
  kernel.run.setReroutingRows(kernel.floats(10_000).byteOffset);
  blocks.trees.forEach((_, block) => {
    const shifted = (shift) =>
      kernel.time.map((t, event) => (t + (blocks.blockOf[event] === block ? shift : 0)) % PERIOD);
    const least = Math.min(...range(PERIOD).map((shift) => router.route(shifted(shift), pool).total));
    pool.upload(kernel);
    kernel.run.moveRerouting(block, -1);
    expect([router.route(kernel.time).total, kernel.run.pooledTime()]).toEqual([least, least]);
  });
});

test("weights spread over the runs price a change like its shortest connection", () => {
  const { ean, od, timetableOf } = randomNetwork(2);
  const problem = routingProblem(ean, od, PERIOD, PENALTY);
  const { activities } = new PassengerNetwork(ean);
  const [bundle] = problem.bundles;
  const flow = Float64Array.from(problem.tail, (_, arc) => (arc === bundle[0] ? 1 : 0));
  const pesp = { ...problem.reduction.pesp, weight: weightsOf(problem, spreadOverRuns(problem, flow)) };
  for (const offsets of allVectors(2, PERIOD)) {
    const time = timetableOf(offsets, [1, 0, 2]);
    const shortest = Math.min(...bundle.map((arc) => slackOf(activities[arc], time, PERIOD)));
    // The two runs are half a period apart.
    expect(weightedSlack(pesp, project(problem.reduction, time))).toBe(shortest + PERIOD / 4);
  }
});

test("a seed repeats, and a start is never worsened", async () => {
  const { ean, od, costOf } = randomNetwork(1);
  const run = (options) => annealRouting(ean, od, PERIOD, PENALTY, options);
  const start = await run({ seed: 3, threads: 2, sweeps: 100 });
  expect(await run({ seed: 3, threads: 2, sweeps: 100 })).toEqual(start);
  expect(costOf(await run({ threads: 1, sweeps: 1, start }))).toBeLessThanOrEqual(costOf(start));
});

test("fixed times hold", () =>
  withScratch("toy", (scratch) => {
    scratch.run("lc-line-concept ean");
    const last = scratch.rows("timetabling/Events-periodic.giv").at(-1)[0];
    scratch.write("timetabling/Fixed-Timetable-periodic.tim", `1; 17; 17\n${last}; 40; 42\n`);
    scratch.run("tim-timetable", {
      tim_model: "anneal_routing",
      tim_respect_fixed_times: true,
      tim_timelimit: 1,
      tim_threads: 1,
    });
    const time = Object.fromEntries(scratch.rows("timetabling/Timetable-periodic.tim"));
    expect(time[1]).toBe("17");
    expect(["40", "41", "42"]).toContain(time[last]);
  }));
