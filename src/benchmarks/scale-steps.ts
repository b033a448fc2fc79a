import type { Overrides } from "../core/config/config";

/** The power of the number of stops with which a step's job grows. */
type Exponent = number;
const LINEAR = 1;
/** A path for each OD pair with demand. On a grid, its length grows with the side. */
const ROUTES = 1.5;
/** A search from every stop, or a row for every pair. */
const SQUARE = 2;
/** A path for every pair of stops. */
const PATHS = 2.5;
/** All simple paths. The step has to refuse. */
export const EXPLOSIVE = Infinity;

export type Step = readonly [target: string, job: Exponent, settings?: Overrides];

const each = (target: string, job: Exponent, key: string, ...models: string[]): Step[] =>
  models.map((model) => [target, job, { [key]: model }]);

/** Each part starts from a new town, and its steps build on each other. */
export const PARTS: Readonly<Record<string, readonly Step[]>> = {
  stops: [
    ["sl-stop-location", SQUARE, { sl_model: "greedy", sl_radius: 0.4 }],
    ["sl-evaluate", SQUARE, { sl_radius: 0.4 }],
    ["sl-stop-location", LINEAR, { sl_model: "all" }],
    ["ptn-preprocess-walking", LINEAR],
  ],
  demand: [
    ["ptn-evaluate", SQUARE],
    ["ptn-headways", LINEAR],
    ["ptn-directify", LINEAR],
    ["od-distribute-from-nodes", SQUARE],
    ["od-create", SQUARE, { sl_radius: 1 }],
    ["od-evaluate", SQUARE],
    ["od-fill-od", SQUARE],
  ],
  loads: each("ptn-regenerate-load", SQUARE, "load_generator_type", "REDUCTION", "REWARD"),
  lines: [
    ["ptn-regenerate-load", SQUARE, { load_generator_type: "SP" }],
    ["lpool-line-pool-evaluate", SQUARE],
    ["lc-line-concept-evaluate", SQUARE],
    ...each("lc-line-concept", LINEAR, "lc_model", "cost_greedy_1", "cost_greedy_2"),
    ...each("lpool-line-pool", SQUARE, "lpool_model", "center-periphery", "k_shortest_paths"),
    ...each("lpool-line-pool", SQUARE, "lpool_model", "restricted_line_duration", "tree_based"),
    ["lpool-line-pool", EXPLOSIVE, { lpool_model: "terminal-to-terminal" }],
    ["lpool-line-pool-cost", ROUTES],
    ["lpool-line-pool-draw", ROUTES],
  ],
  tariffs: [
    ["taf-tariff-reference-price-matrix", SQUARE, { taf_model: "beeline_distance" }],
    ["taf-tariff", SQUARE, { taf_model: "flat" }],
    ["taf-tariff-price-matrix", PATHS, { taf_model: "zone" }],
    ["taf-tariff-evaluate", SQUARE],
    ["taf-tariff-draw", SQUARE],
  ],
  plan: [
    ["ean", SQUARE],
    ["ean-evaluate", SQUARE],
    ...each("tim-timetable", LINEAR, "tim_model", "csp", "con_prop", "anneal", "MATCH"),
    ["tim-timetable", LINEAR, { tim_model: "ns_improve", tim_nws_limit: 100, tim_nws_seed: 1 }],
    ["tim-timetable-evaluate", SQUARE],
    ["ean-reroute-passengers", SQUARE],
    ["ptn-regenerate-load", LINEAR, { load_generator_model: "LOAD_FROM_EAN" }],
    ["ro-rollout", SQUARE, { rollout_passenger_paths: true }],
    ["ro-rollout", LINEAR],
    ["ro-trips", LINEAR],
    ["ro-trips-evaluate", LINEAR],
    ...each("vs-vehicle-schedules", SQUARE, "vs_model", "SIMPLE", "MDM1", "IP"),
    ["vs-vehicle-schedules-evaluate", SQUARE],
    ["vs-add-circulations-to-ean", SQUARE],
    ["dm-delays", LINEAR, { delays_generator: "uniform_background_noise", delays_max_delay: 90 }],
    ["dm-disposition-timetable", LINEAR, { DM_method: "online-dm" }],
    ...each(
      "dm-delays",
      LINEAR,
      "delays_generator",
      "events_in_station",
      "activities_on_track",
      "uniform_distribution",
    ),
    ...each("dm-disposition-timetable", LINEAR, "DM_method", "PRIOREPAIR", "propagate"),
    ["dm-disposition-timetable-evaluate", LINEAR],
    ["dm-robustness-check", LINEAR, { DM_method: "propagate" }],
    ["check", SQUARE],
    ["report", SQUARE],
    ...[
      ...["mapgui", "ptn-draw", "od-draw", "ptn-load-draw", "lc-line-concept-draw", "tim-timetable-draw"],
      ...["dm-disposition-timetable-draw", "dm-disposition-timetable-animation"],
      ...["gtfs-export", "tim-transform-to-visum", "timpasslib-export"],
    ].map((target): Step => [target, LINEAR]),
    // The passengers of the key features must be able to cross the large town within the rollout.
    ["ro-rollout", LINEAR, { DM_latest_time: 72_000 }],
    ["int-rob-ml-key-features", SQUARE],
    ...["timpasslib-import", "ean-buffer-activities", "ean-add-simple-vs"].map((target): Step => [target, LINEAR]),
  ],
};
