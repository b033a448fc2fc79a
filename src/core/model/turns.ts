import type { Edge, Ptn } from "./ptn";

/** Two edges in a row. */
export type Turn = readonly [Edge, Edge];
export type TurnTest = (first: Edge, second: Edge) => boolean;

/** Whether a turn is among those listed. In an undirected network vehicles also run backwards, so its reverse counts too. */
export function turnTest({ edges, directed }: Pick<Ptn, "edges" | "directed">, turns: readonly Turn[]): TurnTest {
  const keyOf = (first: Edge, second: Edge): number => first.index * edges.length + second.index;
  const listed = new Set(turns.map((turn) => keyOf(...turn)));
  return (first, second) => listed.has(keyOf(first, second)) || (!directed && listed.has(keyOf(second, first)));
}
