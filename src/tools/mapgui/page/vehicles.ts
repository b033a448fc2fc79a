import { mod } from "../../../core/arithmetic";
import type { MapRun, Stage } from "../map-data";

/** A vehicle at one moment. While it stands at a stop, it is at the start of its next drive. */
export interface Vehicle {
  readonly line: number;
  readonly from: number;
  readonly to: number;
  /** The share of the drive that lies behind it. */
  readonly progress: number;
  readonly load: number;
  /** In seconds, at its last departure. */
  readonly delay: number;
}

function vehicleOn({ line, calls }: MapRun, time: number): Vehicle {
  const next = calls.findIndex(([, arrival], k) => k > 0 && arrival > time);
  const [[from, , departure, load, delay], [to, arrival]] = [calls[next - 1], calls[next]];
  return { line, from, to, load, delay, progress: time <= departure ? 0 : (time - departure) / (arrival - departure) };
}

export function vehiclesAt({ runs = [], period }: Stage, time: number): Vehicle[] {
  const vehicles: Vehicle[] = [];
  for (const run of runs.filter(({ calls }) => calls.length > 1)) {
    const [[, start], [, end]] = [run.calls[0], run.calls[run.calls.length - 1]];
    // A run that takes longer than the period is under way several times at once.
    let own = period ? start + mod(time - start, period) : time;
    for (; start <= own && own < end; own += period ?? Infinity) vehicles.push(vehicleOn(run, own));
  }
  return vehicles;
}
