import { ACTIVITIES, EVENTS, withRobustJunction } from "../../../testing/robust-junction";

const TARGET = "int-rob-ml-key-features";
const SMALL = { rob_max_travel_time: 30, rob_max_changes: 3, rob_max_turnaround_time: 10 };

function blocks(scratch) {
  const values = scratch.rows("statistic/data.tensor")[0].map(Number);
  const [occupancy, minutes, changes, waitSlack, changeSlack, changing, frequency, events, turnarounds] = [
    101, 30, 3, 4, 4, 4, 4, 4, 10,
  ].map((length) => values.splice(0, length));
  expect(values).toEqual([]);
  return { occupancy, minutes, changes, waitSlack, changeSlack, changing, frequency, events, turnarounds };
}

const filled = (histogram) => Object.fromEntries([...histogram.entries()].filter(([, value]) => value > 0));

// Stop 1 is left at 9:00, 9:30 and 10:00 by 1, 5 and 4 passengers to stop 3, and by 1, 2 and 1 to stop 4.
test("the key features of the junction are those worked out by hand", () =>
  withRobustJunction(async (scratch, run) => {
    await run(TARGET, SMALL);
    const features = blocks(scratch);
    expect(filled(features.occupancy)).toEqual({
      0: 6 / 12,
      10: 1 / 12,
      20: 1 / 12,
      30: 1 / 12,
      50: 2 / 12,
      70: 1 / 12,
    });
    expect(filled(features.minutes)).toEqual({ 11: 10 / 14, 22: 2 / 14, 29: 2 / 14 });
    expect(features.changes).toEqual([10 / 14, 4 / 14, 0]);
    expect(features.waitSlack).toEqual([0, 60, 0, 0]);
    expect(features.changeSlack).toEqual([0, (60 * (32 + 2)) / 2, 0, 0]);
    expect(features.changing).toEqual([0, 1, 0, 0]);
    expect(features.frequency).toEqual([1, 1.5, 1, 0.5]);
    expect(features.events).toEqual([0.2, 0.5, 0.2, 0.1]);

    const time = new Map(scratch.rows(EVENTS).map((row) => [row[0], Number(row[3])]));
    const expected = new Array(10).fill(0);
    for (const [, , type, tail, head, lower] of scratch.rows(ACTIVITIES)) {
      if (type !== "turnaround" || time.get(tail) < 32400 || time.get(tail) > 36000) continue;
      expected[Math.min(9, Math.floor((time.get(head) - time.get(tail) - lower) / 60))]++;
    }
    expect(expected.reduce((a, b) => a + b)).toBe(6);
    expect(features.turnarounds).toEqual(expected);
  }));

test("passengers who find the vehicle full take a later one, and none is lost", () =>
  withRobustJunction(async (scratch, run) => {
    await run(TARGET, { ...SMALL, gen_passengers_per_vehicle: 5 });
    const { occupancy, changes } = blocks(scratch);
    // Full: both drives at 9:30, and the first at 10:00.
    expect(occupancy[100]).toBe(3 / 12);
    expect(changes).toEqual([10 / 14, 4 / 14, 0]);
    await expect(run(TARGET, { gen_passengers_per_vehicle: 1 })).rejects.toThrow(
      /Passengers at stop 1 at 09:30:00 find no path with room to stop 3/,
    );
  }));

test("only the given changes are used if none are created, and no changes give zeros", () =>
  withRobustJunction(async (scratch, run) => {
    const rows = scratch.read(ACTIVITIES).split("\n");
    await run(TARGET, { ...SMALL, rob_create_missing_changes: false });
    expect(blocks(scratch).changes[1]).toBe(4 / 14);
    scratch.write(ACTIVITIES, rows.filter((row) => !row.includes("change")).join("\n"));
    await expect(run(TARGET, { rob_create_missing_changes: false })).rejects.toThrow(/no path with room to stop 4/);
    scratch.write("basis/OD.giv", "1; 3; 10\n");
    await run(TARGET, SMALL);
    expect(blocks(scratch).changing).toEqual([0, 0, 0, 0]);
  }));

test("a timetable that breaks a lower bound is refused", () =>
  withRobustJunction(async (scratch, run) => {
    scratch.write(EVENTS, scratch.read(EVENTS).replace("; 29100;", "; 29000;"));
    await expect(run(TARGET)).rejects.toThrow(/gives drive \d+ only 200 s, but it needs 300 s.*Activities-expanded/);
  }));

test("a rollout of an earlier EAN, and an EAN of earlier lines, are refused", () =>
  withRobustJunction(async (scratch, run) => {
    scratch.write("line-planning/Line-Concept.lin", "1; 1; 1; 3\n1; 2; 2; 3\n2; 1; 3; 1\n");
    await expect(run(TARGET)).rejects.toThrow(/D15: Line 1 has 2 runs in the EAN, but frequency 3/);
    const file = "timetabling/Events-periodic.giv";
    scratch.write(file, scratch.read(file).replace('"departure"; 1;', '"departure"; 3;'));
    await expect(run("int-rob-ml-algo")).rejects.toThrow(/D15: Expanded event 1 is a copy/);
  }));
