import { filesUnder } from "../../core/packaged-datasets";
import { withScratch } from "../../testing/scratch";
import { rebuildable } from "./clean-src/build";
import clean from "./clean/main";
import clone from "./clone/main";

test("clean deletes results, and keeps inputs, timetable and statistic", () =>
  withScratch("toy", async (scratch) => {
    const kept = [
      ...["basis/notes.log", "line-planning/Fixed-Lines.lin", "timetabling/Timetable-periodic.tim"],
      ...["statistic/statistic.sta", "vehicle-scheduling/Vehicle_Schedules.vs"],
    ];
    for (const file of kept) scratch.write(file, "");
    const before = filesUnder(scratch.folder);
    const results = [
      ...["run.log", "cost.lp", "gtfs/stops.txt", "line-planning/Line-Concept.lin", "timetabling/Events-periodic.giv"],
      ...["graphics/ptn.png", "delay-management/Trips.giv", "delay-management/Timetable-expanded.tim"],
    ];
    for (const file of results) scratch.write(file, "");
    await clean.run(scratch.open());
    expect(filesUnder(scratch.folder)).toEqual(before);
  }));

test("clean-src takes the build of a checkout, but not of an installed package", () =>
  withScratch("template", (scratch) => {
    scratch.write("dist/targets.mk", "");
    expect(rebuildable(scratch.folder)).toEqual([]);
    scratch.write("tsconfig.json", "{}");
    expect(rebuildable(scratch.folder)).toEqual([scratch.path("dist")]);
  }));

test("clone copies every file, also a second time", () =>
  withScratch("toy", async (scratch) => {
    await clone.run(scratch.open());
    scratch.write("basis/OD.giv", "1; 2; 3\n");
    await clone.run(scratch.open());
    expect(filesUnder(`${scratch.folder}.clone`)).toEqual(filesUnder(scratch.folder));
    expect(scratch.read("../scratch.clone/basis/OD.giv")).toBe("1; 2; 3\n");
  }));
