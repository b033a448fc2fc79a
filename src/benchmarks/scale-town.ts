// A square grid with random demand, and the inputs of all planning stages.
import { range } from "../core/collections";
import { Random } from "../core/random";
import type { Scratch } from "../testing/scratch";

const DESTINATIONS_PER_STOP = 40;
const LINE_EDGES = 15;
const FREQUENCY = 2;
const ZONE_PRICES = [1.5, 2.4, 3.1];
const SETTINGS = "gen_passengers_per_vehicle; 1000\nrollout_whole_trips; true\ndelays_seed; 1\n";

type Rows = Parameters<Scratch["writeRows"]>[1];

/** Puts ids from 1 before the rows. */
const numbered = (rows: Rows): Rows => rows.map((row, k) => [k + 1, ...row]);

/** Lines run along all rows and columns. They are given, so that no step's size depends on a heuristic before it. */
export function writeTown(scratch: Scratch, side: number): void {
  const random = new Random(1);
  const write = (rows: Rows, ...files: string[]): void => {
    for (const file of files) scratch.writeRows(file, rows);
  };
  const stops = range(side * side).map((k) => ({ id: k + 1, x: k % side, y: Math.floor(k / side) }));
  const streets = range(side).flatMap((a) => [
    range(side).map((b) => a * side + b + 1),
    range(side).map((b) => b * side + a + 1),
  ]);
  const edges = streets.flatMap((street) => street.slice(1).map((stop, k) => [street[k], stop, 2 + random.below(3)]));
  const ids = stops.map(({ id }) => id);
  const destinations = (): number[] =>
    random
      .shuffle([...ids])
      .slice(0, DESTINATIONS_PER_STOP)
      .sort((a, b) => a - b);
  const demand = ids.flatMap((origin) => destinations().map((destination) => [origin, destination, 1]));
  const anywhere = (): number => (side - 1) * random.uniform();

  let lineCount = 0;
  const lines = edges.map((_, k) => {
    const order = ((k % (side - 1)) % LINE_EDGES) + 1;
    return [order === 1 ? ++lineCount : lineCount, order, k + 1];
  });

  write(
    stops.map(({ id, x, y }) => [id, id, id, x, y]),
    "basis/Stop.giv",
    "basis/Existing-Stop.giv",
  );
  write(
    stops.map(({ id, x, y }) => [id, id, x, y, random.uniform() < 0.5]),
    "basis/Node.giv",
  );
  write(
    numbered(edges.map(([left, right, time]) => [left, right, 1, time, time + 1])),
    ...["basis/Edge.giv", "basis/Existing-Edge.giv", "basis/Edge-Infrastructure.giv"],
  );
  write(numbered(edges.map(([left, right]) => [left, right, 12])), "basis/Edge-Walking.giv");
  write(numbered(edges.map(() => [1])), "basis/Headway.giv");
  write(demand, "basis/OD.giv", "basis/OD-Node.giv");
  write(
    ids.map((id) => [id, id, id, anywhere(), anywhere(), 10]),
    "basis/Demand.giv",
  );
  write([[1], [side], [side * side]], "basis/Terminals.giv");
  write(lines, "basis/Pool.giv");
  write(numbered(range(lineCount).map(() => [LINE_EDGES, 50])), "basis/Pool-Cost.giv");
  write(
    lines.map((row) => [...row, FREQUENCY]),
    "line-planning/Line-Concept.lin",
  );
  write(
    stops.map(({ id, x }) => [1 + Math.floor((ZONE_PRICES.length * x) / side), id]),
    "tariff/Zones.taf",
  );
  write(numbered(ZONE_PRICES.map((price) => [price])), "tariff/Zone-Prices.taf");
  scratch.write("basis/Private-Config.cnf", SETTINGS);
}
