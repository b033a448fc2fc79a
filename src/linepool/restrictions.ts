import { readForbiddenEdges, readRestrictedTurns, readTerminals } from "../core/files/restrictions";
import type { Dataset } from "../core/io/dataset";
import type { Edge, Ptn, Stop } from "../core/model/ptn";
import { turnTest, type TurnTest } from "../core/model/turns";

/** What no generated line may do. */
export interface Restrictions {
  /** If set, lines start and end at these stops only. */
  readonly terminals?: ReadonlySet<Stop>;
  readonly forbiddenEdges?: ReadonlySet<Edge>;
  readonly forbidsTurn?: TurnTest;
  readonly allowsDuration?: (duration: number) => boolean;
}

export function readRestrictions(dataset: Dataset, ptn: Ptn): Restrictions {
  const { config } = dataset;
  return {
    terminals: config.boolean("lpool_restrict_terminals") ? readTerminals(dataset, ptn) : undefined,
    forbiddenEdges: config.boolean("lpool_restrict_forbidden_edges") ? readForbiddenEdges(dataset, ptn) : undefined,
    forbidsTurn: config.boolean("lpool_restrict_turns") ? turnTest(ptn, readRestrictedTurns(dataset, ptn)) : undefined,
  };
}
