import { withJunction } from "../../../testing/junction";

const ACTIVITIES = "timetabling/Activities-periodic.giv";
const DURATIONS = "timetabling/Initial-duration-assumption-periodic.giv";

const ofType = (scratch, type) => scratch.rows(ACTIVITIES).filter((row) => row[1] === type);
const boundsOf = (scratch, type) => [...new Set(ofType(scratch, type).map((row) => `${row[4]}..${row[5]}`))];

test("each station limit falls back on its default by itself, and contradictory ones are located", () =>
  withJunction(async (scratch, run) => {
    scratch.write("basis/Station-Limits.giv", "2; 2; -1; -1; 20\n");
    await run("ean", { ean_individual_station_limits: true });
    expect([boundsOf(scratch, "wait"), boundsOf(scratch, "change")]).toEqual([["2..3"], ["3..20"]]);

    scratch.write("basis/Station-Limits.giv", "1; 1; 1; 1; 1\n2; 4; -1; -1; -1\n");
    await expect(run("ean", { ean_individual_station_limits: true })).rejects.toThrow(
      "waiting time at stop 2 cannot lie between 4 and 3. (basis/Station-Limits.giv, line 2)",
    );
  }));

test("walking links stops within reach, and both must be change stations", () =>
  withJunction(async (scratch, run) => {
    scratch.write("basis/Edge-Walking.giv", "1; 30; 99; 1.5\n2; 99; 40; 1\n3; 10; 30; 9\n");
    await run("ean", { ean_use_walking: true });
    expect(boundsOf(scratch, "change")).toEqual(["3..62", "9..68", "11.5..70.5", "2.5..61.5"]);
    await run("ean", { ean_use_walking: true, sl_max_walking_time: 9 });
    expect(boundsOf(scratch, "change")).toEqual(["3..62", "9..68", "2.5..61.5"]);

    scratch.write("basis/Change-Stations.giv", "1\n3\n");
    const restricted = { ean_use_walking: true, ean_respect_change_stations: true };
    await expect(run("ean", restricted)).rejects.toThrow("Node 1 is not connected to node 4");
    await run("ean", { ...restricted, ean_construction_skip_passenger_distribution: true });
    expect(boundsOf(scratch, "change")).toEqual(["9..68"]);
    expect(scratch.rows(ACTIVITIES).every((row) => row[6] === "0")).toBe(true);
  }));

test("dumped durations can be edited to steer the routing", () =>
  withJunction(async (scratch, run) => {
    await run("ean", { ean_dump_initial_duration_assumption: true });
    const dumped = Object.fromEntries(scratch.rows(DURATIONS));
    const usedChange = () => ofType(scratch, "change").find((row) => row[6] === "4")[0];
    const first = usedChange();
    expect([dumped[1], dumped[2], dumped[first]]).toEqual(["5.5", "2", "95"]);

    const semi = { ean_initial_duration_assumption_model: "SEMI_AUTOMATIC" };
    scratch.write(DURATIONS, `${first}; 96\n`);
    await run("ean", semi);
    expect(usedChange()).not.toBe(first);
    scratch.write(DURATIONS, "1; 3\n999; 1\n");
    await expect(run("ean", semi)).rejects.toThrow(`Activity with index 999 not found. (${DURATIONS}, line 2)`);
  }));

test("debug paths use the ids that remain after discarding changes", () =>
  withJunction(async (scratch, run) => {
    await run("ean", {
      debug_paths_in_ean: true,
      debug_paths_in_ptn: true,
      ean_discard_unused_change_activities: true,
    });
    expect(scratch.rows("Debug/ODLinkPaths.dbg").map(String)).toEqual(["1,3,10,1,2", "1,4,4,1,3"]);
    const typeOf = Object.fromEntries(scratch.rows(ACTIVITIES));
    const paths = scratch.rows("Debug/ODActivityPaths.dbg").map((row) => row[3].split(",").map((id) => typeOf[id]));
    expect(paths.map(String)).toEqual(["drive,wait,drive", "drive,change,drive"]);
    expect(ofType(scratch, "change")).toHaveLength(1);
  }));
