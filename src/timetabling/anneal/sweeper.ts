import { sumOf } from "../../core/collections";
import type { Digraph } from "../../core/graph/digraph";
import { BlockMove, MAX_TABLE_SIZE } from "./block-move";
import { type Block, chordlessTrees, findBlocks, incidenceOf } from "./blocks";
import { ClusterMove } from "./cluster-move";
import type { SearchState } from "./search-state";

const CLUSTER_MOVES_PER_BLOCK = 0.5;

/** Applies all kinds of moves to all parts of an instance. */
export class Sweeper {
  readonly blocks: Block[];
  /** The blocks, and the pieces of those that a block move cannot treat exactly. */
  private movable: Block[] = [];
  private readonly incidence: Digraph;
  private readonly blockMove: BlockMove;
  private readonly clusterMove: ClusterMove;

  constructor(readonly state: SearchState) {
    this.incidence = incidenceOf(state.pesp);
    this.blocks = findBlocks(state.pesp, this.incidence);
    this.blockMove = new BlockMove(state);
    this.clusterMove = new ClusterMove(state, this.blocks, this.incidence);
    this.cutNewPieces();
  }

  /** Roughly the elementary steps of one sweep. */
  get work(): number {
    return sumOf(this.movable, (block) => (block.events.length + 4) * this.state.shifts + 10 * block.outside.length);
  }

  /** Other pieces allow other moves. */
  cutNewPieces(): void {
    const { pesp, random } = this.state;
    const maxSize = MAX_TABLE_SIZE / pesp.period;
    const awkward = this.blocks.filter((block) => block.chords.length > 0 || block.events.length > maxSize);
    const events = random.shuffle(awkward.flatMap((block) => Array.from(block.events)));
    this.movable = [...this.blocks, ...chordlessTrees(pesp, this.incidence, events, Math.floor(maxSize))];
  }

  /** Puts each block at a random time, with its tree at the lower bounds. */
  scatter(): void {
    const { pesp, time, random } = this.state;
    for (const { events, parent, link } of this.blocks) {
      time[events[0]] = random.below(pesp.period);
      for (let position = 1; position < events.length; position++) {
        const lower = pesp.lower[link[position] >> 1];
        const gap = link[position] & 1 ? lower : pesp.period - lower;
        time[events[position]] = (time[events[parent[position]]] + gap) % pesp.period;
      }
    }
  }

  /** Returns the change in cost. */
  sweep(): number {
    const movable = this.state.random.shuffle(this.movable);
    let change = 0;
    for (let k = 0; k < movable.length; k++) change += this.blockMove.apply(movable[k]);
    for (let k = 0; k < CLUSTER_MOVES_PER_BLOCK * this.blocks.length; k++) change += this.clusterMove.apply();
    return change;
  }
}
