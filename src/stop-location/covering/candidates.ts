import type { Edge, Ptn, Stop } from "../../core/model/ptn";
import { covers, distance, isCovered, type Point } from "../coverage";

/** A straight piece of the network: an edge, in a directed PTN together with its opposite. */
export interface Track {
  readonly left: Stop;
  readonly right: Stop;
  readonly edges: readonly Edge[];
}

/** A place for a new stop. */
export interface Candidate extends Point {
  /** Counted on from the existing stops. */
  readonly number: number;
  readonly track: Track;
  /** Between 0 at the track's left end and 1 at its right. */
  readonly position: number;
}

export function tracksOf(ptn: Ptn): Track[] {
  const taken = new Set<Edge>();
  return ptn.edges.flatMap((edge) => {
    if (taken.has(edge)) return [];
    taken.add(edge);
    const { left, right } = edge;
    const opposite = ptn.directed && ptn.arcsFrom(right).find((arc) => arc.head === left && !taken.has(arc.edge))?.edge;
    if (opposite) taken.add(opposite);
    return [{ left, right, edges: opposite ? [edge, opposite] : [edge] }];
  });
}

function pointAt({ left, right }: Track, position: number): Point {
  return { x: left.x + position * (right.x - left.x), y: left.y + position * (right.y - left.y) };
}

/** The positions strictly inside a track at which it meets the circle round a point, from left to right. */
function crossings(track: Track, point: Point, radius: number): number[] {
  const { left, right } = track;
  const length = distance(left, right);
  const foot = ((point.x - left.x) * (right.x - left.x) + (point.y - left.y) * (right.y - left.y)) / length ** 2;
  const nearest = pointAt(track, foot);
  if (length === 0 || !covers(nearest, point, radius)) return [];
  const halfChord = Math.sqrt(Math.max(0, radius ** 2 - distance(nearest, point) ** 2)) / length;
  const positions = halfChord === 0 ? [foot] : [foot - halfChord, foot + halfChord];
  return positions.filter((position) => position > 0 && position < 1);
}

/** The first track on which a stop could cover a point. */
export function trackNear(point: Point, tracks: readonly Track[], radius: number): Track | undefined {
  return tracks.find(
    (track) =>
      covers(track.left, point, radius) ||
      covers(track.right, point, radius) ||
      crossings(track, point, radius).length > 0,
  );
}

/** Tells whether a stop somewhere on the network could cover a point. */
export function reachOf(ptn: Ptn, radius: number): (point: Point) => boolean {
  const tracks = tracksOf(ptn);
  return (point) => isCovered(point, ptn.stops, radius) || trackNear(point, tracks, radius) !== undefined;
}

export function relevantPoints<P extends Point>(ptn: Ptn, points: readonly P[], radius: number): P[] {
  return points.filter(reachOf(ptn, radius));
}

/** A finite dominating set: some optimal solution has new stops only where a track meets a point's circle. */
export function candidatesOf(ptn: Ptn, points: readonly Point[], radius: number): Candidate[] {
  const tracks = tracksOf(ptn);
  const candidates: Candidate[] = [];
  for (const point of points) {
    for (const track of tracks) {
      for (const position of crossings(track, point, radius)) {
        candidates.push({
          track,
          position,
          ...pointAt(track, position),
          number: ptn.stops.length + candidates.length + 1,
        });
      }
    }
  }
  return candidates;
}
