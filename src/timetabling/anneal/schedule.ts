// What a search does when a given share of its budget is spent.
import type { Temperatures } from "./search";

/** The last share, in which the temperature falls from cold to 0. */
const QUENCH_SHARE = 0.06;

/** Work per sweep grows with the period, so long ones are searched on coarse grids first. */
const RESOLUTIONS = [
  { until: 0.6, shifts: 60 },
  { until: 0.85, shifts: 200 },
  { until: Infinity, shifts: 600 },
];
const LONGEST_UNGRIDDED_PERIOD = 120;

export function temperatureAt(share: number, { hot, warm, cold }: Temperatures, warmStart: boolean): number {
  if (share > 1 - QUENCH_SHARE) return (cold * Math.max(0, 1 - share)) / QUENCH_SHARE;
  const first = warmStart ? warm : hot;
  return first * (cold / first) ** (share / (1 - QUENCH_SHARE));
}

/** The largest divisor of the period that leaves enough shifts. */
export function stepAt(share: number, period: number): number {
  if (period <= LONGEST_UNGRIDDED_PERIOD) return 1;
  const { shifts } = RESOLUTIONS.find(({ until }) => share < until) ?? RESOLUTIONS[0];
  let step = Math.max(1, Math.floor(period / shifts));
  while (period % step !== 0) step--;
  return step;
}
