import { maxOf, minOf, sumOf } from "../../../core/collections";
import type { OdMatrix, OdPair } from "../../../core/model/od";
import { stopsById } from "../../../tariff/prices";
import { colourScale, RAMPS } from "../graphics/colour-scale";
import { heatmap } from "../graphics/heatmap";
import { type Content, tag } from "../graphics/markup";
import { arrowhead, coordinates, type Point } from "../graphics/svg";
import { counted, formatNumber } from "../graphics/text";
import { type FlowOptions, flowStyle, shownFlows } from "../network/flow-style";
import { NetworkMap } from "../network/network-map";
import { type PlacedPtn, stopGraph } from "../network/placed-ptn";
import type { Picture } from "../write-picture";

export interface OdOptions extends FlowOptions {
  readonly annotated: boolean;
  readonly mostPairs: number;
  readonly factor: number;
}

/** It bows to its right, which parts the two directions, and pairs that lie on one straight line. */
function desireLine(from: Point, to: Point, stroke: string, width: number, directed: boolean): Content {
  const bow = { x: (from.x + to.x) / 2 - 0.12 * (to.y - from.y), y: (from.y + to.y) / 2 + 0.12 * (to.x - from.x) };
  const at = (t: number): Point => {
    const along = (axis: keyof Point): number =>
      (1 - t) ** 2 * from[axis] + 2 * t * (1 - t) * bow[axis] + t ** 2 * to[axis];
    return { x: along("x"), y: along("y") };
  };
  const d = `M${coordinates(from)}Q${coordinates(bow, to)}`;
  return [
    tag("path", { d, fill: "none", stroke, "stroke-width": width, "stroke-linecap": "round" }),
    directed && arrowhead(at(0.55), at(0.62), 5 + 1.8 * width, stroke),
  ];
}

export function odGraph(placed: PlacedPtn, od: OdMatrix, options: OdOptions): Picture {
  const { ptn } = placed;
  const symmetric = od.pairs.every(({ origin, destination, passengers }) => od.get(destination, origin) === passengers);
  const pairs = od.pairs.filter(({ origin, destination }) => !symmetric || origin < destination);
  const within = shownFlows(pairs, options);
  const shown = within.slice(Math.max(0, within.length - options.mostPairs));
  const style = flowStyle(shown, options);

  const map = new NetworkMap(placed);
  map.tracks(0.8);
  const trips = ptn.stops.map(() => 0);
  for (const pair of shown) {
    const [from, to] = [pair.origin, pair.destination].map((id) => ptn.stopById.get(id).index);
    const line = desireLine(map.points[from], map.points[to], style.colour(pair), style.width(pair), !symmetric);
    // Weak pairs recede, or their number would drown the strong ones.
    const strength = pair.passengers / shown[shown.length - 1].passengers;
    map.add(tag("g", { opacity: options.byColour ? 0.9 : 0.25 + 0.55 * strength }, line));
    for (const stop of [from, to]) trips[stop] += pair.passengers;
  }
  for (const stop of ptn.stops) map.stop(stop, trips[stop.index] > 0 ? 4 : 2.5);

  const total = (some: readonly OdPair[]): number => sumOf(some, (pair) => pair.passengers);
  const share = formatNumber((100 * total(shown)) / (total(pairs) || 1), 0);
  const which = `${shown.length < within.length ? "The strongest " : ""}${formatNumber(shown.length)} of ${counted(pairs.length, "pair")}`;
  const edges = within.map(
    (pair) =>
      [
        pair.origin,
        pair.destination,
        { color: style.colour(pair), penwidth: style.width(pair), tooltip: pair.passengers },
      ] as const,
  );
  return {
    figure: {
      title: `${placed.title}: demand`,
      subtitle: `${which} of stops, with ${share} % of all passengers${symmetric ? "; each direction has the number shown" : ""}`,
      legend: style.legend,
      body: map.drawing({ rank: (stop) => trips[stop.index] }),
    },
    graph: { ...stopGraph(placed, options.factor, edges), directed: !symmetric },
  };
}

export function odHeatmap(
  { ptn, title, names }: PlacedPtn,
  od: OdMatrix,
  { logarithmic, unit, annotated }: OdOptions,
): Picture {
  const stops = stopsById(ptn);
  const largest =
    Math.max(
      0,
      maxOf(od.entries, (pair) => pair.passengers),
    ) || 1;
  const least = logarithmic
    ? Math.min(
        largest,
        minOf(od.entries, (pair) => pair.passengers),
      )
    : 0;
  const { colour, legend } = colourScale(RAMPS.areas, [least, largest], logarithmic, unit);
  const value = (row: number, column: number): number | undefined =>
    od.get(stops[row].id, stops[column].id) || undefined;
  return {
    figure: {
      title: `${title}: demand`,
      subtitle: `${counted(od.total, "passenger")} between ${counted(stops.length, "stop")}; white cells have none`,
      legend: [legend],
      body: heatmap({ names: stops.map((stop) => names[stop.index]), value, colour, annotated }),
    },
  };
}
