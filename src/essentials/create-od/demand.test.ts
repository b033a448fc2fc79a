import { runScript } from "../../core/target";
import { Scratch } from "../../testing/scratch";
import { targets as network } from "../../tools/network/programs";
import { targets } from "./programs";

let scratch;
afterEach(() => scratch.remove());

// Stops 1, 2, 3 on nodes 11, 12, 13; nodes 14 and 15 only have footpaths, and node 16 has nothing.
beforeEach(() => {
  scratch = new Scratch()
    .write("basis/Node.giv", [11, 12, 13, 14, 15, 16].map((id) => `${id}; n; 0; 0; ${id < 14}`).join("\n"))
    .write("basis/Stop.giv", "1; a; 11\n2; b; 12\n3; c; 13")
    .write("basis/Edge.giv", "1; 1; 2; 1; 4; 4\n2; 2; 3; 1; 4; 4")
    .write("basis/Edge-Walking.giv", "1; 14; 11; 2\n2; 14; 12; 10\n3; 14; 15; 3\n4; 13; 15; 30")
    .write("basis/OD-Node.giv", "11; 13; 1.5\n14; 13; 2\n14; 15; 4\n14; 11; 8\n16; 11; 16\n13; 14; 32");
});

const run = (target, overrides = {}) => runScript({ ...targets, ...network }[target].runs, scratch.open(overrides));
const rows = (file) => scratch.rows(file).map((row) => row.join(" "));
const demand = () => rows("basis/OD.giv").filter((row) => !/ 0(\.0)?$/.test(row));

test("node demand counts between its first and last stop, unless it walks or has no path", async () => {
  await run("od-distribute-from-nodes", { od_node_write_assignment: true });
  expect(demand()).toEqual(["1 3 3.5", "3 1 32"]);
  expect(rows("basis/OD-Node-Assignment.giv")).toEqual(["11 1 3 13 1.5", "14 1 3 13 2.0", "13 3 1 14 32.0"]);
});

test("cheap walking moves passengers to another stop", async () => {
  await run("od-distribute-from-nodes", { gen_walking_utility: 0.5 });
  expect(demand()).toEqual(["1 3 1.5", "2 3 2", "3 2 32"]);
});

test("a stop that names no node is refused with its line", async () => {
  scratch.write("basis/Stop.giv", "1; a; 11\n2; b; Market\n3; c; 13");
  await expect(run("od-distribute-from-nodes")).rejects.toThrow(/id of its node, but is Market.*Stop.giv, line 2/);
});

test.each([
  [{ sl_max_walking_amount: 1 }, ["1 14 11 2"]],
  [{ sl_max_walking_ratio: 4.9 }, ["1 14 11 2"]],
  [{ sl_max_walking_ratio: 5 }, ["1 14 11 2", "2 14 12 10"]],
  [{ sl_max_walking_time: 9 }, ["1 14 11 2"]],
])("preprocessing with %j keeps the short footpaths from origins to stops", async (limits, kept) => {
  await run("ptn-preprocess-walking", limits);
  expect(rows("basis/Edge-Walking.giv")).toEqual(kept);
});

test.each([
  [true, ["1 3 2", "3 1 2"]],
  [false, ["1 3 2.75", "3 1 2.75"]],
])("od-fill-od mirrors the later row into a full matrix (integral: %s)", async (integral, expected) => {
  scratch.write("basis/OD.giv", "1; 3; 7\n3; 1; 2.75\n");
  await run("od-fill-od", { od_values_integral: integral });
  expect([rows("basis/OD.giv").length, demand()]).toEqual([9, expected]);
});

test("od-fill-od refuses an id whose matrix no step could read", async () => {
  scratch.write("basis/OD.giv", "1; 3; 7\n3; 1000000; 2\n");
  await expect(run("od-fill-od")).rejects.toThrow(/A9.*max_file_megabytes.*OD.giv, line 2/);
});

test("the evaluations count the diagonal, and notice demand without a path", async () => {
  scratch.write("basis/Edge.giv", "1; 1; 2; 1; 4; 4").write("basis/OD.giv", "1; 1; 1\n1; 2; 0\n1; 3; 2\n");
  await run("ptn-evaluate");
  await run("od-evaluate");
  expect(scratch.statistic()).toMatchObject({
    od_prop_entries_greater_zero: "2",
    od_prop_overall_sum: "3.0",
    ptn_feasible_od: "false",
    ptn_time_average: "Infinity",
  });
});
