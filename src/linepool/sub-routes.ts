import { getOrCreate } from "../core/collections";
import { directionsOf, type Route } from "../core/model/line";
import type { Edge, Ptn } from "../core/model/ptn";

type Trie = Map<Edge, Trie>;

/** All stretches of some routes, to tell quickly whether another route is one of them. */
export class SubRoutes {
  private readonly root: Trie = new Map();

  constructor(private readonly ptn: Ptn) {}

  has({ edges }: Route): boolean {
    return edges.reduce<Trie | undefined>((node, edge) => node?.get(edge), this.root) !== undefined;
  }

  add(route: Route): void {
    for (const { edges } of directionsOf(route, this.ptn)) {
      edges.forEach((_, start) => {
        edges.slice(start).reduce((node, edge) => getOrCreate(node, edge, (): Trie => new Map()), this.root);
      });
    }
  }
}
