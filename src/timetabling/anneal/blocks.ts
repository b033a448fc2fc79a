import { range } from "../../core/collections";
import { Digraph } from "../../core/graph/digraph";
import { UnionFind } from "../../core/graph/union-find";
import { type Pesp, restricts } from "../pesp";
import type { Tie } from "../reduce";

/** An activity is narrow, like a drive or wait, if its span is below this share of the period. */
const NARROW_SHARE = 0.4;

/**
 * Events that move together, spanned by a tree of narrow activities. An "end" is an activity seen from one of its
 * events: 2 * activity at the tail, 2 * activity + 1 at the head.
 */
export interface Block {
  /** The root first, and every event after its parent. */
  readonly events: Int32Array;
  /** By position in `events`: the parent's position, and the end that ties the event to it. */
  readonly parent: Int32Array;
  readonly link: Int32Array;
  /** The ends of activities that leave the block, by position: from `firstOutside[p]` up to `firstOutside[p + 1]`. */
  readonly outside: Int32Array;
  readonly firstOutside: Int32Array;
  /** Activities within the block that are not in its tree. */
  readonly chords: Int32Array;
}

export function isNarrow(pesp: Pesp, activity: number): boolean {
  return restricts(pesp, activity) && pesp.span[activity] < NARROW_SHARE * pesp.period;
}

/** The graph whose arcs are the ends: each leads from its event to the activity's other event. */
export function incidenceOf({ eventCount, tail, head }: Pesp): Digraph {
  const events = Int32Array.from({ length: 2 * tail.length }, (_, end) => (end & 1 ? head : tail)[end >> 1]);
  return new Digraph(
    eventCount,
    events,
    events.map((_, end) => events[end ^ 1]),
  );
}

/** The components of the narrow activities: in an EAN, the directed lines. The narrowest activities form the trees. */
export function findBlocks(pesp: Pesp, incidence: Digraph): Block[] {
  const narrow = range(pesp.tail.length).filter((activity) => isNarrow(pesp, activity));
  const components = new UnionFind(pesp.eventCount);
  const inTree = new Set(
    narrow
      .sort((a, b) => pesp.span[a] - pesp.span[b])
      .filter((activity) => components.union(pesp.tail[activity], pesp.head[activity])),
  );
  return growTrees(incidence, range(pesp.eventCount), (end) => inTree.has(end >> 1));
}

/** Splits events into trees without chords, whose moves are exact. Roots are taken in the given order. */
export function chordlessTrees(pesp: Pesp, incidence: Digraph, events: Iterable<number>, maxSize: number): Block[] {
  return growTrees(incidence, events, (end, members) => {
    if (members.size >= maxSize || !isNarrow(pesp, end >> 1)) return false;
    return incidence
      .arcsFrom(incidence.head[end])
      .every((back) => back === (end ^ 1) || !members.has(incidence.head[back]));
  });
}

function growTrees(
  incidence: Digraph,
  roots: Iterable<number>,
  mayFollow: (end: number, members: ReadonlySet<number>) => boolean,
): Block[] {
  const taken = new Uint8Array(incidence.vertexCount);
  const blocks: Block[] = [];
  for (const root of roots) {
    if (taken[root]) continue;
    taken[root] = 1;
    const members = new Set([root]);
    const [parent, link] = [[-1], [-1]];
    let position = 0;
    for (const event of members) {
      for (const end of incidence.arcsFrom(event)) {
        const child = incidence.head[end];
        if (taken[child] || !mayFollow(end, members)) continue;
        taken[child] = 1;
        members.add(child);
        parent.push(position);
        link.push(end ^ 1);
      }
      position++;
    }
    blocks.push(blockOf(incidence, members, parent, link));
  }
  return blocks;
}

function blockOf(incidence: Digraph, members: ReadonlySet<number>, parent: number[], link: number[]): Block {
  const inTree = new Set(link.map((end) => end >> 1));
  const [outside, firstOutside, chords]: number[][] = [[], [0], []];
  for (const event of members) {
    for (const end of incidence.arcsFrom(event)) {
      if (!members.has(incidence.head[end])) outside.push(end);
      else if (end & 1 && !inTree.has(end >> 1)) chords.push(end >> 1);
    }
    firstOutside.push(outside.length);
  }
  return {
    events: Int32Array.from(members),
    parent: new Int32Array(parent),
    link: new Int32Array(link),
    outside: new Int32Array(outside),
    firstOutside: new Int32Array(firstOutside),
    chords: new Int32Array(chords),
  };
}

/**
 * Once the departures of a line's repetitions are contracted, their arrivals lie side by side between two departures.
 * Tying them turns the line into a path. Only events with no other restriction are tied, so feasibility is kept.
 */
export function parallelEventTies(pesp: Pesp): Tie[] {
  const incidence = incidenceOf(pesp);
  const firstOfKind = new Map<string, number>();
  const ties: Tie[] = [];
  for (let event = 0; event < pesp.eventCount; event++) {
    const ends = Array.from(incidence.arcsFrom(event)).filter((end) => restricts(pesp, end >> 1));
    const [entering, leaving] = [1, 0].map((side) => ends.filter((end) => (end & 1) === side).map((end) => end >> 1));
    if (entering.length !== 1 || leaving.length > 1 || !ends.every((end) => isNarrow(pesp, end >> 1))) continue;
    const [drive] = entering;
    const onward = leaving.map((wait) => [
      pesp.head[wait],
      pesp.span[wait],
      (pesp.lower[drive] + pesp.lower[wait]) % pesp.period,
    ]);
    const kind = [pesp.tail[drive], pesp.span[drive], ...onward].join();
    const twin = firstOfKind.get(kind);
    if (twin === undefined) firstOfKind.set(kind, drive);
    else ties.push({ tail: pesp.head[twin], head: event, gap: pesp.lower[drive] - pesp.lower[twin] });
  }
  return ties;
}
