export interface DurationLimits {
  readonly period: number;
  readonly turnoverTime: number;
  readonly maxBuffer: number;
  readonly allowHalfPeriod: boolean;
}

/** Whether a vehicle that has run this long and turned over waits at most the buffer time for its next departure. */
export function fitsPeriod(
  duration: number,
  { period, turnoverTime, maxBuffer, allowHalfPeriod }: DurationLimits,
): boolean {
  const endsBefore = (deadline: number, time: number): boolean =>
    deadline - turnoverTime - maxBuffer <= time + 1e-9 && time - 1e-9 <= deadline - turnoverTime;
  // A duration of whole periods ends with the period, not at its start.
  const inLastPeriod = duration - period * Math.max(0, Math.ceil(duration / period - 1e-9) - 1);
  return endsBefore(period, inLastPeriod) || (allowHalfPeriod && endsBefore(period / 2, duration));
}
