import { range } from "../../core/collections";
import type { Random } from "../../core/random";
import { SpanningForest } from "../spanning-forest";
import type { CutShifter, Shift } from "./cut-shifter";

/** A base exchange: the tree activity `leaving` makes way for the one that the shift of its fundamental cut tightens. */
export interface Pivot extends Shift {
  readonly leaving: number;
}

/** A spanning tree structure: a tree of activities that lie at their bounds. Each of them is a column. */
export class Tableau {
  private tree: SpanningForest;

  constructor(
    private readonly shifter: CutShifter,
    private readonly random: Random,
  ) {
    const { slack, pesp } = shifter;
    const isTight = (activity: number): boolean => slack[activity] === 0 || slack[activity] === pesp.span[activity];
    // Among the trees of a degenerate structure, chance decides, so that each round sees other cuts.
    const activities = random.shuffle(range(slack.length));
    this.tree = new SpanningForest(pesp, [...activities.filter(isTight), ...activities.filter((a) => !isTight(a))]);
  }

  get cost(): number {
    return this.shifter.cost;
  }

  get columns(): number[] {
    return [...this.tree.activities];
  }

  /** The columns that are quickest to price come first. */
  get columnsBySize(): number[] {
    const { subtreeSize, root } = this.tree;
    const sized = this.tree.activities.map((column) => {
      const top = this.lowerEnd(column);
      return { column, size: Math.min(subtreeSize[top], subtreeSize[root[top]] - subtreeSize[top]) };
    });
    return sized.sort((a, b) => a.size - b.size).map(({ column }) => column);
  }

  bestPivot(leaving: number): Pivot | undefined {
    const shift = this.shifter.bestShift(this.smallerSide(leaving));
    return shift && { ...shift, leaving };
  }

  randomPivot(leaving: number): Pivot | undefined {
    const shift = this.shifter.randomShift(this.smallerSide(leaving), this.random);
    return shift && { ...shift, leaving };
  }

  exchange(pivot: Pivot): void {
    this.shifter.apply(pivot);
    const activities = this.tree.activities.map((each) => (each === pivot.leaving ? pivot.tightened : each));
    this.tree = new SpanningForest(this.shifter.pesp, activities);
  }

  private lowerEnd(column: number): number {
    const { tail, head } = this.shifter.pesp;
    return this.tree.parentActivity[head[column]] === column ? head[column] : tail[column];
  }

  private smallerSide(column: number): Int32Array {
    const { tree } = this;
    const top = this.lowerEnd(column);
    const below = tree.subtree(top);
    if (2 * below.length <= tree.subtreeSize[tree.root[top]]) return below;
    const all = tree.subtree(tree.root[top]);
    const begin = tree.position[top] - tree.position[tree.root[top]];
    const above = all.slice(0, all.length - below.length);
    above.set(all.subarray(begin + below.length), begin);
    return above;
  }
}
