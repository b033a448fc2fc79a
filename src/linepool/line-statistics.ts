import { minOf, sumOf } from "../core/collections";
import type { Statistic } from "../core/io/statistic";
import type { PoolLine } from "../core/model/line";

/** Minimum, mean and population variance of the lines' lengths, edges, and distances from end to end. */
export function lineStatistics(
  prefix: string,
  lines: readonly PoolLine[],
  units = { lengthFactor: 1, coordinateFactor: 1 },
): Statistic {
  const distribution = (name: string, value: (line: PoolLine) => number): Statistic => {
    const mean = (of: (line: PoolLine) => number): number => sumOf(lines, of) / Math.max(1, lines.length);
    const average = mean(value);
    return {
      [`${prefix}_min_${name}`]: lines.length === 0 ? 0 : minOf(lines, value),
      [`${prefix}_average_${name}`]: average,
      [`${prefix}_var_${name}`]: mean((line) => (value(line) - average) ** 2),
    };
  };
  return {
    ...distribution("length", (line) => units.lengthFactor * line.length),
    ...distribution("edges", (line) => line.edges.length),
    ...distribution("distance", ({ stops }) => {
      const [first, last] = [stops[0], stops[stops.length - 1]];
      return units.coordinateFactor * Math.hypot(first.x - last.x, first.y - last.y);
    }),
  };
}
