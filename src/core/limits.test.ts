import { Scratch } from "../testing/scratch";

let scratch;
beforeAll(() => (scratch = new Scratch("toy")).run("lc-line-concept ean tim-timetable"));
afterAll(() => scratch.remove());

test.each([
  ["max_file_megabytes", "ean", { max_file_megabytes: 0.0001 }],
  ["max_line_characters", "ean", { max_line_characters: 20 }],
  ["max_period_length", "tim-timetable", { period_length: 2e9 }],
  ["max_ean_activities", "ean", { max_ean_activities: 50 }],
  ["max_rollout_events", "ro-rollout", { DM_latest_time: 2e9 }],
  ["max_rollout_headways", "ro-rollout", { DM_latest_time: 2e7, ean_construction_target_model_headway: "SIMPLE" }],
  ["max_model_entries", "lc-line-concept", { max_model_entries: 10 }],
  ["max_pool_lines", "lpool-line-pool", { lpool_model: "terminal-to-terminal", max_pool_lines: 2 }],
  ["max_pool_lines", "lpool-line-pool", { lpool_model: "k_shortest_paths", max_pool_lines: 2 }],
])("beyond %s, %s refuses and names the key", (key, target, overrides) => {
  const { status, output } = scratch.write("basis/Terminals.giv", "1\n4\n7\n").make(target, overrides);
  expect(status).not.toBe(0);
  expect(output).toMatch(new RegExp(`FATAL: Error A9: .* raise ${key}\\.`));
});
