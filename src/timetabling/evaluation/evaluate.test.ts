import { withJunction } from "../../testing/junction";

test("the extended evaluation weights slack by passengers and finds crowding", () =>
  withJunction(async (scratch, run) => {
    await run("ean ean-reroute-passengers");
    await run("tim-timetable-evaluate", { tim_eval_extended: true, gen_passengers_per_vehicle: 3 });
    expect(scratch.statistic()).toMatchObject({
      tim_obj_ptt1: "178",
      tim_time_average: "12.71",
      tim_perceived_time_average: "14.14",
      tim_obj_slack_drive_average: "0",
      tim_obj_slack_change_average: "2",
      tim_prop_changes_od_min: "5",
      tim_number_of_transfers: "4",
      // All but the 20 minutes of changing are crowded.
      tim_overcrowded_time_average: "11.29",
    });
  }));

test("the capacitated routing fills a vehicle, names it when it overflows, and may pool places", () =>
  withJunction(async (scratch, run) => {
    scratch.write("basis/OD.giv", "1; 4; 4\n3; 4; 1\n2; 3; 1\n");
    await run("ean");
    await run("tim-timetable-evaluate", { tim_cap_eval: true, gen_passengers_per_vehicle: 5 });
    expect(scratch.statistic()).toMatchObject({
      tim_capacitated_travel_time: "90",
      tim_capacitated_perceived_travel_time: "115",
      tim_capacitated_max_load: "1",
    });
    await expect(run("tim-timetable-evaluate", { tim_cap_eval: true, gen_passengers_per_vehicle: 3 })).rejects.toThrow(
      "at least 2 places are missing. The bottlenecks are drive activity 17.",
    );
    const pooled = { tim_cap_eval_accumulate_on_links: true, tim_cap_eval_tt: false, tim_cap_eval_integer_flow: true };
    await run("tim-timetable-evaluate", { tim_cap_eval: true, gen_passengers_per_vehicle: 4, ...pooled });
    expect(scratch.statistic()).toMatchObject({ tim_capacitated_travel_time: "80", tim_capacitated_max_load: "1.25" });
  }));

test("walkers wait for the run that connects, unless waiting costs as much as changing", () =>
  withJunction(async (scratch, run) => {
    scratch
      .write("basis/Edge-Walking.giv", "1; 1; 10; 2\n2; 4; 40; 1\n")
      .write("basis/OD-Node.giv", "1; 4; 6\n1; 7; 9\n");
    const walking = { tim_eval_walking: true, tim_eval_extended: true };
    await run("ean tim-timetable-evaluate", { ...walking, gen_adaption_utility: 0.5 });
    expect(scratch.statistic()).toMatchObject({
      tim_walk_perceived_time_average: "22",
      tim_walk_walking_time_average: "3",
      tim_walk_adaption_average: "15",
      tim_walk_perceived_time_average_with_walking_and_adaption: "34",
    });
    const rows = scratch.rows("timetabling/perceived-travel-time-walking.tim");
    expect(rows.map(String)).toEqual(["1,4,1,4,3,26.5", "1,4,1,4,3,41.5"]);

    await run("ean", { ean_discard_unused_change_activities: true });
    await run("tim-timetable-evaluate", { ...walking, gen_adaption_utility: 1, gen_walking_routing_add_changes: true });
    expect(scratch.statistic()).toMatchObject({
      tim_walk_perceived_time_average: "37",
      tim_walk_adaption_average: "0",
    });
  }));

test("the aperiodic evaluation sums over the expanded EAN", () =>
  withJunction(async (scratch, run) => {
    const events = ["1; 1; departure; 0; 0; 1", "2; 2; arrival; 360; 0; 2", "3; 17; departure; 900; 0; 2"];
    const activities = ["1; 1; drive; 1; 2; 300; 360; 10", "2; 19; change; 2; 3; 180; 3720; 4"];
    scratch.write("delay-management/Events-expanded.giv", events.join("\n"));
    scratch.write("delay-management/Activities-expanded.giv", activities.join("\n"));
    await run("tim-timetable-evaluate", { tim_concept: "aperiodic" });
    expect(scratch.statistic()).toMatchObject({
      tim_nonperiodic_weighted_time: "5760",
      tim_nonperiodic_weighted_total_slack: "2040",
      tim_nonperiodic_weighted_nice_slack: "600",
      tim_nonperiodic_weighted_changing_slack: "1440",
    });
  }));
