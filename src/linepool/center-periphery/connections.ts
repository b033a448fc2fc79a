import { minOf } from "../../core/collections";
import type { OdMatrix } from "../../core/model/od";
import type { Arc, Ptn, Stop } from "../../core/model/ptn";
import { routeOver, type RouteSet, singleEdge } from "../route-set";
import type { AllShortestPaths } from "./all-shortest-paths";
import type { Roles } from "./centers";

/** The kinds of lines that the center-periphery pattern has, each along all shortest paths under one weight. */
export class Connections {
  constructor(
    private readonly ptn: Ptn,
    private readonly od: OdMatrix,
    private readonly roles: Roles,
    private readonly paths: AllShortestPaths,
    private readonly pool: RouteSet,
  ) {}

  isServed(stop: Stop): boolean {
    return this.ptn.arcsFrom(stop).some((arc) => this.pool.countOn(arc.edge) > 0);
  }

  toNearestCenters(stop: Stop): void {
    for (const center of this.paths.nearest(stop, this.roles.centers)) this.connect(stop, center);
  }

  betweenCenters(): void {
    for (const [first, second] of pairsOf(this.roles.centers)) this.connect(first, second);
  }

  betweenPeripheries(leastDemand: number): void {
    for (const [first, second] of pairsOf(this.roles.peripheries)) {
      if (this.od.get(first.id, second.id) > leastDemand) this.connect(first, second);
    }
  }

  /** Through lines from one stop over its nearest centre and that of the other stop. */
  overCenters(leastDemand: number): void {
    const { od, paths, roles } = this;
    const demand = ([first, second]: Stop[]): number => od.get(first.id, second.id) + od.get(second.id, first.id);
    const pairs = pairsOf([...roles.centers, ...roles.peripheries]).filter((pair) => demand(pair) > leastDemand);
    for (const pair of pairs.sort((a, b) => demand(b) - demand(a))) {
      for (const [from, to] of this.waysBetween(...pair)) {
        for (const near of paths.nearest(from, roles.centers)) {
          for (const far of paths.nearest(to, roles.centers)) {
            const whole = joined(paths.between(from, near), paths.between(near, far), paths.between(far, to));
            this.add(whole.filter((arcs) => arcs.length > 0 && beforeFirstCycle(arcs) === arcs));
          }
        }
      }
    }
  }

  /** Lines over the edges with the fewest lines, between the centres or peripheries nearest to their ends. */
  detours(): void {
    const { ptn, paths, pool } = this;
    const ends = [...this.roles.centers, ...this.roles.peripheries];
    const fewest = minOf(ptn.edges, (edge) => pool.countOn(edge));
    for (const edge of ptn.edges.filter((other) => pool.countOn(other) === fewest)) {
      const arc = ptn.arcOf(edge, edge.left);
      const before = paths.nearest(arc.tail, ends).flatMap((end) => paths.between(end, arc.tail));
      const after = paths.nearest(arc.head, ends).flatMap((end) => paths.between(arc.head, end));
      this.add(joined(before, [[arc]], after).map(beforeFirstCycle));
      if (pool.countOn(edge) === 0) pool.add(singleEdge(edge));
    }
  }

  private waysBetween(first: Stop, second: Stop): Stop[][] {
    return this.ptn.directed
      ? [
          [first, second],
          [second, first],
        ]
      : [[first, second]];
  }

  private connect(first: Stop, second: Stop): void {
    for (const [from, to] of this.waysBetween(first, second)) this.add(this.paths.between(from, to));
  }

  private add(paths: readonly Arc[][]): void {
    for (const arcs of paths) if (arcs.length > 0) this.pool.add(routeOver(arcs));
  }
}

function pairsOf(stops: readonly Stop[]): [Stop, Stop][] {
  return stops.flatMap((first, k) => stops.slice(k + 1).map((second): [Stop, Stop] => [first, second]));
}

/** Each way to take one path of every part, one after the other. */
function joined(...parts: Arc[][][]): Arc[][] {
  return parts.reduce((heads, tails) => heads.flatMap((head) => tails.map((tail) => [...head, ...tail])));
}

/** The path itself if it visits no stop twice. */
function beforeFirstCycle(arcs: Arc[]): Arc[] {
  const visited = new Set<Stop>();
  const closing = arcs.findIndex(({ tail, head }) => visited.add(tail).has(head));
  return closing < 0 ? arcs : arcs.slice(0, closing);
}
