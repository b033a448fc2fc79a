import { minBy, range } from "../../core/collections";
import type { Route } from "../../core/model/line";
import type { Edge, Ptn } from "../../core/model/ptn";

/** Some routes without repeated edges, kept so as to tell quickly whether another route is a stretch of one. */
export class SubRoutes {
  /** By edge index: the routes over it, and where in each it comes. */
  private readonly passes: { readonly routes: (readonly Edge[])[]; readonly positions: number[] }[];

  constructor(private readonly ptn: Ptn) {
    this.passes = ptn.edges.map(() => ({ routes: [], positions: [] }));
  }

  has({ edges }: Route): boolean {
    const rarest = minBy(range(edges.length), (k) => this.passes[edges[k].index].routes.length) ?? 0;
    const { routes, positions } = this.passes[edges[rarest].index];
    const follows = (other: readonly Edge[], position: number, step: number): boolean => {
      const first = position - step * rarest;
      const last = first + step * (edges.length - 1);
      if (Math.min(first, last) < 0 || Math.max(first, last) >= other.length) return false;
      return other[last] === edges[edges.length - 1] && edges.every((edge, k) => other[first + step * k] === edge);
    };
    return routes.some(
      (other, k) => follows(other, positions[k], 1) || (!this.ptn.directed && follows(other, positions[k], -1)),
    );
  }

  add({ edges }: Route): void {
    edges.forEach((edge, position) => {
      this.passes[edge.index].routes.push(edges);
      this.passes[edge.index].positions.push(position);
    });
  }
}
