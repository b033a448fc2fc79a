import type { Targets } from "../core/target";

export const targets: Targets = {
  "vs-vehicle-schedules": {
    help: "assign the trips to vehicles",
    runs: { key: "vs_model", models: { IP: () => import("./ip/main") } },
  },
  "vs-vehicle-schedules-evaluate": {
    help: "feasibility, fleet size and cost of the vehicle schedule",
    runs: () => import("./evaluation/main"),
  },
};
