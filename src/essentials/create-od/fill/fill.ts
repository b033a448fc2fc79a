import { OdMatrix, type OdPair } from "../../../core/model/od";

/** Each row holds for both directions, and a later row replaces an earlier one. The stops are 1, ..., `stopCount`. */
export function mirrored(rows: readonly OdPair[], stopCount: number, integral: boolean): OdMatrix {
  const matrix = Array.from({ length: stopCount + 1 }, () => new Float64Array(stopCount + 1));
  for (const { origin, destination, passengers } of rows) {
    matrix[origin][destination] = matrix[destination][origin] = integral ? Math.trunc(passengers) : passengers;
  }
  const entries: OdPair[] = [];
  matrix.forEach((row, origin) =>
    row.forEach((passengers, destination) => passengers > 0 && entries.push({ origin, destination, passengers })),
  );
  return new OdMatrix(entries);
}
