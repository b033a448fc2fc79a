// The small datasets on which the cases of target-cases.ts start.
import type { Overrides } from "../core/config/config";

export interface Start {
  /** A packaged dataset. */
  readonly from: string;
  readonly files?: Readonly<Record<string, string>>;
  /** They hold for the targets below, and for every case that starts here. */
  readonly settings?: Overrides;
  readonly targets?: readonly string[];
}

const SECONDS = 0.3;
const LIMITED = ["sl", "lc", "tim", "taf", "DM", "tim_pass", "tim_veh", "lin_tim_pass", "lin_tim_pass_veh"];

/** Limits and seeds for all cases. */
export const QUICK: Overrides = {
  ...Object.fromEntries([...LIMITED, "tim_veh_to_lin"].map((stage) => [`${stage}_timelimit`, SECONDS])),
  tim_threads: 1,
  int_threads: 1,
  tim_cp_seed: 1,
  tim_nws_seed: 1,
  rob_buffer_seed: 1,
  delays_seed: 1,
  delays_count: 3,
  DM_latest_time: 36000,
  delays_max_time: 36000,
  rollout_whole_trips: true,
  rollout_passenger_paths: true,
  dm_robustness_iterations: 1,
  dm_robustness_treeOnTrack_binomial: 0.05,
  plot_delays_number_of_simulations: 1,
  plot_delays_number_of_steps_in_animation: 2,
  draw_ean_max_runs: 2,
  rob_max_iteration: 2,
  rob_simulation_scenarios: 2,
};

// A bus (B) shuttles between 1 and 2, and a tram (T) between 2 and 3.
const VISUM_STUDY = String.raw`$NETWORK:SCENARIO_NAME;LINTIM_PERIOD_LENGTH;LINTIM_TIME_UNITS_PER_MINUTE;LINTIM_BASE_UNIT_FOR_HEADWAY;LINTIM_DEFDWELLTIME;LINTIM_MIN_TRANSFERTIME;LINTIM_PREPREPTIME;LINTIM_POSTPREPTIME;LINTIM_TRANSFER_UTILITY;LINTIM_WALKTIME_UTILITY;LINTIM_TSYS_FOR_ADAPTING
Shuttles;60;1;1;1;3;2;2;5;2;B
$VEHUNIT:TSYSSET;TOTALCAP;COSTRATEVEHUNIT;COSTRATEHOURSERVICE;COSTRATEHOUREMPTY;COSTRATEKMSERVICE;COSTRATEKMEMPTY
B;70;100;25;25;1;1
T;150;300;40;40;2;2
$NODE:NO;XCOORD;YCOORD
1;0;0
2;2;0
3;2;3
$ZONE:NO;XCOORD;YCOORD
9;1;1
$STOPPOINT:NO;NODENO;DEFDWELLTIME;IS_TERMINAL;IS_TRANSFER
1;1;60s;1;0
2;2;60s;1;1
3;3;60s;1;0
$LINK:FROMNODENO;TONODENO;LENGTH;TSYSSET;T_PUTSYS(B);T_PUTSYS(T);T_PUTSYS(WALK);INTERNAL_VOL
1;2;2km;B;240s;;;0
2;3;3km;B,T;300s;300s;;0
$TURN:FROMNODENO;VIANODENO;TONODENO;ABBIEGEVERBOT_TRAM
1;2;3;1
$ODPAIR:FROMZONENO;TOZONENO;DEMAND
2;1;4
$LINE:NAME;TSYSCODE
tram;T
$LINEROUTE:LINENAME;NAME
tram;north
tram;south
$LINEROUTEITEM:LINENAME;LINEROUTENAME;DIRECTIONCODE;INDEX;NODENO
tram;north;>;1;2
tram;north;>;2;3
tram;south;<;1;3
tram;south;<;2;2
$TIMEPROFILEITEM:LINENAME;LINEROUTENAME;DIRECTIONCODE;TIMEPROFILENAME;ARR;DEP
tram;north;>;day;00:00:00;00:00:00
tram;north;>;day;00:05:00;00:05:00
tram;south;<;day;00:00:00;00:00:00
tram;south;<;day;00:05:00;00:05:00
$VEHJOURNEY:LINENAME;LINEROUTENAME;DIRECTIONCODE;TIMEPROFILENAME;DEP
tram;north;>;day;08:07:00
tram;south;<;day;08:22:00
$VEHJOURNEYITEM:LINENAME;DIRECTIONCODE;VEHJOURNEYNO;INDEX;TIMEPROFILEITEM\LINEROUTEITEM\STOPPOINT\NO;ARR;DEP
bus;>;1;1;1;;08:00:00
bus;>;1;2;2;08:04:00;
bus;<;2;1;2;;08:30:00
bus;<;2;2;1;08:34:00;
`;

const VISUM_FILES = [
  ...["config", "vehicle_attributes", "infrastructure", "walk", "od", "additional_edges", "restricted_turns"],
  ...["timetable", "fixed_lines", "fixed_times"],
];

function visum(targets: readonly string[], settings: Overrides = {}): Start {
  return {
    from: "template",
    files: { "study.net": VISUM_STUDY },
    settings: {
      ...Object.fromEntries(VISUM_FILES.map((name) => [`filename_visum_${name}_file`, "study.net"])),
      ean_construction_skip_passenger_distribution: true,
      ...settings,
    },
    targets: ["ptn-read-infrastructure-from-visum", "ptn-read-ptn-from-visum", ...targets],
  };
}

const TIMETABLED = ["lc-line-concept", "ean", "tim-timetable"];
const SCHEDULED = [...TIMETABLED, "ro-rollout", "ro-trips", "vs-vehicle-schedules"];

export const STARTS = {
  empty: { from: "template", files: { "pesp.txt": "1; 1; 2; 5; 10; 3\n2; 2; 1; 40; 55; 1\n" } },
  toy: {
    from: "toy",
    files: {
      "basis/Terminals.giv": "1\n2\n3\n4\n5\n6\n7\n",
      "basis/Study.cnf": "targets; lc-line-concept, lc-line-concept-evaluate\nlc_model; cost_greedy_1, cost_greedy_2\n",
    },
  },
  timetabled: { from: "toy", targets: TIMETABLED },
  operated: {
    from: "toy",
    targets: [
      ...[...SCHEDULED, "dm-delays", "dm-disposition-timetable", "tim-timetable-evaluate"],
      ...["taf-tariff-reference-price-matrix", "taf-tariff-price-matrix", "timpasslib-export"],
    ],
  },
  circulating: {
    from: "toy",
    settings: { DM_latest_time: 43200 },
    targets: [...SCHEDULED, "vs-add-circulations-to-ean"],
  },
  // The eigenmodel step needs frequencies of at most 1.
  hourly: {
    from: "toy",
    settings: { DM_latest_time_EM: 36000 },
    targets: ["int-lin-tim-pass", "ro-rollout", "ro-trips", "vs-vehicle-schedules"],
  },
  region: { from: "region", files: { "basis/OD.giv": "1; 2; 1\n" } },
  stops: { from: "region", settings: { sl_model: "greedy" }, targets: ["sl-stop-location"] },
  nodeStops: { from: "region", settings: { sl_model: "all" }, targets: ["sl-stop-location"] },
  visum: visum([]),
  visumBus: visum(["lc-read-stops-and-lines-from-visum", "ean"]),
  visumTram: visum(["lc-read-fixed-lines-from-visum", "ean"], { default_lines_file: "line-planning/Fixed-Lines.lin" }),
} satisfies Record<string, Start>;

export type StartName = keyof typeof STARTS;
