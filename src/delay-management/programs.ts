import type { Targets } from "../core/target";

const generators = {
  key: "delays_generator",
  models: {
    uniform_distribution: () => import("./delays/uniform-distribution/main"),
    events_in_station: () => import("./delays/events-in-station/main"),
    activities_on_track: () => import("./delays/activities-on-track/main"),
    uniform_background_noise: () => import("./delays/uniform-background-noise/main"),
  },
};

const methods = {
  key: "DM_method",
  models: {
    "best-of-all": () => import("./best-of-all/main"),
    propagate: () => import("./propagate/main"),
    DM1: () => import("./dm1/main"),
    DM2: () => import("./dm2/main"),
    // Every integer program here is preprocessed.
    "DM2-pre": () => import("./dm2/main"),
    FSFS: () => import("./fsfs/main"),
    FRFS: () => import("./frfs/main"),
    EARLYFIX: () => import("./earlyfix/main"),
    PRIORITY: () => import("./priority/main"),
    PRIOREPAIR: () => import("./priorepair/main"),
    PASSENGERFIX: () => import("./passengerfix/main"),
    PASSENGERPRIOFIX: () => import("./passengerpriofix/main"),
    FIXFSFS: () => import("./fixfsfs/main"),
    FIXFRFS: () => import("./fixfrfs/main"),
    "online-dm": () => import("./online/main"),
  },
};

export const targets: Targets = {
  "dm-delays": { help: "generate source delays", runs: generators },
  "dm-disposition-timetable": {
    help: "decide which connections to hold, and compute the delayed timetable",
    runs: methods,
  },
  "dm-disposition-timetable-evaluate": {
    help: "feasibility, missed changes and delays of the disposition timetable",
    runs: () => import("./evaluation/main"),
  },
  "dm-disposition-timetable-batch-evaluate": {
    help: "generate, solve and evaluate many delay scenarios",
    runs: async () => ({
      default: (await import("./simulation/batch-evaluation")).batchEvaluation(generators, methods),
    }),
  },
  "dm-robustness-check": {
    help: "the passengers' travel time under random delays on all drives",
    runs: async () => ({ default: (await import("./simulation/robustness-check")).robustnessCheck(methods) }),
  },
};
