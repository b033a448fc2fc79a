import { forbiddenEdgesFile, restrictedTurnsFile, terminalsFile } from "../core/files/restrictions";
import type { Dataset } from "../core/io/dataset";
import type { Edge, Ptn, Stop } from "../core/model/ptn";

/** What no generated line may do. */
export interface Restrictions {
  /** If set, lines start and end at these stops only. */
  readonly terminals?: ReadonlySet<Stop>;
  readonly forbiddenEdges?: ReadonlySet<Edge>;
  readonly forbidsTurn?: (first: Edge, second: Edge) => boolean;
  readonly allowsDuration?: (duration: number) => boolean;
}

export function readTerminals(dataset: Dataset, ptn: Ptn): Set<Stop> {
  return new Set(dataset.read(terminalsFile, (row) => ptn.stopById.get(row.stop)));
}

export function readForbiddenEdges(dataset: Dataset, ptn: Ptn): Set<Edge> {
  return new Set(dataset.read(forbiddenEdgesFile, (row) => ptn.edgeById.get(row.id)));
}

/** An undirected line also runs backwards, so there a turn is restricted both ways. */
function readRestrictedTurns(dataset: Dataset, ptn: Ptn): (first: Edge, second: Edge) => boolean {
  const turn = (first: Edge, second: Edge): number => first.index * ptn.edges.length + second.index;
  const turns = new Set(
    dataset.read(restrictedTurnsFile, (row) => turn(ptn.edgeById.get(row.first), ptn.edgeById.get(row.second))),
  );
  return (first, second) => turns.has(turn(first, second)) || (!ptn.directed && turns.has(turn(second, first)));
}

export function readRestrictions(dataset: Dataset, ptn: Ptn): Restrictions {
  const { config } = dataset;
  return {
    terminals: config.boolean("lpool_restrict_terminals") ? readTerminals(dataset, ptn) : undefined,
    forbiddenEdges: config.boolean("lpool_restrict_forbidden_edges") ? readForbiddenEdges(dataset, ptn) : undefined,
    forbidsTurn: config.boolean("lpool_restrict_turns") ? readRestrictedTurns(dataset, ptn) : undefined,
  };
}
