import type { Timetable } from "../core/model/ean";
import type { Random } from "../core/random";
import type { Tree } from "../timetabling/anneal/trees";
import type { Pesp } from "../timetabling/pesp";

const NOISE_WINDOWS = 8192;

/**
 * The kernel's move of a tree without chords, as fast as plain TypeScript gets it: the same method on typed arrays, with
 * nothing allocated. It is the yardstick for the kernel's speed.
 */
export class PlainBlockMove {
  /** A row of two periods for each event of a tree, after one of scratch space. */
  private readonly table: Float64Array;
  /** By position in the tree: the time that shift 0 stands for, and the shift taken. */
  private readonly origin: Int32Array;
  private readonly shift: Int32Array;
  private readonly noise: Float64Array;

  constructor(
    private readonly pesp: Pesp,
    private readonly time: Timetable,
    private readonly penalty: number,
    mostEvents: number,
    private readonly random: Random,
  ) {
    this.table = new Float64Array((mostEvents + 1) * 2 * pesp.period);
    this.origin = new Int32Array(mostEvents);
    this.shift = new Int32Array(mostEvents);
    this.noise = new Float64Array(NOISE_WINDOWS + pesp.period).map(() => -Math.log(-Math.log(random.uniform())));
  }

  move(tree: Tree, temperature: number): void {
    const { origin, shift, time } = this;
    const { period, lower, span } = this.pesp;
    const { events, parent, link } = tree;
    origin[0] = time[events[0]];
    for (let position = 1; position < events.length; position++) {
      const activity = link[position] >> 1;
      const gap = link[position] & 1 ? lower[activity] : 2 * period - lower[activity] - span[activity];
      origin[position] = (origin[parent[position]] + gap) % period;
    }
    for (let position = 0; position < events.length; position++) this.price(tree, position, temperature);
    for (let position = events.length - 1; position > 0; position--) this.passUp(tree, position);

    shift[0] = this.cheapest(this.rowOf(0), period, 0);
    for (let position = 1; position < events.length; position++) {
      const first = shift[parent[position]];
      const end = link[position];
      const best = first + this.cheapest(this.rowOf(position) + first, span[end >> 1] + 1, this.slopeOf(end));
      shift[position] = best < period ? best : best - period;
    }
    for (let position = 0; position < events.length; position++) {
      time[events[position]] = (origin[position] + shift[position]) % period;
    }
  }

  private rowOf(position: number): number {
    return (position + 1) * 2 * this.pesp.period;
  }

  private slopeOf(end: number): number {
    return this.pesp.weight[end >> 1] * (2 * (end & 1) - 1);
  }

  /** Collects the jumps of the outside activities' sawteeth, and sums them up. */
  private price({ outside, firstOutside, drawn }: Tree, position: number, temperature: number): void {
    const { table, time, noise, penalty } = this;
    const { period, tail, head, lower, span } = this.pesp;
    const row = this.rowOf(position);
    const own = this.origin[position];
    for (let k = 0; k <= period; k++) table[row + k] = 0;
    if (firstOutside[position] === firstOutside[position + 1] && !drawn[position]) return;
    let slope = 0;
    for (let k = firstOutside[position]; k < firstOutside[position + 1]; k++) {
      const activity = outside[k] >> 1;
      const atHead = outside[k] & 1;
      const gap = atHead ? time[tail[activity]] + lower[activity] : time[head[activity]] - lower[activity] + 1;
      const wrap = (gap - own + 2 * period) % period;
      const rise = this.slopeOf(outside[k]);
      table[row + wrap] -= rise * period;
      slope += rise;
      const violating = period - 1 - span[activity];
      if (violating === 0) continue;
      const begin = atHead ? (wrap + period - violating) % period : wrap;
      table[row + begin] += penalty;
      table[row + ((begin + violating) % period)] -= penalty;
    }
    for (let k = 0, cost = 0; k < period; k++) table[row + k] = cost += table[row + k] + slope;
    if (!drawn[position]) return;
    const window = this.random.below(NOISE_WINDOWS);
    for (let k = 0; k < period; k++) table[row + k] -= temperature * noise[window + k];
  }

  private passUp({ parent, link }: Tree, position: number): void {
    const { table } = this;
    const { period, span } = this.pesp;
    const slope = this.slopeOf(link[position]);
    const target = this.rowOf(parent[position]);
    let row = this.rowOf(position);
    let width = span[link[position] >> 1] + 1;
    for (let k = 0; k < width - 1; k++) table[row + period + k] = table[row + k];
    while (width > 1) {
      const gap = width >> 1;
      const extra = gap * slope;
      width -= gap;
      for (let k = 0; k < period + width - 1; k++) table[k] = Math.min(table[row + k], table[row + k + gap] + extra);
      row = 0;
    }
    for (let k = 0; k < period; k++) table[target + k] += table[row + k];
  }

  private cheapest(row: number, count: number, slope: number): number {
    const { table } = this;
    let best = 0;
    for (let k = 1; k < count; k++) if (table[row + k] + k * slope < table[row + best] + best * slope) best = k;
    return best;
  }
}
