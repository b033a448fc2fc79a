import { hasNoElongation, hasNoStopover } from "./price-list";
import type { ZoneProblem } from "./problem";
import { areConnected, zoneCount } from "./zones";

/** Where given zones or prices break a rule. They are kept all the same. */
export function contradictions(problem: ZoneProblem): string[] {
  const { ptn, givenZones: zones, givenPrices: prices, maxZones } = problem;
  const count = zones && zoneCount(zones);
  const findings = [
    count && count > maxZones && `There are ${count} given zones, more than taf_zone_n_zones`,
    count && count < maxZones && problem.allZones && `There are ${count} given zones, fewer than taf_zone_n_zones`,
    zones && problem.connected && !areConnected(ptn, zones) && "The given zones are not connected",
    prices && problem.noElongation && !hasNoElongation(prices) && "The given prices lack the no-elongation property",
    prices &&
      problem.noStopover &&
      !hasNoStopover(prices, problem.counting) &&
      "The given prices lack the no-stopover property",
  ];
  return findings.filter((finding) => typeof finding === "string");
}
