import { mod } from "../../core/arithmetic";
import { range } from "../../core/collections";
import {
  type PeriodicActivity,
  type PeriodicEan,
  type PeriodicEvent,
  runsOf,
  slackOf,
  type Timetable,
} from "../../core/model/ean";

/** Runs whose times are fixed relative to each other. */
interface Cluster {
  readonly number: number;
  readonly events: PeriodicEvent[];
  readonly links: Map<Cluster, Link>;
}

/** The used changes between two clusters, in both directions. Both clusters hold the same object. */
interface Link {
  readonly changes: PeriodicActivity[];
  passengers: number;
}

/**
 * MATCH (Pätzold and Schöbel, 2016): drives and waits take their lower bounds, and the two clusters of runs with most
 * passengers changing between them are merged at their best relative shift, until one is left. It does not look at
 * headways or upper bounds, so the caller has to check the result. Ties fall as in LinTim.
 */
export function match(ean: PeriodicEan, period: number): Timetable {
  const clustering = new Clustering(ean, period);
  for (const type of ["sync", "turnaround"]) {
    for (const activity of ean.activities) if (activity.type === type) clustering.tighten(activity);
  }
  for (const activity of ean.activities) {
    if (activity.type === "change" && activity.passengers > 0) clustering.addChange(activity);
  }
  while (clustering.mergeHeaviestPair());
  return clustering.time;
}

class Clustering {
  readonly time: Timetable;
  private readonly clusterOf: Cluster[] = [];
  private readonly clusters = new Set<Cluster>();

  constructor(
    ean: PeriodicEan,
    private readonly period: number,
  ) {
    this.time = new Int32Array(ean.events.length);
    const runs = runsOf(ean);
    const backwardFirst = ["<", ">"].flatMap((direction) =>
      runs.filter((run) => run.events[0].direction === direction),
    );
    backwardFirst.forEach(({ events, activities }, number) => {
      const cluster: Cluster = { number, events, links: new Map() };
      this.clusters.add(cluster);
      for (const event of events) this.clusterOf[event.index] = cluster;
      for (const { tail, head, lower } of activities) {
        this.time[head.index] = mod(this.time[tail.index] + Math.ceil(lower), period);
      }
    });
  }

  /** Joins the ends of an activity so that it takes its lower bound. */
  tighten(activity: PeriodicActivity): void {
    const [kept, moved] = [this.clusterOf[activity.tail.index], this.clusterOf[activity.head.index]];
    if (kept !== moved) this.merge(kept, moved, -Math.floor(slackOf(activity, this.time, this.period)));
  }

  addChange(change: PeriodicActivity): void {
    const [from, to] = [this.clusterOf[change.tail.index], this.clusterOf[change.head.index]];
    if (from !== to) connect(from, to, { changes: [change], passengers: change.passengers });
  }

  /** False if no passengers change between the remaining clusters. */
  mergeHeaviestPair(): boolean {
    let best: { kept: Cluster; moved: Cluster; link: Link } | undefined;
    for (const kept of this.clusters) {
      for (const [moved, link] of kept.links) {
        if (moved.number < kept.number) continue;
        const lead = link.passengers - (best?.link.passengers ?? 0);
        if (lead > 0 || (lead === 0 && kept === best?.kept && moved.number < best.moved.number))
          best = { kept, moved, link };
      }
    }
    if (best) this.merge(best.kept, best.moved, this.bestShift(best.moved, best.link));
    return best !== undefined;
  }

  /** The smallest shift of a cluster that minimises the weighted slack of a link's changes. */
  private bestShift(moved: Cluster, { changes }: Link): number {
    const cost = range(this.period).map(() => 0);
    for (const change of changes) {
      const slack = slackOf(change, this.time, this.period);
      const sign = this.clusterOf[change.head.index] === moved ? 1 : -1;
      for (let shift = 0; shift < this.period; shift++) {
        cost[shift] += change.passengers * mod(slack + sign * shift, this.period);
      }
    }
    return cost.reduce((best, value, shift) => (value < cost[best] - 1e-9 ? shift : best), 0);
  }

  private merge(kept: Cluster, moved: Cluster, shift: number): void {
    for (const event of moved.events) {
      this.time[event.index] = mod(this.time[event.index] + shift, this.period);
      this.clusterOf[event.index] = kept;
      kept.events.push(event);
    }
    for (const [neighbour, link] of moved.links) {
      neighbour.links.delete(moved);
      if (neighbour !== kept) connect(kept, neighbour, link);
    }
    this.clusters.delete(moved);
  }
}

function connect(first: Cluster, second: Cluster, added: Link): void {
  const link = first.links.get(second);
  if (!link) {
    first.links.set(second, added);
    second.links.set(first, added);
    return;
  }
  for (const change of added.changes) link.changes.push(change);
  link.passengers += added.passengers;
}
