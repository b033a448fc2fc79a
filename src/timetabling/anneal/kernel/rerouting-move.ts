// Shifts the events of a tree rigidly, and prices each shift with every OD pair on its then shortest path. Unlike fixed
// weights, this sees passengers switch to another line or to a line's next run.
import { at, Floats, Ints, NO_FLOATS, NO_INTS } from "./arrays";
import { lift, period, shifts, slackOf, span, step, time } from "./instance";
import { firstPath, firstUser, length, pairOf, passengers, remeasure, users } from "./paths";
import { addJumps, cheapest, clear, perturb, sumUp } from "./shift-costs";
import { eventOf, firstNode, firstOutside, outside } from "./trees";

// Rows of `rows`. From FIRST_SLACK on, each holds the slack of one activity that leaves the tree.
const COST = 0;
const ZERO = 1;
const SHORTEST = 2;
const PARTIAL = 3;
const FIRST_SLACK = 4;

let rows: Floats = NO_FLOATS;
let rowLength = 0;
/** By path: its last crossing of the tree's border, or 0, and its length without the slack of its crossings. */
let lastCrossing: Ints = NO_INTS;
let innerLength: Floats = NO_FLOATS;
/** Two entries per crossing: its row, and the path's crossing before it. */
let crossings: Ints = NO_INTS;
/** The pairs with a path that crosses. */
let isAffected: Ints = NO_INTS;
let affected: Ints = NO_INTS;

export function setReroutingRows(space: Floats): void {
  rows = space;
}

/** The marks must be 0, and each move leaves them so. */
export function setReroutingSpace(
  pathMarks: Ints,
  pathSpace: Floats,
  crossingSpace: Ints,
  pairMarks: Ints,
  pairSpace: Ints,
): void {
  lastCrossing = pathMarks;
  innerLength = pathSpace;
  crossings = crossingSpace;
  isAffected = pairMarks;
  affected = pairSpace;
}

function rowAt(index: i32): usize {
  return at(rows, index * rowLength);
}

/** `hinge` is an outside end whose activity must hold, which leaves few shifts to price, or -1. */
export function moveRerouting(tree: i32, hinge: i32): void {
  const first = firstOutside[firstNode[tree]];
  const last = firstOutside[firstNode[tree + 1]];
  let count = shifts;
  let least = 0;
  if (hinge >= 0) {
    const slack = slackOf(hinge >> 1);
    const room = span[hinge >> 1] - slack;
    if (room < 0) return;
    count = slack / step + room / step + 1;
    least = lift(-(hinge & 1 ? slack / step : room / step) * step);
  }
  rowLength = (shifts + 11) & ~3;

  // Headways, and the passengers who have no paths to choose from.
  const cost = rowAt(COST);
  clear(cost);
  sumUp(cost, addJumps(cost, outside, first, last, least));
  clear(rowAt(ZERO));
  const pairCount = findCrossings(first, last, least, count);
  for (let k = 0; k < pairCount; k++) addPair(affected[k], count << 2);

  perturb(cost);
  const delay = lift(least + cheapest(cost, count, 0) * step - period);
  if (delay === 0) return;
  for (let node = firstNode[tree]; node < firstNode[tree + 1]; node++) {
    time[eventOf[node]] = lift(time[eventOf[node]] + delay - period);
  }
  for (let k = first; k < last; k++) remeasure(outside[k] >> 1);
}

/** Notes where paths use these outside ends, and returns the number of affected pairs. */
function findCrossings(first: i32, last: i32, least: i32, count: i32): i32 {
  let pairCount = 0;
  let crossing = 2;
  let row = FIRST_SLACK;
  for (let k = first; k < last; k++) {
    const activity = outside[k] >> 1;
    const lastUser = firstUser[activity + 1];
    if (firstUser[activity] === lastUser) continue;
    const slack = slackOf(activity);
    const direction = outside[k] & 1 ? 1 : -1;
    fillSlack(rowAt(row), lift(slack + lift(direction * least) - period), direction * step, count);
    for (let user = firstUser[activity]; user < lastUser; user++, crossing += 2) {
      const path = users[user];
      const before = lastCrossing[path];
      crossings[crossing] = row;
      crossings[crossing + 1] = before;
      lastCrossing[path] = crossing;
      innerLength[path] = (before ? innerLength[path] : length[path]) - f32(slack);
      const pair = pairOf[path];
      affected[pairCount] = pair;
      pairCount += 1 - isAffected[pair];
      isAffected[pair] = 1;
    }
    row++;
  }
  return pairCount;
}

function fillSlack(row: usize, slack: i32, rise: i32, count: i32): void {
  const cycle = i32x4.splat(period);
  let slacks = i32x4.add(i32x4.splat(slack), i32x4.mul(i32x4(0, 1, 2, 3), i32x4.splat(rise)));
  for (let cell = row, last = row + (count << 2); cell < last; cell += 16) {
    const lifted = i32x4.add(slacks, v128.and(i32x4.shr_s(slacks, 31), cycle));
    v128.store(cell, f32x4.convert_i32x4_s(i32x4.min_u(lifted, i32x4.sub(lifted, cycle))));
    slacks = i32x4.add(slacks, i32x4.splat(rise << 2));
  }
}

/** Adds to the cost of each shift the time of the pair's passengers. */
function addPair(pair: i32, bytes: usize): void {
  const first = firstPath[pair];
  const last = firstPath[pair + 1];
  isAffected[pair] = 0;
  let unaffected = f32(Infinity);
  for (let path = first; path < last; path++) {
    if (!lastCrossing[path] && length[path] < unaffected) unaffected = length[path];
  }

  const shortest = rowAt(SHORTEST);
  let matters = false;
  for (let path = first; path < last; path++) {
    const crossing = lastCrossing[path];
    lastCrossing[path] = 0;
    if (!crossing || innerLength[path] >= unaffected) continue;
    if (!matters) for (let k: usize = 0; k < bytes; k += 16) v128.store(shortest + k, f32x4.splat(unaffected));
    matters = true;
    const one = rowAt(crossings[crossing]);
    const others = sumOfCrossings(crossings[crossing + 1], bytes);
    const inner = f32x4.splat(innerLength[path]);
    for (let k: usize = 0; k < bytes; k += 16) {
      const lengths = f32x4.add(f32x4.add(inner, v128.load(one + k)), v128.load(others + k));
      v128.store(shortest + k, f32x4.pmin(v128.load(shortest + k), lengths));
    }
  }
  if (!matters) return;

  // Only differences count, and small sums round less.
  const cost = rowAt(COST);
  const origin = v128.load32_splat(shortest);
  const demand = f32x4.splat(passengers[pair]);
  for (let k: usize = 0; k < bytes; k += 16) {
    const extra = f32x4.mul(demand, f32x4.sub(v128.load(shortest + k), origin));
    v128.store(cost + k, f32x4.add(v128.load(cost + k), extra));
  }
}

/** A row with the slack of a crossing and all before it. Most paths cross once or twice, and need no sum. */
function sumOfCrossings(crossing: i32, bytes: usize): usize {
  if (!crossing) return rowAt(ZERO);
  let sum = rowAt(crossings[crossing]);
  const partial = rowAt(PARTIAL);
  for (let before = crossings[crossing + 1]; before; before = crossings[before + 1]) {
    const row = rowAt(crossings[before]);
    for (let k: usize = 0; k < bytes; k += 16)
      v128.store(partial + k, f32x4.add(v128.load(sum + k), v128.load(row + k)));
    sum = partial;
  }
  return sum;
}
