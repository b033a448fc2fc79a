import { OdMatrix, type OdPair } from "../../../core/model/od";

/** Each row holds for both directions, and a later row replaces an earlier one. */
export function mirrored(rows: readonly OdPair[], integral: boolean): OdMatrix {
  const entries = new Map<string, OdPair>();
  for (const { origin, destination, passengers: given } of rows) {
    const passengers = integral ? Math.trunc(given) : given;
    entries.set(`${origin} ${destination}`, { origin, destination, passengers });
    entries.set(`${destination} ${origin}`, { origin: destination, destination: origin, passengers });
  }
  return new OdMatrix([...entries.values()]);
}
