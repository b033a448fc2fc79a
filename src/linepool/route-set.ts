import type { Limit } from "../core/limits";
import { type Line, lineOver, reversed, type Route } from "../core/model/line";
import type { Arc, Edge, Ptn } from "../core/model/ptn";

export function routeOver(arcs: readonly Arc[]): Route {
  return { edges: arcs.map((arc) => arc.edge), stops: [arcs[0].tail, ...arcs.map((arc) => arc.head)] };
}

export function singleEdge(edge: Edge): Route {
  return { edges: [edge], stops: [edge.left, edge.right] };
}

/** The routes as lines with the ids 1, 2, ... */
export function numbered(ptn: Ptn, routes: readonly Route[]): Line[] {
  return routes.map((route, k) => lineOver(k + 1, route.edges, ptn.directed));
}

const keyOf = (route: Route): string => route.edges.map((edge) => edge.index).join();

/** A growing pool without repeats. In an undirected PTN, a route and its reverse are the same line. */
export class RouteSet {
  private readonly byKey = new Map<string, Route>();
  private readonly cover: number[];

  constructor(
    private readonly ptn: Ptn,
    private readonly limit?: Limit,
  ) {
    this.cover = ptn.edges.map(() => 0);
  }

  get routes(): Route[] {
    return [...this.byKey.values()];
  }

  get size(): number {
    return this.byKey.size;
  }

  has(route: Route): boolean {
    return this.byKey.has(keyOf(route)) || (!this.ptn.directed && this.byKey.has(keyOf(reversed(route))));
  }

  /** False if the route was there already. */
  add(route: Route): boolean {
    if (this.has(route)) return false;
    this.limit?.(this.size + 1);
    this.byKey.set(keyOf(route), route);
    for (const edge of route.edges) this.cover[edge.index]++;
    return true;
  }

  countOn(edge: Edge): number {
    return this.cover[edge.index];
  }
}
