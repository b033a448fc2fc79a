import { range } from "../../core/collections";
import { incidentActivities, otherEnd, type Pesp } from "../pesp";
import { type Domain, intersection, reachableFrom, sizeOf } from "./domain";

/** Keeps the domains of all events arc consistent, and can take changes back. */
export class Propagator {
  readonly domain: Domain[];
  readonly size: Int32Array;
  /** The number of an event's activities, plus the dead ends that they caused. */
  readonly blame: number[];
  private readonly incident: number[][];
  private readonly trail: { event: number; domain: Domain }[] = [];

  constructor(private readonly pesp: Pesp) {
    this.domain = range(pesp.eventCount).map(() => [[0, pesp.period - 1]]);
    this.size = new Int32Array(pesp.eventCount).fill(pesp.period);
    this.incident = incidentActivities(pesp);
    this.blame = this.incident.map((activities) => activities.length);
  }

  /** A state to which `undoTo` can return. */
  get mark(): number {
    return this.trail.length;
  }

  undoTo(mark: number): void {
    for (const { event, domain } of this.trail.splice(mark).reverse()) {
      this.domain[event] = domain;
      this.size[event] = sizeOf(domain);
    }
  }

  /** Keeps an event within some times and draws the consequences. False if an event is left without a time. */
  restrict(event: number, allowed: Domain): boolean {
    const { period, tail, lower, span } = this.pesp;
    this.narrow(event, allowed);
    const changed = new Set([event]);
    for (const from of changed) {
      changed.delete(from);
      for (const activity of this.incident[from]) {
        if (this.size[from] + span[activity] >= period) continue;
        const to = otherEnd(this.pesp, activity, from);
        const least = tail[activity] === from ? lower[activity] : -lower[activity] - span[activity];
        if (this.narrow(to, reachableFrom(this.domain[from], least, span[activity], period))) changed.add(to);
        if (this.size[to] > 0) continue;
        this.blame[from]++;
        this.blame[to]++;
        return false;
      }
    }
    return this.size[event] > 0;
  }

  private narrow(event: number, allowed: Domain): boolean {
    const domain = intersection(this.domain[event], allowed);
    const size = sizeOf(domain);
    if (size === this.size[event]) return false;
    this.trail.push({ event, domain: this.domain[event] });
    this.domain[event] = domain;
    this.size[event] = size;
    return true;
  }
}
