import { Floats, NO_FLOATS } from "./arrays";

const NOISE_WINDOWS = 8192;
const GOLDEN_GAMMA = (u64(0x9e3779b9) << 32) | 0x7f4a7c15;
const FIRST_MIX = (u64(0xbf58476d) << 32) | 0x1ce4e5b9;
const SECOND_MIX = (u64(0x94d049bb) << 32) | 0x133111eb;

let state: u64 = 0;
/**
 * Gumbel variates. The least of cost - temperature * noise is a draw with Boltzmann weights (Papandreou and Yuille, 2011),
 * which needs no exponentials. Each draw reads a random window of this table.
 */
export let noise: Floats = NO_FLOATS;

export function seed(value: u32, period: i32): void {
  state = value;
  if (!noise) noise = new StaticArray<f32>(NOISE_WINDOWS + period + 4);
  for (let k = 0; k < noise.length; k++) noise[k] = gumbel();
}

/** SplitMix64. */
function next(): u64 {
  state += GOLDEN_GAMMA;
  let bits = (state ^ (state >> 30)) * FIRST_MIX;
  bits = (bits ^ (bits >> 27)) * SECOND_MIX;
  return (bits ^ (bits >> 31)) >> 32;
}

export function below(bound: i32): i32 {
  return i32((next() * u64(bound)) >> 32);
}

/** In (0, 1). */
export function uniform(): f64 {
  return (f64(next()) + 0.5) / 4294967296.0;
}

export function exponential(): f64 {
  return -Math.log(uniform());
}

function gumbel(): f32 {
  return f32(-Math.log(exponential()));
}

export function noiseWindow(): i32 {
  return below(NOISE_WINDOWS);
}

/** A table that never changed would never hold the rare large values. */
export function renewNoise(count: i32): void {
  for (let k = 0; k < count; k++) noise[below(noise.length)] = gumbel();
}
