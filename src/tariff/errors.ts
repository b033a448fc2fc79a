import { LinTimError } from "../core/errors";
import type { StopPair } from "./prices";

const fromTo = ({ origin, destination }: StopPair): string => `from ${origin.id} to ${destination.id}`;

/** The catalogue's errors about routings, zones and prices, in LinTim's wording. */
export const tariffErrors = {
  repeatedPath: (pair: StopPair) => new LinTimError("D8", `There are multiple paths given ${fromTo(pair)}.`),
  invalidPath: (pair: StopPair) => new LinTimError("D9", `The path ${fromTo(pair)} is not valid.`),
  incompleteRouting: (missing: StopPair) =>
    new LinTimError("D10", "The given routing is incomplete, but a complete routing is needed.").explained(
      `It has no path ${fromTo(missing)}; taf_routing_generation=read-partial-fill adds the missing ones.`,
    ),
  stopWithoutZone: (stop: number) => new LinTimError("D11", `The stop ${stop} is not assigned to any zone.`),
  stopInSeveralZones: (stop: number) => new LinTimError("D12", `The stop ${stop} is assigned to more than one zone.`),
  missingPrice: (pair: StopPair) => new LinTimError("D13", `There is no price specified ${fromTo(pair)}.`),
  inconsistentZonePrices: (cause: string) => new LinTimError("D14", `Zone price file is inconsistent: ${cause}.`),
  noPath: (pair: StopPair) => new LinTimError("R1", `No path available ${fromTo(pair)}.`),
  inconsistentPath: (pair: StopPair) => new LinTimError("R2", `The given path ${fromTo(pair)} is not consistent.`),
};
