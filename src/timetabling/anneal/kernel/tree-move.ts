// Re-times a whole tree while all else stands still. A min-sum pass from the leaves to the root finds the best cost for
// each shift of the root; that shift is drawn, and all other events follow optimally. In a tree of several blocks, the
// shift of each block is drawn.
import { at } from "./arrays";
import { costOf, lift, period, shifts, slackOf, span, step, stepsFor, temperature, time, weight } from "./instance";
import { exponential } from "./random";
import { addJumps, cheapest, clear, perturb, sumUp } from "./shift-costs";
import { chords, drawn, eventOf, firstChord, firstNode, firstOutside, link, outside, parent, table } from "./trees";

/**
 * The head of a node's row in the table. Shifts count from the event's time plus `delay`, which is chosen so that the link allows the node
 * exactly the shifts k, ..., k + width - 1 when its parent has shift k.
 */
@unmanaged
class Node {
  delay: i32 = 0;
  width: i32 = 0;
  /** What the link costs per step. */
  stepCost: f32 = 0;
  /** Of the outside activities together. */
  slope: f32 = 0;
  shift: i32 = 0;
  formerTime: i32 = 0;
}

const HEAD_BYTES = 32;
/** `addMinima` looks at this many shifts at once. */
const TAPS = 6;

/** Each row has room to repeat itself, so that no window has to wrap round. ../kernel.ts sizes the table to match. */
function rowBytes(): i32 {
  return HEAD_BYTES + (((2 * shifts + 19) & ~3) << 2);
}

/** Row 0 is scratch space. */
function nodeAt(position: i32, stride: i32): Node {
  return changetype<Node>(at(table, 0) + (position + 1) * stride);
}

function rowOf(node: Node): usize {
  return changetype<usize>(node) + HEAD_BYTES;
}

export function moveTree(tree: i32): void {
  const first = firstNode[tree];
  const size = firstNode[tree + 1] - first;
  const stride = rowBytes();
  priceNodes(first, size, stride);
  for (let position = size - 1; position > 0; position--) {
    passUp(nodeAt(position, stride), nodeAt(parent[first + position], stride));
  }

  const chordsBefore = chordCost(tree);
  follow(first, size, stride);
  // The pass cannot see chords, so their true cost decides whether the move stands.
  const loss = chordCost(tree) - chordsBefore;
  if (loss <= 0 || loss < temperature * exponential()) return;
  for (let position = 0; position < size; position++)
    time[eventOf[first + position]] = nodeAt(position, stride).formerTime;
}

/** Fills each node's row with what its outside activities cost. */
function priceNodes(first: i32, size: i32, stride: i32): void {
  for (let position = 0; position < size; position++) {
    const node = nodeAt(position, stride);
    const index = first + position;
    node.formerTime = time[eventOf[index]];
    if (position === 0) node.delay = 0;
    else align(node, nodeAt(parent[index], stride), link[index]);
    clear(rowOf(node));
    if (firstOutside[index] === firstOutside[index + 1]) continue;
    node.slope = addJumps(rowOf(node), outside, firstOutside[index], firstOutside[index + 1], node.delay);
  }
  // A second pass, because vector loads stall on entries that have just been written one by one.
  for (let position = 0; position < size; position++) {
    const node = nodeAt(position, stride);
    const index = first + position;
    if (firstOutside[index] < firstOutside[index + 1]) sumUp(rowOf(node), node.slope);
    if (drawn[index]) perturb(rowOf(node));
  }
}

function align(node: Node, above: Node, end: i32): void {
  const activity = end >> 1;
  const slack = slackOf(activity);
  const shorter = stepsFor[slack + 1] - 1;
  const room = span[activity] - (slack - shorter * step);
  // A coarse step may skip the whole span of a violated link, which then stays as it is.
  const width = room < 0 ? 1 : stepsFor[room + 1];
  const least = room < 0 ? 0 : select(-shorter, shorter - width + 1, end & 1);
  node.delay = lift(above.delay + lift(least * step) - period);
  node.width = width;
  node.stepCost = weight[activity] * f32(select<i32>(step, -step, end & 1));
}

/** Adds to the parent's row the best that this subtree can do for each of the parent's shifts. */
function passUp(node: Node, above: Node): void {
  let row = rowOf(node);
  let width = node.width;
  const stepCost = node.stepCost;
  repeat(row, width - 1);
  // Wide windows are halved until one pass covers them.
  while (width > TAPS) {
    const gap = width >> 1;
    const extra = f32x4.splat(stepCost * f32(gap));
    width -= gap;
    let target = at(table, 0);
    for (let cell = row, last = row + ((shifts + width - 1) << 2); cell < last; cell += 16, target += 16) {
      v128.store(target, f32x4.pmin(v128.load(cell), f32x4.add(v128.load(cell + (gap << 2)), extra)));
    }
    row = at(table, 0);
  }
  addMinima(rowOf(above), row, width, stepCost);
}

function repeat(row: usize, count: i32): void {
  const length = shifts << 2;
  for (let cell = row, last = row + (count << 2); cell < last; cell += 16) v128.store(cell + length, v128.load(cell));
}

function tapCost(tap: i32, width: i32, stepCost: f32): v128 {
  return f32x4.splat(tap < width ? stepCost * f32(tap) : f32(Infinity));
}

/** target[k] += the least of row[k + j] + j * stepCost for j below `width`, which is at most TAPS. */
function addMinima(target: usize, row: usize, width: i32, stepCost: f32): void {
  const last = row + (shifts << 2);
  const one = tapCost(1, width, stepCost);
  const two = tapCost(2, width, stepCost);
  if (width <= 3) {
    for (let cell = row; cell < last; cell += 16, target += 16) {
      v128.store(target, f32x4.add(v128.load(target), leastOfThree(cell, one, two)));
    }
    return;
  }
  const three = tapCost(3, width, stepCost);
  const four = tapCost(4, width, stepCost);
  const five = tapCost(5, width, stepCost);
  for (let cell = row; cell < last; cell += 16, target += 16) {
    const near = f32x4.pmin(leastOfThree(cell, one, two), f32x4.add(v128.load(cell, 12), three));
    const far = f32x4.pmin(f32x4.add(v128.load(cell, 16), four), f32x4.add(v128.load(cell, 20), five));
    v128.store(target, f32x4.add(v128.load(target), f32x4.pmin(near, far)));
  }
}

function leastOfThree(cell: usize, one: v128, two: v128): v128 {
  return f32x4.pmin(
    f32x4.pmin(v128.load(cell), f32x4.add(v128.load(cell, 4), one)),
    f32x4.add(v128.load(cell, 8), two),
  );
}

/** Sets the times from the root down. */
function follow(first: i32, size: i32, stride: i32): void {
  for (let position = 0; position < size; position++) {
    const node = nodeAt(position, stride);
    let shift: i32;
    if (position === 0) shift = cheapest(rowOf(node), shifts, 0);
    else {
      shift = nodeAt(parent[first + position], stride).shift;
      shift += cheapest(rowOf(node) + (shift << 2), node.width, node.stepCost);
      shift -= ~((shift - shifts) >> 31) & shifts;
    }
    node.shift = shift;
    time[eventOf[first + position]] = lift(node.formerTime + lift(node.delay + shift * step - period) - period);
  }
}

function chordCost(tree: i32): f64 {
  let cost: f64 = 0;
  for (let k = firstChord[tree]; k < firstChord[tree + 1]; k++) cost += costOf(chords[k]);
  return cost;
}
