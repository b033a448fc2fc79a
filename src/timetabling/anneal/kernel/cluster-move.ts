// Shifts several blocks rigidly, which lets well-connected lines move when none can move alone.
import { at, Ints, NO_INTS } from "./arrays";
import { eventAt, lift, period, shifts, step, time } from "./instance";
import { below } from "./random";
import { addJumps, cheapest, clear, perturb, sumUp } from "./shift-costs";
import { eventOf, firstNode, firstOutside, outside, table } from "./trees";

/** `lots` entries for each block, in which each neighbour occurs as often as it should be drawn. */
let neighbours: Ints = NO_INTS;
let lots = 0;
let blockOf: Ints = NO_INTS;
let isMember: Ints = NO_INTS;
let members: Ints = NO_INTS;
let border: Ints = NO_INTS;

export function setNeighbours(blockCount: i32, lotsPerBlock: i32, allLots: Ints, blockOfEvent: Ints): void {
  lots = lotsPerBlock;
  neighbours = allLots;
  blockOf = blockOfEvent;
  if (isMember) return;
  isMember = new StaticArray<i32>(blockCount);
  members = new StaticArray<i32>(blockCount);
  border = new StaticArray<i32>(eventAt.length);
}

/** Moves a random cluster of at most this many blocks. */
export function moveCluster(most: i32): void {
  const size = grow(most);
  const row = at(table, 0);
  clear(row);
  sumUp(row, addJumps(row, border, 0, findBorder(size), 0));
  perturb(row);
  const delay = cheapest(row, shifts, 0) * step;
  for (let m = 0; m < size; m++) {
    const block = members[m];
    isMember[block] = 0;
    if (delay === 0) continue;
    for (let node = firstNode[block]; node < firstNode[block + 1]; node++) {
      time[eventOf[node]] = lift(time[eventOf[node]] + delay - period);
    }
  }
}

function grow(most: i32): i32 {
  members[0] = below(members.length);
  isMember[members[0]] = 1;
  let size = 1;
  for (let tries = 1 + below(most - 1); tries > 0; tries--) {
    const neighbour = neighbours[members[below(size)] * lots + below(lots)];
    if (isMember[neighbour]) continue;
    isMember[neighbour] = 1;
    members[size++] = neighbour;
  }
  return size;
}

/** Lists the ends that lead out of the cluster, and returns their number. */
function findBorder(size: i32): i32 {
  let count = 0;
  for (let m = 0; m < size; m++) {
    const last = firstOutside[firstNode[members[m] + 1]];
    for (let k = firstOutside[firstNode[members[m]]]; k < last; k++) {
      const end = outside[k];
      border[count] = end;
      count += 1 - isMember[blockOf[eventAt[end ^ 1]]];
    }
  }
  return count;
}
