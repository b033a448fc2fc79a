// A row holds a cost for each shift, up to a constant, and is padded to whole vectors. What an activity costs is a
// sawtooth in the shift of one of its ends, so a row first collects the jumps of its activities, in O(1) each, and is
// then summed up.
import { at, Ints } from "./arrays";
import {
  eventAt,
  lift,
  lower,
  penalty,
  period,
  shifts,
  span,
  step,
  stepsFor,
  temperature,
  time,
  weight,
} from "./instance";
import { noise, noiseWindow } from "./random";

export function clear(row: usize): void {
  const zero = f32x4.splat(0);
  for (let cell = row, last = row + (shifts << 2); cell <= last; cell += 32) {
    v128.store(cell, zero);
    v128.store(cell, zero, 16);
  }
}

function addJump(row: usize, shift: i32, height: f32): void {
  const cell = row + (shift << 2);
  store<f32>(cell, load<f32>(cell) + height);
}

/**
 * Notes the jumps of the activities of `ends[first]` up to `ends[last]`, with each end at its time plus `delay` plus the
 * shift. Returns their slope. Which way an activity points is unpredictable, so masks stand in for branches.
 */
export function addJumps(row: usize, ends: Ints, first: i32, last: i32, delay: i32): f32 {
  // Locals stay in registers, and globals do not.
  const cycle = period;
  const times = time;
  const events = eventAt;
  const steps = stepsFor;
  const fall = f32(-cycle);
  let total: f32 = 0;
  for (let k = first; k < last; k++) {
    const end = ends[k];
    const activity = end >> 1;
    const atTail = (end & 1) - 1;
    // A later head lengthens the activity until its slack wraps to 0, and a later tail shortens it until it wraps to T - 1.
    let wrap = times[events[end ^ 1]] - times[events[end]];
    wrap += ((wrap >> 31) & cycle) - delay;
    wrap += ((wrap >> 31) & cycle) + ((lower[activity] - (cycle & ~atTail)) ^ atTail) - atTail;
    wrap += ((wrap >> 31) & cycle) - atTail;
    const slope = reinterpret<f32>(reinterpret<i32>(weight[activity]) ^ (atTail << 31));
    addJump(row, steps[wrap], slope * fall);
    total += slope;

    // The violating shifts are one cyclic interval, which ends or begins at the wrap.
    const violating = cycle - 1 - span[activity];
    if (violating === 0) continue;
    const begin = lift(wrap - (violating & ~atTail));
    addJump(row, steps[begin], penalty[activity]);
    addJump(row, steps[lift(begin + violating - cycle)], -penalty[activity]);
  }
  return total;
}

/** Turns a row of jumps into costs. */
export function sumUp(row: usize, slope: f32): void {
  const zero = f32x4.splat(0);
  const rise = f32x4.splat(slope * f32(step));
  let carry = zero;
  for (let cell = row, last = row + (shifts << 2); cell < last; cell += 16) {
    let sums = f32x4.add(v128.load(cell), rise);
    sums = f32x4.add(sums, v128.shuffle<f32>(zero, sums, 3, 4, 5, 6));
    sums = f32x4.add(sums, v128.shuffle<f32>(zero, sums, 2, 3, 4, 5));
    v128.store(cell, f32x4.add(sums, carry));
    carry = f32x4.add(carry, v128.shuffle<f32>(sums, sums, 3, 3, 3, 3));
  }
}

/** After this, the cheapest shift is a draw with Boltzmann weights. */
export function perturb(row: usize): void {
  const heat = f32x4.splat(temperature);
  let source = at(noise, noiseWindow());
  for (let cell = row, last = row + (shifts << 2); cell < last; cell += 16, source += 16) {
    v128.store(cell, f32x4.sub(v128.load(cell), f32x4.mul(heat, v128.load(source))));
  }
}

/** The first k below `count` with the least row[k] + k * slope. */
export function cheapest(row: usize, count: i32, slope: f32): i32 {
  let best = 0;
  let least = load<f32>(row);
  let extra = slope;
  for (let k = 1; k < count; k++, extra += slope) {
    const cost = load<f32>(row + (k << 2)) + extra;
    best += (k - best) & -i32(cost < least);
    least = f32x4.extract_lane(f32x4.pmin(f32x4.splat(least), f32x4.splat(cost)), 0);
  }
  return best;
}
