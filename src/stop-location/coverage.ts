import type { Config } from "../core/config/config";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export function distance(from: Point, to: Point): number {
  return Math.sqrt((from.x - to.x) ** 2 + (from.y - to.y) ** 2);
}

/** In the units of the coordinates. */
export function coveringRadius(config: Config): number {
  config.choice("sl_distance", ["euclidean_norm"]);
  return config.number("sl_radius", { min: 0 });
}

/** New stops lie exactly on the circle, so the margin has to exceed the rounding error of the coordinates. */
export function covers(stop: Point, point: Point, radius: number): boolean {
  return distance(stop, point) <= radius + 1e-12 * (1 + radius + Math.abs(point.x) + Math.abs(point.y));
}

export function isCovered(point: Point, stops: readonly Point[], radius: number): boolean {
  return stops.some((stop) => covers(stop, point, radius));
}
