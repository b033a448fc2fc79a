import { withJunction } from "../../../testing/junction";

const ACTIVITIES = "timetabling/Activities-periodic.giv";
const changes = (scratch, file = ACTIVITIES) => scratch.rows(file).filter((row) => row[1] === "change");
const used = (rows) => rows.filter((row) => row[6] !== "0").map((row) => `${row[2]} to ${row[3]}: ${row[6]}`);

test("discarded changes come back, and passengers take the run that connects", () =>
  withJunction(async (scratch, run) => {
    await run("ean", { ean_discard_unused_change_activities: true });
    await run("ean-reroute-passengers");
    expect(changes(scratch)).toHaveLength(8);
    expect(used(changes(scratch))).toEqual(["6 to 17: 4"]);
    // Ten ride for 11 minutes; four ride for 5, change for 5 and ride for 7.
    expect(scratch.statistic()).toMatchObject({ tim_weighted_traveling_time: "178.0", tim_weighted_slack_time: "8.0" });
  }));

test("no change is added that the timetable would violate", () =>
  withJunction(async (scratch, run) => {
    scratch.write("basis/OD.giv", "1; 3; 10\n");
    await run("ean", { ean_discard_unused_change_activities: true });
    await run("ean-reroute-passengers tim-timetable-evaluate", { ean_default_maximal_change_time: 10 });
    expect(changes(scratch).map((row) => row[2])).toEqual(["6", "14", "20", "20"]);
    expect(scratch.statistic().tim_feasible).toBe("true");
  }));

test("with one run for all, LCM_SIMPLIFICATION finds the same short change", () =>
  withJunction(async (scratch, run) => {
    const times = [0, 5, 6, 11, 0, 5, 6, 11, 40, 47, 50, 57];
    scratch.write("timetabling/Timetable-periodic.tim", times.map((time, k) => `${k + 1}; ${time}\n`).join(""));
    await run("ean ean-reroute-passengers", {
      ean_construction_target_model_frequency: "FREQUENCY_AS_ATTRIBUTE",
      ean_construction_target_model_change: "LCM_SIMPLIFICATION",
    });
    expect(scratch.statistic().tim_weighted_traveling_time).toBe("178.0");
  }));

test("edits of a buffered EAN reach its twin without buffers", () =>
  withJunction(async (scratch, run) => {
    await run("ean ean-buffer-activities ean-add-simple-vs", { rob_buffer_generator: "proportional" });
    await run("ean-add-simple-vs", { vs_turn_over_time: 4, vs_maximum_buffer_time: 30 });
    const [buffered, relaxed] = ["buffered", "relaxed"].map((kind) =>
      scratch.rows(`timetabling/Activities-periodic-${kind}.giv`),
    );
    expect([buffered[0][4], relaxed[0][4]]).toEqual(["6", "5"]);
    for (const rows of [buffered, relaxed]) {
      const turns = rows.filter((row) => row[1] === "turnaround").map((row) => row.slice(2, 6).join(" "));
      expect(turns).toEqual(["4 9", "12 1", "8 13", "16 5", "18 19", "20 17"].map((ends) => `${ends} 4 64`));
    }
  }));
