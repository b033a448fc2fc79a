import { range } from "../core/collections";
import { Random } from "../core/random";
import { Sweeper } from "../timetabling/anneal/sweeper";
import { type Pesp, type PespActivity, pespOf } from "../timetabling/pesp";
import { printHeader, printRow } from "./measure";
import { PlainBlockMove } from "./plain-block-move";

// R4L4, the largest instance of PESPlib, has about these dimensions.
const LINES = 262;
const EVENTS_PER_LINE = 32;
const CHANGES_PER_LINE = 37;
const PERIOD = 60;

const TEMPERATURE = 2;
const ROUNDS = 4;
/** As many as lie between two drawings of trees. */
const SWEEPS = 250;

/** Lines with changes between any two of them. */
function generatedNetwork(lines: number, random: Random): Pesp {
  const events = lines * EVENTS_PER_LINE;
  const activity = (tail: number, head: number, span: number, mostWeight: number): PespActivity => {
    const lower = 1 + random.below(10);
    return { tail, head, lower, upper: lower + span, weight: 1 + Math.floor(mostWeight * random.uniform() ** 4) };
  };
  const runs = range(events)
    .filter((event) => event % EVENTS_PER_LINE > 0)
    .map((event) => activity(event - 1, event, event % 2 ? 1 + random.below(3) : 4, 30_000));
  const changes = range(lines * CHANGES_PER_LINE).map(() => {
    const tail = random.below(events);
    return activity(tail, (tail + 1 + random.below(events - 1)) % events, PERIOD - 1, 1000);
  });
  return pespOf(PERIOD, events, [...runs, ...changes]);
}

/** The CPU milliseconds of a sweep, in the fastest of some rounds. */
function millisecondsOf(sweep: () => void, rounds = ROUNDS): number {
  const times = range(rounds).map(() => {
    const begin = process.cpuUsage();
    for (let k = 0; k < SWEEPS; k++) sweep();
    return process.cpuUsage(begin).user / 1000 / SWEEPS;
  });
  return Math.min(...times);
}

function scatteredSweeper(factor: number): Sweeper {
  const random = new Random(1);
  const sweeper = new Sweeper(generatedNetwork(factor * LINES, random), random);
  sweeper.scatter();
  return sweeper;
}

/** Time per sweep, with the drawing of trees, and the memory of one thread's kernel. */
export function scaling(): void {
  printHeader("Generated network", "Events", "Activities", "ms per sweep", "Kernel MB");
  for (const factor of [1, 10, 30]) {
    const sweeper = scatteredSweeper(factor);
    const { pesp, kernel } = sweeper;
    const milliseconds = millisecondsOf(() => sweeper.sweep(TEMPERATURE), Math.ceil(ROUNDS / factor));
    const megabytes = kernel.run.memory.buffer.byteLength / 2 ** 20;
    printRow(`${factor} × R4L4`, pesp.eventCount, pesp.tail.length, milliseconds.toFixed(2), megabytes.toFixed(1));
  }
}

/** The block moves of one sweep, in the kernel and in plain TypeScript. */
export function kernelSpeed(): void {
  const { pesp, kernel, blocks, scale } = scatteredSweeper(1);
  const { trees } = blocks;
  const heat = TEMPERATURE * scale;
  const plain = new PlainBlockMove(pesp, kernel.time.slice(), kernel.penalty[0], EVENTS_PER_LINE, new Random(1));
  kernel.setTrees(trees);
  kernel.run.setTemperature(heat);
  const [slow, fast] = [
    (): void => trees.forEach((tree) => plain.move(tree, heat)),
    (): void => kernel.run.sweep(0, trees.length, 0, 0),
  ].map((sweep) => millisecondsOf(sweep));
  printHeader("Block moves, ms per sweep", "TypeScript", "Kernel", "Speed-up");
  printRow("1 × R4L4", slow.toFixed(2), fast.toFixed(2), (slow / fast).toFixed(1));
}
