import type { Edge } from "./ptn";

const MOST_NAMED = 20;

/** "edge 3" or "edges 3, 7", for messages. */
export function namedEdges(edges: readonly Edge[]): string {
  const ids = edges.map((edge) => edge.id).sort((a, b) => a - b);
  const rest = ids.length > MOST_NAMED ? ` and ${ids.length - MOST_NAMED} more` : "";
  return `${ids.length === 1 ? "edge" : "edges"} ${ids.slice(0, MOST_NAMED).join(", ")}${rest}`;
}
