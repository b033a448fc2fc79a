import { range } from "../../core/collections";
import { Digraph } from "../../core/graph/digraph";
import type { Kernel } from "../anneal/kernel";
import type { Demand } from "./problem";

const MOST_PAIRS = 3000;
const MOST_PATHS = 16;

/** A route by the reduced activities whose slack it includes. */
export interface Path {
  readonly activities: readonly number[];
  readonly leastTime: number;
}

/** For each of the busiest OD pairs, the paths that were shortest most recently. */
export class PathPool {
  /** By pair, the paths by key, with the longest unused first. */
  private readonly paths = new Map<number, Map<number, Path>>();

  constructor(private readonly demands: readonly Demand[]) {
    const byDemand = range(demands.length).sort((a, b) => demands[b].passengers - demands[a].passengers);
    for (const pair of byDemand.slice(0, MOST_PAIRS).sort((a, b) => a - b)) this.paths.set(pair, new Map());
  }

  /** The most paths that it can hold. */
  get capacity(): number {
    return this.paths.size * MOST_PATHS;
  }

  holds(pair: number): boolean {
    return this.paths.has(pair);
  }

  /** Equal paths have equal keys, so only a new one is traced. */
  add(pair: number, key: number, trace: () => Path): void {
    const paths = this.paths.get(pair);
    if (!paths) return;
    const path = paths.get(key) ?? trace();
    paths.delete(key);
    paths.set(key, path);
    if (paths.size > MOST_PATHS) paths.delete(paths.keys().next().value as number);
  }

  /** Hands the paths to the kernel, with the room that its rerouting moves need for them. */
  upload(kernel: Kernel): void {
    const [passengers, pairOf, leastTime, activities, pathOf]: number[][] = [[], [], [], [], []];
    const [firstPath, firstActivity] = [[0], [0]];
    for (const [pair, paths] of this.paths) {
      if (paths.size === 0) continue;
      for (const path of paths.values()) {
        for (const activity of path.activities) {
          activities.push(activity);
          pathOf.push(pairOf.length);
        }
        firstActivity.push(activities.length);
        leastTime.push(path.leastTime);
        pairOf.push(passengers.length);
      }
      firstPath.push(pairOf.length);
      passengers.push(this.demands[pair].passengers);
    }
    const users = new Digraph(kernel.weight.length, activities, pathOf);
    const room = (name: string, length: number): number => kernel.buffer(name, length).byteOffset;
    kernel.run.setPaths(
      passengers.length,
      kernel.uploadFloats("passengers", passengers),
      kernel.upload("firstPath", firstPath),
      kernel.upload("pairOf", pairOf),
      kernel.uploadFloats("length", leastTime),
      kernel.upload("firstActivity", firstActivity),
      kernel.upload("activities", activities),
      kernel.upload("firstUser", users.firstOut),
      kernel.upload(
        "users",
        users.outArcs.map((use) => users.head[use]),
      ),
    );
    kernel.run.setReroutingSpace(
      room("lastCrossing", pairOf.length),
      room("innerLength", pairOf.length),
      room("crossings", 2 * activities.length + 2),
      room("isAffected", passengers.length),
      room("affected", passengers.length + 1),
    );
    kernel.run.measurePaths();
  }
}
