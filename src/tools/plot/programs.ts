import type { Targets } from "../../core/target";

export const targets: Targets = {
  "ptn-draw": { help: "draw the stops and edges", runs: () => import("./ptn/main") },
  "od-draw": { help: "draw the demand, as desire lines or as a heatmap", runs: () => import("./od/main") },
  "ptn-load-draw": { help: "draw the passengers on each edge", runs: () => import("./load/main") },
  "lpool-line-pool-draw": { help: "draw the lines of the pool", runs: () => import("./line-pool/main") },
  "lc-line-concept-draw": { help: "draw the operated lines", runs: () => import("./line-concept/main") },
  "tim-timetable-draw": { help: "draw the periodic EAN with its times", runs: () => import("./timetable/main") },
  "dm-disposition-timetable-draw": {
    help: "draw the rolled-out EAN with its delays",
    runs: () => import("./disposition/main"),
  },
  "dm-disposition-timetable-animation": {
    help: "show how delays move through the network",
    runs: () => import("./delay-animation/main"),
  },
  "taf-tariff-draw": { help: "draw prices as a heatmap, and zones on a map", runs: () => import("./tariff/main") },
};
