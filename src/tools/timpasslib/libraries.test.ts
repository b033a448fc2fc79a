import fs from "node:fs";
import path from "node:path";
import { runnerFor, withJunction } from "../../testing/junction";
import { hasReference, referencePath } from "../../testing/reference";
import { type Scratch, withScratch } from "../../testing/scratch";

const FILES = ["Config", "Events", "Activities", "OD", "Timetable"].map((name) => `timpasslib/${name}.csv`);
const withTimetable = { timpasslib_import_timetable: true, timpasslib_export_timetable: true };

/** Imports an instance into the template, exports it again and compares. */
function roundTrip(folder: string, check: (scratch: Scratch) => void = () => undefined) {
  return withScratch("template", async (scratch) => {
    for (const file of FILES) scratch.write(file, fs.readFileSync(path.join(folder, path.basename(file))));
    const original = FILES.map((file) => scratch.rows(file).join("\n"));
    const run = runnerFor(scratch);
    await run("timpasslib-import", withTimetable);
    fs.rmSync(scratch.path("timpasslib"), { recursive: true });
    await run("timpasslib-export tim-timetable-evaluate", withTimetable);
    expect(FILES.map((file) => scratch.rows(file).join("\n"))).toEqual(original);
    expect(scratch.statistic().tim_feasible).toBe("true");
    check(scratch);
  });
}

test("an export can be imported, gives back network and lines, and exports as the same instance", () =>
  withJunction(async (source, run) => {
    await run("ean timpasslib-export", { ...withTimetable, ean_change_penalty: 7 });
    await roundTrip(source.path("timpasslib"), (copy) => {
      const withoutLength = (scratch) => scratch.rows("basis/Edge.giv").map((row) => row.toSpliced(3, 1));
      expect(withoutLength(copy)).toEqual(withoutLength(source));
      expect(copy.rows("line-planning/Line-Concept.lin")).toEqual(source.rows("line-planning/Line-Concept.lin"));
      expect(copy.statistic()).toMatchObject({
        n_lines: "2",
        n_activities_fixed: "4",
        n_activities_free: "8",
        n_activities_restricted: "14",
        od_prop_overall_sum: "14",
      });
    });
  }));

test("an activity at an unknown event is located, and nothing is imported", () =>
  withJunction(async (scratch, run) => {
    await run("ean timpasslib-export");
    scratch.write("timpasslib/Activities.csv", "1; drive; 1; 2; 5; 6\n2; wait; 2; 77; 1; 3\n");
    await expect(run("timpasslib-import")).rejects.toThrow("77 does not exist. (timpasslib/Activities.csv, line 2)");
    expect(scratch.has("basis/Pool.giv")).toBe(false);
  }));

test("a timetable of an earlier EAN is not exported", () =>
  withJunction(async (scratch, run) => {
    await run("ean", { ean_default_minimal_waiting_time: 2 });
    await expect(run("timpasslib-export", withTimetable)).rejects.toThrow(/D15: The timetable does not fit the EAN/);
    expect(scratch.has("timpasslib")).toBe(false);
  }));

(hasReference ? describe : describe.skip)("TimPassLib's instances", () => {
  test.each(["toy_2", "grid", "Erding_NDP_S020", "Schweiz_Fernverkehr"])("%s survives the round trip", (name) =>
    roundTrip(referencePath("benchmarks/timpasslib", name)),
  );
});

describe("a PESPlib instance", () => {
  const rows = "1; 7; 3; 5; 8; 10\n2; 3; 7; 2; 30; 1\n";
  const importing = (content, check) =>
    withScratch("template", (scratch) => {
      scratch.write("tiny.txt", content).write("timetabling/Timetable-periodic.tim", "3; 6\n7; 0\n");
      const run = runnerFor(scratch)("pesplib-import tim-timetable-evaluate", {
        filename_pesplib_instance: "tiny.txt",
      });
      return check(run, scratch);
    });

  test.each([
    ["takes its period from the size line", `2 2 20\n${rows}`, { tim_feasible: "true", tim_obj_ptt1: "74" }],
    ["keeps the dataset's period without one", `# a comment\n${rows}`, { tim_feasible: "false", tim_obj_ptt1: "114" }],
  ])("%s", (_, content, statistic) =>
    importing(content, async (run, scratch) => {
      await run;
      expect(scratch.statistic()).toMatchObject(statistic);
    }),
  );

  test.each([
    [`3 2 20\n${rows}`, "it announces 3 activities and lists 2"],
    [`3 2 20\n${rows}3; 7; 3; x; 8; 10\n`, "entry in line 4 is x"],
  ])("is refused if damaged (%#)", (content, message) =>
    importing(content, (run) => expect(run).rejects.toThrow(message)),
  );
});
