import type { Targets } from "../core/target";

export const targets: Targets = {
  "int-tim-pass": {
    help: "plan the timetable and the passengers' paths together",
    runs: () => import("./tim_pass/main"),
  },
  "int-tim-veh": {
    help: "plan the timetable and the vehicles together",
    runs: () => import("./tim_veh/main"),
  },
  "int-lin-tim-pass": {
    help: "plan lines, timetable and passengers' paths together",
    runs: () => import("./lin_tim_pass/main"),
  },
  "int-lin-tim-pass-veh": {
    help: "plan lines, timetable, passengers' paths and vehicles together",
    runs: () => import("./lin_tim_pass_veh/main"),
  },
  "em-lin-veh-to-tim": {
    help: "a new timetable for the lines and vehicle tours as they are",
    runs: () => import("./eigenmodel/lin_veh_to_tim/main"),
  },
};
