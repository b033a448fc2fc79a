import { runJobs } from "../../testing/run-jobs";
import { withScratch } from "../../testing/scratch";

const NAME = "Große Mühle à Köln";

test("a name from a Windows-1252 file keeps its accents in every output that has it, without a warning", () =>
  withScratch("toy", (scratch) => {
    scratch.write(
      "basis/Stop.giv",
      Buffer.from(scratch.read("basis/Stop.giv").replace(/^3;[^;]*;[^;]*/m, `3; ${NAME}; ${NAME}`), "latin1"),
    );
    const targets = ["plan", "gtfs-export", "mapgui", "ptn-draw", "ptn-draw-interactive", "ptn-directify"];
    const outcomes = runJobs(targets.map((target) => ({ folder: scratch.folder, target, settings: {} })));
    expect(outcomes.filter(({ output, error }) => error ?? output.includes("misread"))).toEqual([]);
    const pictures = ["report.html", "map.html", "ptn-graph.svg", "ptn-graph.dot", "ptn-interactive.html"];
    const outputs = [
      "gtfs/stops.txt",
      "../scratch.directed/basis/Stop.giv",
      ...pictures.map((file) => `graphics/${file}`),
    ];
    expect(outputs.filter((file) => !scratch.read(file).includes(NAME))).toEqual([]);
  }));
