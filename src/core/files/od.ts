import { getOrCreate } from "../collections";
import { decimal, integer, nonNegative } from "../io/columns";
import type { Dataset } from "../io/dataset";
import type { Output } from "../io/output";
import { type Table, table } from "../io/table";
import { OdMatrix, type OdPair } from "../model/od";
import type { Ptn } from "../model/ptn";

export const odFile: Table<OdPair> = table({
  fileKey: "default_od_file",
  header: { key: "od_header" },
  columns: { origin: integer, destination: integer, passengers: nonNegative(decimal) },
});

/** Absent pairs have no demand, and of repeated pairs the last counts. With a PTN, its stops must have the demand. */
export function readOd(dataset: Dataset, ptn?: Ptn, format = odFile): OdMatrix {
  const entries: OdPair[] = [];
  const positions = new Map<number, Map<number, number>>();
  dataset.scan(format, (pair) => {
    const position = positions.get(pair.origin)?.get(pair.destination);
    if (position !== undefined) entries[position] = pair;
    else if (pair.passengers > 0) {
      ptn?.stopById.get(pair.origin);
      ptn?.stopById.get(pair.destination);
      getOrCreate(positions, pair.origin, () => new Map<number, number>()).set(pair.destination, entries.length);
      entries.push(pair);
    }
  });
  return new OdMatrix(entries);
}

/** Writes the full square matrix over these stop ids, zeros included, as LinTim's programs expect it. */
export function writeOd(output: Output, stopIds: readonly number[], od: OdMatrix, format = odFile): void {
  const ids = stopIds.toSorted((a, b) => a - b);
  function* rows(): Generator<OdPair> {
    for (const origin of ids) {
      for (const destination of ids) yield { origin, destination, passengers: od.get(origin, destination) };
    }
  }
  output.table(format, rows());
}
