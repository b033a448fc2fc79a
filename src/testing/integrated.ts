// A tiny network, and the objectives of the integrated models on it by enumeration. It shares no code with them.
//
//   1 --> 2 --> 3      line 1: 1 2 3
//   ^     |     |      line 2: 2 4
//   +---- 4 <---+      line 3: 3 4 1
import { minOf, range, sumOf } from "../core/collections";
import type { Overrides } from "../core/config/config";
import { Scratch } from "./scratch";

export const PERIOD = 6;
/** From, to, kilometres, least and most minutes. */
const EDGES = [
  [1, 2, 2, 1, 2],
  [2, 3, 1, 2, 2],
  [2, 4, 3, 3, 3],
  [3, 4, 1, 1, 1],
  [4, 1, 2, 2, 2],
];
const LINES = [
  { stops: [1, 2, 3], cost: 4 },
  { stops: [2, 4], cost: 3 },
  { stops: [3, 4, 1], cost: 5 },
];
/** From, to, passengers per period. */
const DEMAND = [
  [1, 4, 6],
  [2, 1, 4],
  [4, 3, 2],
  [2, 4, 2],
];
const [WAIT, LEAST_CHANGE, PENALTY] = [[0, 1], 1, 2];
const COSTS = { vehicle: 30, fullMinute: 1, fullKilometre: 0.5, emptyMinute: 2, emptyKilometre: 1.5 };

export interface Rules {
  readonly slices: number;
  readonly mostChange: number;
  readonly changeFactor: number;
  readonly periods: number;
  readonly turnover: number;
  readonly depot: number;
  readonly emptyTrips: boolean;
}

export const RULES: Rules = {
  slices: 1,
  mostChange: 6,
  changeFactor: 0,
  periods: 2,
  turnover: 1,
  depot: -1,
  emptyTrips: true,
};

/** The times of a run's departures and arrivals in turn, the first within the period. */
export interface TimedRun {
  readonly line: number;
  readonly times: readonly number[];
}

const stopsOf = (line: number): number[] => LINES[line - 1].stops;
const edgeAt = (stops: number[], k: number): number =>
  EDGES.findIndex(([from, to]) => from === stops[k] && to === stops[k + 1]);
const edgesOf = (line: number): number[] => range(stopsOf(line).length - 1).map((k) => edgeAt(stopsOf(line), k));
const kilometresOf = (line: number): number => sumOf(edgesOf(line), (edge) => EDGES[edge][2]);
const lastOf = (values: readonly number[]): number => values[values.length - 1];

/** @param units time units per minute */
export function tinyDataset(rules: Rules, settings: Overrides = {}, units = 1): Scratch {
  const text = (rows: (string | number | boolean)[][]): string => rows.map((row) => `${row.join("; ")}\n`).join("");
  const lineRows = LINES.flatMap((_, l) => edgesOf(l + 1).map((edge, k) => [l + 1, k + 1, edge + 1]));
  const config = {
    ptn_is_undirected: false,
    gen_conversion_length: 1,
    time_units_per_minute: units,
    period_length: units * PERIOD,
    ean_default_minimal_waiting_time: units * WAIT[0],
    ean_default_maximal_waiting_time: units * WAIT[1],
    ean_default_minimal_change_time: units * LEAST_CHANGE,
    ean_default_maximal_change_time: units * (rules.mostChange + 1) - 1,
    ean_change_penalty: units * PENALTY,
    vs_turn_over_time: units * rules.turnover,
    vs_depot_index: rules.depot,
    vs_vehicle_costs: COSTS.vehicle,
    vs_eval_cost_factor_full_trips_duration: 60 * COSTS.fullMinute,
    vs_eval_cost_factor_full_trips_length: COSTS.fullKilometre,
    vs_eval_cost_factor_empty_trips_duration: 60 * COSTS.emptyMinute,
    vs_eval_cost_factor_empty_trips_length: COSTS.emptyKilometre,
    int_threads: 1,
    int_time_slices: rules.slices,
    int_factor_transfer_time: rules.changeFactor,
    int_number_of_periods: rules.periods,
    tim_veh_allow_empty_trips: rules.emptyTrips,
    lin_tim_pass_veh_allow_empty_trips: rules.emptyTrips,
    ...settings,
  };
  return new Scratch()
    .write("basis/Private-Config.cnf", text(Object.entries(config)))
    .write("basis/Stop.giv", text([1, 2, 3, 4].map((id) => [id, id, id, id, 0])))
    .write("basis/Edge.giv", text(EDGES.map(([a, b, km, l, u], k) => [k + 1, a, b, km, units * l, units * u])))
    .write("basis/Load.giv", text(EDGES.map((_, k) => [k + 1, 0, 1, 2])))
    .write("basis/OD.giv", text(DEMAND.map(([from, to, passengers]) => [from, to, (passengers * 60) / PERIOD])))
    .write("basis/Pool.giv", text(lineRows))
    .write("basis/Pool-Cost.giv", text(LINES.map(({ cost }, l) => [l + 1, kilometresOf(l + 1), cost])))
    .write("line-planning/Line-Concept.lin", text(lineRows.map((row) => [...row, 1])));
}

