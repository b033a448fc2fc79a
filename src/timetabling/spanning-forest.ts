import { mod } from "../core/arithmetic";
import { range } from "../core/collections";
import { Digraph } from "../core/graph/digraph";
import { UnionFind } from "../core/graph/union-find";
import type { Timetable } from "../core/model/ean";
import type { Pesp } from "./pesp";

/** An activity on a path or cycle: 1 if it is passed from tail to head, -1 if backwards. */
export interface OrientedActivity {
  readonly activity: number;
  readonly sign: 1 | -1;
}

const NONE = -1;

/** A spanning forest of some activities, regardless of their direction. Each tree hangs from its first event. */
export class SpanningForest {
  readonly activities: number[];
  /** The events, tree by tree, so that every subtree is a contiguous range that begins with its top. */
  readonly preorder: Int32Array;
  /** The following are by event. A root has no parent activity. */
  readonly parentActivity: Int32Array;
  readonly root: Int32Array;
  readonly position: Int32Array;
  readonly subtreeSize: Int32Array;
  private readonly parent: Int32Array;

  /** @param candidates activities in the order of preference; those that would close a cycle are left out */
  constructor(
    private readonly pesp: Pesp,
    candidates: readonly number[],
  ) {
    const { eventCount, tail, head } = pesp;
    const trees = new UnionFind(eventCount);
    this.activities = candidates.filter((activity) => trees.union(tail[activity], head[activity]));
    const byEvent = (value: number): Int32Array => new Int32Array(eventCount).fill(value);
    [this.parent, this.parentActivity, this.root] = [byEvent(NONE), byEvent(NONE), byEvent(NONE)];
    [this.preorder, this.position, this.subtreeSize] = [byEvent(0), byEvent(0), byEvent(1)];
    this.traverse();
  }

  /** The forest of least total span, whose fundamental cycles leave their offsets little choice. */
  static narrowest(pesp: Pesp): SpanningForest {
    const { span, weight } = pesp;
    return new SpanningForest(
      pesp,
      range(span.length).sort((a, b) => span[a] - span[b] || weight[b] - weight[a]),
    );
  }

  isRoot(event: number): boolean {
    return this.parent[event] === NONE;
  }

  subtree(event: number): Int32Array {
    return this.preorder.subarray(this.position[event], this.position[event] + this.subtreeSize[event]);
  }

  /** The activities between two events of one tree, in no particular order. */
  path(from: number, to: number): OrientedActivity[] {
    const { parent, parentActivity, position } = this;
    const path: OrientedActivity[] = [];
    while (from !== to) {
      // Of two events, the later one in preorder cannot be an ancestor of the other.
      const leavesFrom = position[from] > position[to];
      const event = leavesFrom ? from : to;
      const activity = parentActivity[event];
      path.push({ activity, sign: (this.pesp.tail[activity] === event) === leavesFrom ? 1 : -1 });
      if (leavesFrom) from = parent[event];
      else to = parent[event];
    }
    return path;
  }

  /** Times with every root at 0 and the given slack on the forest's activities, not reduced to the period. */
  potentials(slack: (activity: number) => number): Int32Array {
    const { head, lower, eventCount } = this.pesp;
    const time = new Int32Array(eventCount);
    for (const event of this.preorder) {
      if (this.isRoot(event)) continue;
      const activity = this.parentActivity[event];
      const duration = lower[activity] + slack(activity);
      time[event] = time[this.parent[event]] + (head[activity] === event ? duration : -duration);
    }
    return time;
  }

  timetable(slack: (activity: number) => number): Timetable {
    return this.potentials(slack).map((time) => mod(time, this.pesp.period));
  }

  private traverse(): void {
    const { activities, parent, root, preorder, pesp } = this;
    const [tails, heads] = [activities.map((a) => pesp.tail[a]), activities.map((a) => pesp.head[a])];
    const graph = new Digraph(pesp.eventCount, tails.concat(heads), heads.concat(tails));
    let visited = 0;
    for (let first = 0; first < pesp.eventCount; first++) {
      if (root[first] !== NONE) continue;
      const open = [first];
      for (let event = open.pop(); event !== undefined; event = open.pop()) {
        root[event] = first;
        this.position[event] = visited;
        preorder[visited++] = event;
        for (let k = graph.firstOut[event]; k < graph.firstOut[event + 1]; k++) {
          const child = graph.head[graph.outArcs[k]];
          if (child === parent[event]) continue;
          parent[child] = event;
          this.parentActivity[child] = activities[graph.outArcs[k] % activities.length];
          open.push(child);
        }
      }
    }
    for (const event of preorder.toReversed()) {
      if (!this.isRoot(event)) this.subtreeSize[parent[event]] += this.subtreeSize[event];
    }
  }
}
