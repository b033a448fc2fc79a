// The instance and the timetable that all moves work on. An "end" is an activity seen from one of its events:
// 2 * activity at the tail, 2 * activity + 1 at the head.
import { Floats, Ints, NO_FLOATS, NO_INTS } from "./arrays";

export let period = 0;
export let eventAt: Ints = NO_INTS;
export let lower: Ints = NO_INTS;
export let span: Ints = NO_INTS;
export let weight: Floats = NO_FLOATS;
/** What violating each activity costs. */
export let penalty: Floats = NO_FLOATS;
export let time: Ints = NO_INTS;
/** 0 takes the best shift. */
export let temperature: f32 = 0;

/** Moves shift events by multiples of `step`, which divides the period into `shifts` parts. */
export let step = 1;
export let shifts = 0;
/** For each duration up to the period, the fewest steps that cover it. It spares the inner loops a division. */
export let stepsFor: Ints = NO_INTS;

export function setInstance(
  length: i32,
  events: Ints,
  lowers: Ints,
  spans: Ints,
  weights: Floats,
  penalties: Floats,
  times: Ints,
): void {
  period = length;
  eventAt = events;
  lower = lowers;
  span = spans;
  weight = weights;
  penalty = penalties;
  time = times;
  stepsFor = new StaticArray<i32>(period + 1);
  setStep(1);
}

export function setStep(value: i32): void {
  step = value;
  shifts = period / step;
  for (let duration = 0; duration <= period; duration++) stepsFor[duration] = (duration + step - 1) / step;
}

export function setTemperature(value: f32): void {
  temperature = value;
}

/** Brings a value from [-period, period) into [0, period). */
export function lift(value: i32): i32 {
  return value + ((value >> 31) & period);
}

export function slackOf(activity: i32): i32 {
  return lift(lift(time[eventAt[2 * activity + 1]] - time[eventAt[2 * activity]]) - lower[activity]);
}

export function costOf(activity: i32): f64 {
  const slack = slackOf(activity);
  return f64(weight[activity]) * slack + (slack > span[activity] ? penalty[activity] : 0);
}

export function weightedSlack(): f64 {
  let total: f64 = 0;
  for (let activity = 0, count = span.length; activity < count; activity++) {
    total += f64(weight[activity]) * slackOf(activity);
  }
  return total;
}
