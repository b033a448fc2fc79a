import { range } from "../core/collections";
import { Random } from "../core/random";
import { Sweeper } from "../timetabling/anneal/sweeper";
import { type Pesp, type PespActivity, pespOf } from "../timetabling/pesp";
import { printHeader, printRow } from "./measure";

// R4L4, the largest instance of PESPlib, has about these dimensions.
const LINES = 262;
const EVENTS_PER_LINE = 32;
const CHANGES_PER_LINE = 37;
const PERIOD = 60;

const WARM_UP_SWEEPS = 20;
const SWEEPS = 250;

/** Lines with changes between any two of them, which is the worst case for the cache. */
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

/** CPU time per sweep, with the drawing of trees, and the memory of one thread's kernel. */
export function scaling(): void {
  printHeader("Generated network", "Events", "Activities", "ms per sweep", "Kernel MB");
  for (const factor of [1, 10]) {
    const random = new Random(1);
    const pesp = generatedNetwork(factor * LINES, random);
    const sweeper = new Sweeper(pesp, random);
    sweeper.scatter();
    for (let sweep = 0; sweep < WARM_UP_SWEEPS; sweep++) sweeper.sweep(2);
    const begin = process.cpuUsage();
    for (let sweep = 0; sweep < SWEEPS; sweep++) sweeper.sweep(2);
    const milliseconds = process.cpuUsage(begin).user / 1000 / SWEEPS;
    const megabytes = sweeper.kernel.run.memory.buffer.byteLength / 2 ** 20;
    printRow(`${factor} × R4L4`, pesp.eventCount, pesp.tail.length, milliseconds.toFixed(2), megabytes.toFixed(1));
  }
}
