import { withJunction } from "../../../testing/junction";

test("the evaluation counts, times and reports overloaded edges until they are relieved", () =>
  withJunction(async (scratch, run) => {
    await run("ean ean-evaluate", { ean_eval_extended: true, gen_passengers_per_vehicle: 5 });
    expect(scratch.statistic()).toMatchObject({
      ean_prop_events: "20",
      ean_prop_activities: "26",
      ean_prop_activities_feas: "18",
      ean_prop_activities_od_change: "1",
      ean_prop_change_od_max: "95",
      // (10 (5.5 + 2 + 5.5) + 4 (5.5 + 95 + 8)) / 42
      ean_time_average: "13.42857",
      ean_max_load_factor: "1.4",
    });
    expect(scratch.rows("statistic/Invalid-Loads.sta")).toEqual([["1", "14.0", "2"]]);
    await run("ean-evaluate", { ean_eval_extended: true });
    expect(scratch.has("statistic/Invalid-Loads.sta")).toBe(false);
  }));