/** Every timetable of every concept in which each line has one of these frequencies. */
export function allPlans(frequencies: readonly number[]): TimedRun[][] {
  let plans: TimedRun[][] = [[]];
  for (const line of [1, 2, 3]) {
    const bounds = edgesOf(line).flatMap((edge) => [WAIT, EDGES[edge].slice(3)]);
    let timings = range(PERIOD).map((start) => [start]);
    for (const [least, most] of bounds.slice(1)) {
      timings = timings.flatMap((times) => range(most - least + 1).map((k) => [...times, lastOf(times) + least + k]));
    }
    const repeated = (times: number[], frequency: number): TimedRun[] =>
      range(frequency).map((k) => {
        const start = (times[0] + (k * PERIOD) / frequency) % PERIOD;
        return { line, times: times.map((time) => time - times[0] + start) };
      });
    const choices = frequencies.flatMap((f) => (f === 0 ? [[]] : timings.map((times) => repeated(times, f))));
    plans = plans.flatMap((plan) => choices.map((runs) => [...plan, ...runs]));
  }
  return plans;
}

export function lineCost(runs: readonly TimedRun[]): number {
  return sumOf(runs, ({ line }) => LINES[line - 1].cost + COSTS.fullKilometre * kilometresOf(line));
}

/** By trying all paths. Infinity if a change is too long or a pair has no connection. */
export function passengerCost(runs: readonly TimedRun[], { slices, mostChange, changeFactor }: Rules): number {
  const legs = runs.flatMap((run) =>
    range(run.times.length / 2).map((k) => {
      const [from, to] = stopsOf(run.line).slice(k);
      return { run, from, to, leaves: run.times[2 * k], arrives: run.times[2 * k + 1] };
    }),
  );
  type Leg = (typeof legs)[number];
  const change = (a: Leg, b: Leg): number =>
    LEAST_CHANGE + ((b.leaves - a.arrives - LEAST_CHANGE + 9 * PERIOD) % PERIOD);
  const meets = (a: Leg, b: Leg): boolean => a.to === b.from && a.run.line !== b.run.line;
  if (legs.some((a) => legs.some((b) => meets(a, b) && change(a, b) > mostChange))) return Infinity;
  const link = (a: Leg, b: Leg): number => {
    if (meets(a, b)) return (1 + changeFactor) * change(a, b) + PENALTY;
    return a.run === b.run && a.to === b.from ? b.leaves - a.arrives : Infinity;
  };
  const onward = (leg: Leg, goal: number, left: number): number => {
    const next = left > 0 ? legs.filter((other) => other.from === leg.to) : [];
    const rest = leg.to === goal ? 0 : minOf(next, (other) => link(leg, other) + onward(other, goal, left - 1));
    return leg.arrives - leg.leaves + rest;
  };
  const length = PERIOD / slices;
  return sumOf(DEMAND, ([from, to, passengers]) => {
    const first = legs.filter((leg) => leg.from === from);
    const cost = (leg: Leg, slice: number): number =>
      onward(leg, to, 3) + 2 * length * Math.abs(Math.floor((leg.leaves % PERIOD) / length) - slice);
    return sumOf(range(slices), (slice) => (passengers / slices) * minOf(first, (leg) => cost(leg, slice)));
  });
}

/** In minutes from the first period's beginning. */
export interface TinyTrip {
  readonly line: number;
  readonly start: number;
  readonly end: number;
}

function emptyTrip(from: number, to: number, depth = 3): { minutes: number; kilometres: number } {
  if (from === to || from < 0 || to < 0) return { minutes: 0, kilometres: 0 };
  const ways = EDGES.filter(([tail]) => tail === from && depth > 0).map(([, head, kilometres, minutes]) => {
    const rest = emptyTrip(head, to, depth - 1);
    return { minutes: minutes + rest.minutes, kilometres: kilometres + rest.kilometres };
  });
  // From 2 to 4, both ways are equally fast, and the one over a single edge is found first.
  return ways.reverse().sort((a, b) => a.minutes - b.minutes)[0] ?? { minutes: Infinity, kilometres: Infinity };
}

const EMPTY_TRIPS = range(5).map((from) => range(5).map((to) => emptyTrip(from || -1, to || -1)));

/** What it costs that a vehicle goes from one trip to the next. A missing trip is the depot. */
export function successionCost(before: TinyTrip | undefined, after: TinyTrip | undefined, rules: Rules): number {
  const depot = Math.max(0, rules.depot);
  const [from, to] = [before ? lastOf(stopsOf(before.line)) : depot, after ? stopsOf(after.line)[0] : depot];
  const { minutes, kilometres } = EMPTY_TRIPS[from][to];
  const gap = before && after ? after.start - before.end : minutes;
  if (before && after && (gap < minutes + rules.turnover || (from !== to && !rules.emptyTrips))) return Infinity;
  return COSTS.emptyMinute * gap + COSTS.emptyKilometre * kilometres + (before ? 0 : COSTS.vehicle);
}

export function serviceCost(runs: readonly TimedRun[]): number {
  const cost = ({ line, times }: TimedRun): number =>
    COSTS.fullMinute * (lastOf(times) - times[0]) + COSTS.fullKilometre * kilometresOf(line);
  return sumOf(runs, cost);
}

export function tripOf({ line, times }: TimedRun, period: number): TinyTrip {
  return { line, start: period * PERIOD + times[0], end: period * PERIOD + lastOf(times) };
}

/** By trying all tours. */
export function vehicleCost(runs: readonly TimedRun[], rules: Rules): number {
  const trips = range(rules.periods).flatMap((period) => runs.map((run) => tripOf(run, period)));
  trips.sort((a, b) => a.start - b.start);
  const cheapest = (next: number, ends: readonly TinyTrip[]): number => {
    const trip = trips.at(next);
    if (!trip) return sumOf(ends, (end) => successionCost(end, undefined, rules));
    return minOf([undefined, ...ends], (end) => {
      const cost = successionCost(end, trip, rules);
      return cost === Infinity ? cost : cost + cheapest(next + 1, [...ends.filter((other) => other !== end), trip]);
    });
  };
  return serviceCost(runs) + cheapest(0, []);
}
