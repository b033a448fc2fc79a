// The keys of the pool, from the config to the written files.
import { runScript } from "../core/target";
import { Scratch } from "../testing/scratch";
import { targets } from "./programs";

let scratch;
afterEach(() => scratch.remove());

// 1 -1- 2 -2- 3 -3- 4, each edge 2 km and 10 to 20 minutes long.
beforeEach(() => {
  scratch = new Scratch()
    .write("basis/Stop.giv", [1, 2, 3, 4].map((id) => `${id}; s; s; ${2 * id}; 0`).join("\n"))
    .write("basis/Edge.giv", [1, 2, 3].map((id) => `${id}; ${id}; ${id + 1}; 2; 10; 20`).join("\n"))
    .write("basis/Load.giv", "1; 9; 1; 9\n2; 9; 1; 9\n3; 9; 1; 9")
    .write("basis/OD.giv", "1; 3; 10\n2; 4; 4")
    .write("basis/Edge-forbidden.giv", "3; 3; 4; 2; 10; 20")
    .write("basis/Restricted-Turns.giv", "3; 2")
    .write("basis/Pool.giv", "1; 1; 1\n1; 2; 2\n1; 3; 3");
});

const run = (target, settings) => runScript(targets[target].runs, scratch.open(settings));

/** Each line as its edge ids, in ascending order. */
function lines() {
  const rows = scratch.rows("basis/Pool.giv");
  const edgesOf = (id) => rows.filter(([line]) => line === id).map(([, , edge]) => edge);
  return [...new Set(rows.map(([line]) => line))].map((id) => edgesOf(id).sort().join("")).sort();
}

test.each([
  [{}, ["12", "123"]],
  [{ lpool_ratio_shortest_paths: 0.4 }, ["12", "123", "23"]],
  [{ lpool_add_shortest_paths: false }, ["123"]],
  [{ lpool_append_single_edges: true }, ["1", "12", "123", "2", "3"]],
  [{ lpool_restrict_forbidden_edges: true }, ["12"]],
  [{ lpool_restrict_turns: true }, ["12", "3"]],
])("the tree heuristic with %j", async (settings, expected) => {
  await run("lpool-line-pool", { lpool_min_edges: 9, lpool_min_distance_leaves: 4, ...settings });
  expect(lines()).toEqual(expected);
});

test.each([
  // 49 minutes with two dwells, and 5 to turn over, in both directions.
  [{}, 2],
  [{ ean_model_weight_drive: "MAXIMAL_DRIVING_TIME" }, 3],
  [{ vs_turn_over_time: 12 }, 3],
  [{ ptn_is_undirected: false }, 1],
])("the cost of a line with %j counts %i vehicles", async (settings, vehicles) => {
  const rates = { lpool_costs_fixed: 1, lpool_costs_length: 10, lpool_costs_edges: 100, lpool_costs_vehicles: 1000 };
  const times = { ean_model_weight_drive: "AVERAGE_DRIVING_TIME", ean_model_weight_wait: "AVERAGE_WAITING_TIME" };
  await run("lpool-line-pool-cost", { ...rates, ...times, vs_turn_over_time: 5, ...settings });
  expect(scratch.rows("basis/Pool-Cost.giv")).toEqual([["1", "6", `${361 + 1000 * vehicles}`]]);
});
