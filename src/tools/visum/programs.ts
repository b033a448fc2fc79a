import type { Targets } from "../../core/target";

export const targets: Targets = {
  "config-fill-config-from-visum": {
    help: "copy a Visum study's settings and cost rates into Config.cnf",
    runs: () => import("./config/main"),
  },
  "ptn-read-infrastructure-from-visum": {
    help: "read nodes, infrastructure edges and walking edges from Visum",
    runs: () => import("./infrastructure/main"),
  },
  "ptn-read-restricted-turns-from-visum": {
    help: "read banned turns from Visum",
    runs: () => import("./restricted-turns/main"),
  },
  "ptn-read-ptn-from-visum": {
    help: "read stops and edges from Visum",
    runs: () => import("./ptn/main"),
  },
  "ptn-find-terminals-and-change-stations-from-visum": {
    help: "read terminals and change stations from Visum",
    runs: () => import("./terminals/main"),
  },
  "ptn-read-system-routes-from-visum": {
    help: "turn Visum's system routes into a PTN with dwell limits and extra loads",
    runs: () => import("./system-routes/main"),
  },
  "od-read-stop-od-from-visum": {
    help: "read the demand between stops from Visum",
    runs: () => import("./stop-od/main"),
  },
  "od-read-node-od-from-visum": {
    help: "read the demand between nodes from Visum",
    runs: () => import("./node-od/main"),
  },
  "lc-read-stops-and-lines-from-visum": {
    help: "build the PTN and the line concept from Visum's journeys",
    runs: () => import("./stops-and-lines/main"),
  },
  "lc-read-fixed-lines-from-visum": {
    help: "add the lines of other transport systems to the pool, as fixed lines",
    runs: () => import("./fixed-lines/main"),
  },
  "tim-read-fixed-times-from-visum": {
    help: "read the event times of the fixed lines from Visum",
    runs: () => import("./fixed-times/main"),
  },
  "tim-read-timetable-from-visum": {
    help: "read the periodic timetable from Visum's journeys",
    runs: () => import("./timetable/main"),
  },
  "tim-transform-to-visum": {
    help: "write the periodic timetable stop by stop, for Visum",
    runs: () => import("./export/main"),
  },
};
