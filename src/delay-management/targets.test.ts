import { runTarget } from "../cli/targets";
import { sumOf } from "../core/collections";
import { requestStop } from "../core/interrupt";
import { log } from "../core/log";
import { filesUnder } from "../core/packaged-datasets";
import { Scratch } from "../testing/scratch";

const toy = new Scratch("toy");
async function make(targets, overrides = {}) {
  for (const target of targets.split(" ")) {
    await runTarget(
      target,
      toy.open({ rollout_whole_trips: true, delays_seed: 1, DM_method: "propagate", ...overrides }),
    );
  }
}
const rows = (name) => toy.rows(`delay-management/${name}`);
const delaysOf = (kind) => new Map(rows(`Delays-${kind}.giv`).map(([id, delay]) => [id, Number(delay)]));
const figure = (key) => Number(toy.statistic()[key]);
const SOLVE = "dm-disposition-timetable dm-disposition-timetable-evaluate";

beforeAll(async () => {
  log.level = "ERROR";
  await make("lc-line-concept ean tim-timetable ro-rollout ro-trips", { tim_model: "MATCH" });
});
afterAll(() => toy.remove());

test.each(["IP", "SIMPLE", "MDM1", "ASSIGNMENT_MODEL", "TRANSPORTATION_MODEL", "NETWORK_FLOW_MODEL", "CANAL_MODEL"])(
  "after %s, a delay passes on to the vehicle's next trip",
  async (vs_model) => {
    await make("ro-rollout vs-vehicle-schedules vs-add-circulations-to-ean vs-add-circulations-to-ean", {
      vs_model,
      vs_depot_index: 1,
      vs_penalty_costs: 1e6,
    });
    const turnarounds = rows("Activities-expanded.giv").filter((row) => row[2] === "turnaround");
    await make("vs-vehicle-schedules-evaluate");
    expect(turnarounds).toHaveLength(rows("Trips.giv").length - figure("vs_vehicles"));
    const [, , , tail, head, lower] = turnarounds[0];
    toy.write("delay-management/Delays-Events.giv", `${tail}; 20000`);
    await make("dm-disposition-timetable", { DM_propagate_maxwait: 0 });
    const times = Object.fromEntries(rows("Timetable-disposition.tim"));
    expect(times[head] - times[tail]).toBe(Number(lower));
  },
);

test("the local generators delay their place, and appending keeps earlier delays", async () => {
  await make("ro-rollout dm-delays", {
    delays_generator: "events_in_station",
    delays_station_id_for_delays: 3,
    delays_count: 0,
  });
  await make("dm-delays", {
    delays_generator: "activities_on_track",
    delays_edge_id_for_delays: 1,
    delays_count: 2,
    delays_append: true,
  });
  const stopOf = Object.fromEntries(rows("Events-expanded.giv").map((row) => [row[0], row[5]]));
  expect([...delaysOf("Events").keys()]).toEqual(Object.keys(stopOf).filter((id) => stopOf[id] === "3"));
  const onTrack = delaysOf("Activities");
  const ends = rows("Activities-expanded.giv")
    .filter(([id]) => onTrack.has(id))
    .map((row) => [stopOf[row[3]], stopOf[row[4]]].sort());
  const edge = toy.rows("basis/Edge.giv")[0].slice(1, 3).sort();
  expect(ends).toEqual([edge, edge]);

  await make("dm-delays", {
    delays_generator: "uniform_background_noise",
    delays_min_delay: 1,
    delays_max_delay: 1,
    delays_append: true,
  });
  const noise = delaysOf("Activities");
  for (const [id, delay] of onTrack) expect(noise.get(id)).toBe(delay);
  expect(
    new Set(
      rows("Activities-expanded.giv")
        .filter(([id]) => noise.get(id) === 1)
        .map((row) => row[2]),
    ),
  ).toEqual(new Set(["drive"]));
});

test.each([true, false])("rerouting keeps every passenger, also of fractional demand (on time: %s)", async (onTime) => {
  toy.write(
    "basis/OD-fractional.giv",
    toy
      .rows("basis/OD.giv")
      .map(([from, to, value]) => `${from};${to};${1.37 * value}\n`)
      .join(""),
  );
  const settings = {
    default_od_file: "basis/OD-fractional.giv",
    rollout_passenger_paths: true,
    DM_eval_extended: true,
    DM_passenger_routing_arrival_on_time: onTime,
  };
  await make(`ro-rollout dm-delays ${SOLVE}`, { ...settings, delays_count: 0 });
  expect([figure("dm_passenger_delay"), figure("dm_obj_dm1")]).toEqual([0, 0]);
  await make(`dm-delays ${SOLVE}`, settings);
  const distribution = toy.rows("statistic/statistic_dist.sta").filter(([key]) => key.startsWith("dm_dist_delays_od_"));
  expect(sumOf(distribution, (row) => Number(row[1]))).toBe(
    sumOf(rows("Passenger-Paths.giv"), (row) => Number(row[0])),
  );
  expect(sumOf(distribution, ([key, count]) => key.split("_").at(-1) * count)).toBe(figure("dm_passenger_delay"));
  expect(figure("dm_passenger_delay")).toBeGreaterThan(0);
});

test("simulations repeat under a seed and leave config and delays alone", async () => {
  await make("ro-rollout dm-delays");
  const inputs = () => [
    ...filesUnder(toy.path("basis")).map((file) => toy.read(`basis/${file}`)),
    delaysOf("Activities"),
  ];
  const before = inputs();
  const simulate = async (overrides) => {
    await make("dm-robustness-check dm-disposition-timetable-batch-evaluate", overrides);
    return { robustness: figure("tim_rob_delayed_avg_avg"), batch: rows("dm-batch-eval.csv") };
  };
  const first = await simulate();
  expect(first.robustness).toBeGreaterThan(figure("tim_rob_nominal_time_avg"));
  expect(new Set(first.batch.map((row) => row[4])).size).toBe(10);
  expect(await simulate()).toEqual(first);
  const reused = await simulate({ delays_seed: 2, DM_reuse_batch_delays: true });
  expect(reused.batch).toEqual(first.batch);
  expect(reused.robustness).not.toBe(first.robustness);
  expect(inputs()).toEqual(before);
});

test("best-of-all keeps its result if Ctrl-C comes outside the solver", async () => {
  await make("ro-rollout dm-delays");
  const listening = [];
  const info = jest.spyOn(log, "info").mockImplementation((message) => {
    if (message.startsWith("Passenger delay")) listening.push(process.listeners("SIGINT").includes(requestStop));
  });
  await make("dm-disposition-timetable", { DM_method: "best-of-all" });
  info.mockRestore();
  expect(listening).toEqual([true]);
});

test("paths of another rollout and a plan that breaks its bounds are refused", async () => {
  await make("ro-rollout", { rollout_passenger_paths: true });
  await make("ro-rollout dm-delays", { rollout_whole_trips: false, DM_latest_time: 50000 });
  await expect(make("dm-disposition-timetable", { DM_method: "DM1" })).rejects.toThrow(
    /does not fit.*Passenger-Paths.giv, line \d+/,
  );
  const file = "delay-management/Activities-expanded.giv";
  toy.write(file, toy.read(file).replace(/("drive"; \d+; \d+); \d+/, "$1; 9999"));
  await expect(make("dm-disposition-timetable")).rejects.toThrow(/drive 1 only \d+ s of the 9999 s/);
});
