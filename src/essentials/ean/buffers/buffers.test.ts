import { withJunction } from "../../../testing/junction";
import { conceptFrom, ptnFrom } from "../../../testing/networks";
import { buildEan } from "../build/network";
import { distributeBuffers } from "./distributed/distribute";

// One line over two edges, twice per period: drive, wait, drive, then sync, drive, sync, wait, drive.
const ptn = ptnFrom(
  [
    [1, 2, 5],
    [2, 3, 5],
  ],
  true,
);
const ean = buildEan(ptn, conceptFrom(ptn, [[2, 1, 2, 3]]), {
  period: 60,
  waiting: { lower: 1, upper: 3 },
  change: { lower: 3, upper: 62 },
});

function buffered(name, changed = {}) {
  const draws = [0.9, 0.1, 0.5, 0.7, 0.6, 0.2];
  const random = { uniform: () => draws.shift() };
  const parameters = { types: ["drive", "wait"], averageBuffer: 2, relaxation: 10, lambda: 1, largestDraw: 6, random };
  return distributeBuffers(ean, name, { ...parameters, ...changed } as never);
}

// Along a run, the exponential profile is 1.264, 0.865, 0.
test.each([
  ["proportional", [2, 2, 2, 0, 2, 0, 2, 2]],
  ["exponential", [4, 2, 0, 0, 4, 0, 2, 0]],
  ["reverse-exponential", [0, 1, 5, 0, 0, 0, 1, 5]],
  ["uniform-random", [4, 0, 2, 0, 3, 0, 2, 1]],
  ["exceed-random", [5, 1, 3, 0, 3, 0, 0, 0]],
])("%s spreads the budget and leaves syncs tight", (name, buffers) => {
  const result = buffered(name);
  expect(result.map(({ buffer }) => buffer)).toEqual(buffers);
  expect(result.map(({ activity, upper }) => upper - activity.upper)).toEqual([10, 10, 10, 0, 10, 0, 10, 10]);
});

test("activities of a type that is switched off get no buffer", () => {
  const result = buffered("reverse-exponential", { types: ["drive"] });
  expect(result.map(({ buffer }) => buffer)).toEqual([0, 0, 4, 0, 0, 0, 0, 4]);
});

test("restricted buffers go to listed edges and busy stops, within the bounds", () =>
  withJunction(async (scratch, run) => {
    await run("ean ean-buffer-activities", {
      rob_buffer_generator: "proportional-restricted",
      rob_buffer_link_list: "3",
      rob_buffer_link_percentage: 0.4,
      rob_proportional_drive_activity_buffer: 0.3,
      rob_buffer_stop_percentage: 0.25,
      rob_buffer_on_wait_activity: 5,
    });
    const rows = scratch.rows("timetabling/Activities-periodic-buffered.giv");
    expect([1, 2, 3, 17].map((id) => rows[id - 1].slice(4, 6).join(".."))).toEqual(["6..6", "3..3", "5..6", "9..9"]);
    await run("tim-timetable-evaluate");
    expect(scratch.statistic().tim_feasible).toBe("true");
  }));

test("buffers that exceed the upper bounds are refused, and nothing is switched over", () =>
  withJunction(async (scratch, run) => {
    const tight = { rob_average_buffer_on_activity: 3, rob_relax_upper_bound: 0 };
    await expect(run("ean ean-buffer-activities", tight)).rejects.toThrow("Raise rob_relax_upper_bound");
    expect(scratch.open().config.boolean("use_buffered_activities")).toBe(false);
  }));
