// The trees that moves re-time, laid end to end. ../trees.ts explains the fields. The first trees are the blocks.
import { Floats, Ints, NO_FLOATS, NO_INTS } from "./arrays";

export let firstNode: Ints = NO_INTS;
export let firstChord: Ints = NO_INTS;
export let chords: Ints = NO_INTS;
/** By node. */
export let eventOf: Ints = NO_INTS;
export let parent: Ints = NO_INTS;
export let link: Ints = NO_INTS;
export let drawn: Ints = NO_INTS;
export let firstOutside: Ints = NO_INTS;
export let outside: Ints = NO_INTS;
/** Room for the rows of the largest tree. */
export let table: Floats = NO_FLOATS;

export function setTrees(
  nodeRanges: Ints,
  chordRanges: Ints,
  chordActivities: Ints,
  events: Ints,
  parents: Ints,
  links: Ints,
  drawnNodes: Ints,
  outsideRanges: Ints,
  outsideEnds: Ints,
  rows: Floats,
): void {
  firstNode = nodeRanges;
  firstChord = chordRanges;
  chords = chordActivities;
  eventOf = events;
  parent = parents;
  link = links;
  drawn = drawnNodes;
  firstOutside = outsideRanges;
  outside = outsideEnds;
  table = rows;
}
