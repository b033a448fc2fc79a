import type { Digraph } from "../../core/graph/digraph";

/**
 * Events that move together, spanned by a tree of activities. An "end" is an activity seen from one of its events:
 * 2 * activity at the tail, 2 * activity + 1 at the head.
 */
export interface Tree {
  /** The root first, and every event after its parent. */
  readonly events: readonly number[];
  /** By position in `events`: the parent's position, and the end that ties the event to it. */
  readonly parent: readonly number[];
  readonly link: readonly number[];
  /** By position: 1 where the shift is drawn, and 0 where it follows optimally. */
  readonly drawn: readonly number[];
  /** The ends of activities that leave the tree, by position: from `firstOutside[p]` up to `firstOutside[p + 1]`. */
  readonly outside: readonly number[];
  readonly firstOutside: readonly number[];
  /** Activities between its events that are no links. */
  readonly chords: readonly number[];
}

/** Grows one tree after another, each in time proportional to its own size. */
export class TreeGrower {
  /** By event: the number of the last tree that held it. */
  private readonly lastTree: Int32Array;
  private count = 0;

  /** @param maxSize the most events of a tree */
  constructor(
    readonly incidence: Digraph,
    private readonly maxSize: number,
  ) {
    this.lastTree = new Int32Array(incidence.vertexCount);
  }

  /** Whether the tree that is growing holds the event. */
  holds(event: number): boolean {
    return this.lastTree[event] === this.count;
  }

  /** Takes, breadth first, the ends that `follows` allows. The shift is drawn at the root and behind those that `draws`. */
  grow(root: number, follows: (end: number) => boolean, draws: (end: number) => boolean = () => false): Tree {
    const { firstOut, outArcs, head } = this.incidence;
    const [events, parent, link, drawn] = [[root], [-1], [-1], [1]];
    const [outside, firstOutside, chords]: number[][] = [[], [0], []];
    this.lastTree[root] = ++this.count;
    for (let position = 0; position < events.length; position++) {
      for (let k = firstOut[events[position]]; k < firstOut[events[position] + 1]; k++) {
        const end = outArcs[k];
        if (this.holds(head[end]) || events.length >= this.maxSize || !follows(end)) continue;
        this.lastTree[head[end]] = this.count;
        events.push(head[end]);
        parent.push(position);
        link.push(end ^ 1);
        drawn.push(draws(end) ? 1 : 0);
      }
    }
    const links = new Set(link.map((end) => end >> 1));
    for (const event of events) {
      for (let k = firstOut[event]; k < firstOut[event + 1]; k++) {
        const end = outArcs[k];
        if (!this.holds(head[end])) outside.push(end);
        else if (end & 1 && !links.has(end >> 1)) chords.push(end >> 1);
      }
      firstOutside.push(outside.length);
    }
    return { events, parent, link, drawn, outside, firstOutside, chords };
  }

  /** Trees that share no event, from the given roots in their order. */
  partition(roots: Iterable<number>, follows: (end: number) => boolean): Tree[] {
    const { lastTree, count: before } = this;
    const trees: Tree[] = [];
    for (const root of roots) {
      if (lastTree[root] > before) continue;
      trees.push(this.grow(root, (end) => lastTree[this.incidence.head[end]] <= before && follows(end)));
    }
    return trees;
  }
}
