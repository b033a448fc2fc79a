// Lines that share an edge run side by side, each in a lane of its own. This also runs in the map page.
import { getOrCreate, maxOf, minBy } from "../../../core/collections";
import { rounded } from "../graphics/markup";
import { coordinates, type Point } from "../graphics/svg";

/** A route's way between two neighbouring stops: from its stop `k` to the next. */
interface Passage {
  readonly route: number;
  readonly k: number;
  /** 1 if it runs from the lower stop index to the higher, else -1. */
  readonly sense: number;
}

/** All passages between two stops, in either direction and over any of their edges. */
export interface Corridor {
  readonly ends: readonly [low: number, high: number];
  readonly passages: Passage[];
}

export interface StopSymbol {
  readonly path: string;
  readonly radius: number;
}

function heading(from: Point, to: Point): Point {
  const length = distance(from, to) || 1;
  return { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
}

export function distance(from: Point, to: Point): number {
  return Math.hypot(to.x - from.x, to.y - from.y);
}

/** The point some way ahead of another and to its right. */
function shifted({ x, y }: Point, direction: Point, ahead: number, right: number): Point {
  return { x: x + ahead * direction.x - right * direction.y, y: y + ahead * direction.y + right * direction.x };
}

/** The angle by which a way through three points turns to the right. */
function turn(from: Point, via: Point, to: Point): number {
  const [a, b] = [heading(from, via), heading(via, to)];
  return Math.atan2(a.x * b.y - a.y * b.x, a.x * b.x + a.y * b.y);
}

export class Strands {
  readonly corridors: readonly Corridor[];
  /** By route and passage: how many lanes to the right of the corridor's middle it runs. */
  readonly lanes: number[][];
  private readonly corridorsAt: Corridor[][];

  /** @param routes the stop indices along each route */
  constructor(
    private readonly routes: readonly (readonly number[])[],
    points: readonly Point[],
  ) {
    const corridors = new Map<number, Corridor>();
    routes.forEach((stops, route) => {
      for (let k = 0; k + 1 < stops.length; k++) {
        const ends = [Math.min(stops[k], stops[k + 1]), Math.max(stops[k], stops[k + 1])] as const;
        const corridor = getOrCreate(corridors, ends[0] * points.length + ends[1], () => ({ ends, passages: [] }));
        corridor.passages.push({ route, k, sense: stops[k] === ends[0] ? 1 : -1 });
      }
    });
    this.corridors = [...corridors.values()];
    this.corridorsAt = points.map(() => []);
    this.lanes = routes.map(() => []);
    for (const corridor of this.corridors) {
      const { ends, passages } = corridor;
      for (const stop of ends) this.corridorsAt[stop].push(corridor);
      passages.sort((a, b) => this.compare(a, b, points));
      passages.forEach(
        ({ route, k, sense }, lane) => (this.lanes[route][k] = sense * (lane - (passages.length - 1) / 2)),
      );
    }
  }

  /** The distance between lanes at which the widest bundle stays narrower than a typical edge is long. */
  spacing(points: readonly Point[]): number {
    const lengths = this.corridors.map(({ ends: [low, high] }) => distance(points[low], points[high]));
    const median = lengths.sort((a, b) => a - b)[lengths.length >> 1] ?? 0;
    const widest = maxOf(this.corridors, ({ passages }) => passages.length);
    return Math.max(0.5, Math.min(5, Math.min(48, 0.75 * median) / widest));
  }

  /** A route as SVG path data, with rounded bends. */
  path(route: number, points: readonly Point[], spacing: number): string {
    const stops = this.routes[route];
    let path = "";
    let last: { end: Point; direction: Point } | undefined;
    this.lanes[route].forEach((lane, k) => {
      const [from, to] = [points[stops[k]], points[stops[k + 1]]];
      const direction = heading(from, to);
      const bend = (stop: number): number => Math.min(0.45 * distance(from, to), 3 + this.halfWidth(stop, spacing));
      const start = shifted(from, direction, last ? bend(stops[k]) : 0, lane * spacing);
      const end = shifted(to, direction, k + 2 < stops.length ? -bend(stops[k + 1]) : 0, lane * spacing);
      if (last) {
        const pull = 0.4 * distance(last.end, start);
        path += `C${coordinates(shifted(last.end, last.direction, pull, 0), shifted(start, direction, -pull, 0), start)}`;
      } else path += `M${coordinates(start)}`;
      path += `L${coordinates(end)}`;
      last = { end, direction };
    });
    return path;
  }

  /** A bar across the lines at a stop on the way, and a circle at a junction. Undefined where no line calls. */
  symbol(stop: number, points: readonly Point[], spacing: number, size: number): StopSymbol | undefined {
    const corridors = this.corridorsAt[stop];
    const widest = minBy(corridors, ({ passages }) => -passages.length);
    if (!widest) return undefined;
    const centre = points[stop];
    const [ahead, back = centre] = corridors.map(({ ends: [low, high] }) =>
      shifted(centre, heading(centre, points[low + high - stop]), 1, 0),
    );
    const along = distance(back, ahead) > 0 ? heading(back, ahead) : { x: 1, y: 0 };
    const radius = Math.max(size, (spacing * widest.passages.length) / 2 + 1);
    const round = corridors.length > 2 ? Math.min(radius, 4 * size) : size;
    const reach = corridors.length > 2 ? 0 : radius - size;
    const corner = (ahead: number, right: number): string =>
      coordinates(shifted(centre, along, ahead * round, right * reach));
    const arc = `A${rounded(round)} ${rounded(round)} 0 0 1`;
    return {
      radius: round + reach,
      path: `M${corner(1, 1)}${arc} ${corner(-1, 1)}L${corner(-1, -1)}${arc} ${corner(1, -1)}Z`,
    };
  }

  private halfWidth(stop: number, spacing: number): number {
    return (spacing * maxOf(this.corridorsAt[stop], ({ passages }) => passages.length)) / 2;
  }

  /**
   * Positive if `a` belongs to the right of `b`, looking from the corridor's lower stop. The line that turns off to the
   * right runs on the right. Looking along the same one of the two lines in every corridor keeps them from weaving.
   */
  private compare(a: Passage, b: Passage, points: readonly Point[]): number {
    const order = a.route - b.route || a.k - b.k;
    const { sense } = order < 0 ? a : b;
    for (const look of [sense, -sense]) {
      const stopOf = (passage: Passage, steps: number): number | undefined =>
        this.routes[passage.route][passage.sense === look ? passage.k + steps : passage.k + 1 - steps];
      let steps = 2;
      while (stopOf(a, steps) !== undefined && stopOf(a, steps) === stopOf(b, steps)) steps++;
      const [from, via, own, other] = [stopOf(a, steps - 2), stopOf(a, steps - 1), stopOf(a, steps), stopOf(b, steps)];
      if (from === undefined || via === undefined || own === undefined || other === undefined) continue;
      return look * (turn(points[from], points[via], points[own]) - turn(points[from], points[via], points[other]));
    }
    return sense * order;
  }
}
