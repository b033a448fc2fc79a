import { OdMatrix, type OdPair } from "../../../core/model/od";

/** Each row holds for both directions, and a later row replaces an earlier one. */
export function mirrored(rows: readonly OdPair[], integral: boolean): OdMatrix {
  const entries = rows.flatMap(({ origin, destination, passengers: given }) => {
    const passengers = integral ? Math.trunc(given) : given;
    return [
      { origin, destination, passengers },
      { origin: destination, destination: origin, passengers },
    ];
  });
  return OdMatrix.lastOfEach(entries);
}
