import type { Targets } from "../../core/target";

export const targets: Targets = {
  "ro-trips": { help: "list the vehicle trips of the rolled-out timetable", runs: () => import("./trips/main") },
  "ro-trips-evaluate": { help: "check and count the trips", runs: () => import("./evaluation/main") },
};
