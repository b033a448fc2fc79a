// The kinds of tariff: what each charges, and whether passengers can undercut it.
import { sumOf } from "../core/collections";
import type { Ptn } from "../core/model/ptn";
import { type PriceMatrix, roundToCents, type StopPair } from "./prices";
import { type Routing, stopsOn } from "./routing";
import { hasNoElongation, hasNoStopover, priceFor, type PriceList } from "./zone/price-list";
import { areConnected, type Counting, traversedZones, type Zones } from "./zone/zones";

export type TariffProperties = Readonly<Record<string, string | boolean>>;

export interface Tariff {
  readonly prices: PriceMatrix;
  readonly properties: TariffProperties;
  /** The paths that the prices depend on, if they do. */
  readonly routing?: Routing;
}

/** How a distance tariff measures a journey: along its path, or without a routing as the crow flies. */
export interface Metric {
  readonly ptn: Ptn;
  readonly routing?: Routing;
}

export interface DistanceRates {
  readonly fixedCosts: number;
  /** Per kilometre. */
  readonly factorCosts: number;
}

export interface ZoneSystem {
  readonly zones: Zones;
  readonly priceList: PriceList;
}

export function kilometresOf({ ptn, routing }: Metric, pair: StopPair): number {
  return routing ? sumOf(routing(pair), (arc) => ptn.kilometres(arc.edge)) : ptn.beeline(pair.origin, pair.destination);
}

export function flatTariff(price: number): Tariff {
  return { prices: () => price, properties: { taf_model: "flat", no_elongation: true, no_stopover: price >= 0 } };
}

export function distanceTariff(metric: Metric, { fixedCosts, factorCosts }: DistanceRates): Tariff {
  const { routing } = metric;
  return {
    routing,
    prices: (pair) => roundToCents(fixedCosts + factorCosts * kilometresOf(metric, pair)),
    properties: {
      taf_model: routing ? "network_distance" : "beeline_distance",
      // A longer journey can end nearer to its origin as the crow flies.
      no_elongation: routing !== undefined && factorCosts >= 0,
      no_stopover: fixedCosts >= 0,
    },
  };
}

export function zoneTariff(ptn: Ptn, routing: Routing, counting: Counting, { zones, priceList }: ZoneSystem): Tariff {
  return {
    routing,
    prices: (pair) => priceFor(priceList, traversedZones(stopsOn(routing(pair)), zones, counting)),
    properties: {
      taf_model: "zone",
      taf_zone_counting: counting,
      connected_zones: areConnected(ptn, zones),
      no_elongation: hasNoElongation(priceList),
      no_stopover: hasNoStopover(priceList, counting),
    },
  };
}
