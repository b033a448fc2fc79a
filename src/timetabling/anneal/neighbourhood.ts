import { sumOf } from "../../core/collections";
import type { Random } from "../../core/random";
import { restricts } from "../pesp";
import type { Blocks } from "./blocks";
import type { Tree } from "./trees";

const LOTS_PER_BLOCK = 128;
const MOST_JOINED = 8;
const JOIN_ATTEMPTS = 12;
/** A block joins a tree if the chords that it brings weigh at most this many times as much as its link. */
const CHORD_RATIO = 1;
/** What a headway counts for as a chord, as a share of its block's outside weight. */
const HEADWAY_WEIGHT = 0.001;

/**
 * Which blocks should move together: those with heavy activities between them. Their slack plays no part, as favouring
 * tight ones biases the search and gives worse timetables.
 */
export class Neighbourhood {
  /** For each block, outside ends to draw from. Each occurs in proportion to its weight. */
  private readonly lots: number[][];
  private readonly outsideWeight: number[];

  constructor(
    private readonly blocks: Blocks,
    private readonly weight: ArrayLike<number>,
    private readonly random: Random,
  ) {
    // Where nothing has weight, the headways are still neighbours.
    const pull = (end: number): number => weight[end >> 1] + 1e-9;
    this.outsideWeight = blocks.trees.map(({ outside }) => sumOf(outside, pull));
    this.lots = blocks.trees.map(({ outside }, block) => {
      const lots: number[] = [];
      let due = 1 - random.uniform();
      for (const end of outside) {
        for (due -= (LOTS_PER_BLOCK * pull(end)) / this.outsideWeight[block]; due <= 0; due++) lots.push(end);
      }
      return lots;
    });
  }

  /** Equally many neighbours for each block, for the kernel to draw from. A lone block is its own neighbour. */
  neighbourLots(): Int32Array {
    const neighbours = new Int32Array(this.lots.length * LOTS_PER_BLOCK);
    this.lots.forEach((lots, block) => {
      for (let k = 0; k < LOTS_PER_BLOCK; k++) {
        neighbours[block * LOTS_PER_BLOCK + k] = k < lots.length ? this.blocks.behind(lots[k]) : block;
      }
    });
    return neighbours;
  }

  /** A random tree over a few blocks, which heavy changes join. */
  joinedTree(): Tree {
    const { blocks, random } = this;
    const members = [random.below(blocks.trees.length)];
    const joints: number[] = [];
    const size = 2 + random.below(MOST_JOINED - 1);
    for (let attempt = 0; attempt < JOIN_ATTEMPTS && members.length < size; attempt++) {
      const lots = this.lots[random.pick(members)];
      if (lots.length === 0) break;
      const end = random.pick(lots);
      const block = blocks.behind(end);
      if (members.includes(block)) continue;
      if (this.weightBetween(block, members) > (1 + CHORD_RATIO) * this.pullOf(end ^ 1, block)) continue;
      members.push(block);
      joints.push(end >> 1);
    }
    const isJoint = (end: number): boolean => joints.includes(end >> 1);
    const root = blocks.trees[members[0]].events[0];
    return blocks.grower.grow(root, (end) => blocks.isLink[end >> 1] === 1 || isJoint(end), isJoint);
  }

  private weightBetween(block: number, others: readonly number[]): number {
    let total = 0;
    for (const end of this.blocks.trees[block].outside) {
      if (others.includes(this.blocks.behind(end))) total += this.pullOf(end, block);
    }
    return total;
  }

  private pullOf(end: number, block: number): number {
    return (
      this.weight[end >> 1] + (restricts(this.blocks.pesp, end >> 1) ? HEADWAY_WEIGHT * this.outsideWeight[block] : 0)
    );
  }
}
