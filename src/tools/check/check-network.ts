import { IdIndex } from "../../core/collections";
import { errors, type LinTimError } from "../../core/errors";
import { infrastructureEdgesFile, nodeOdFile, nodesFile, walkingEdgesFile } from "../../core/files/infrastructure";
import {
  lineConceptFile,
  poolCostsFile,
  poolFile,
  readLineConcept,
  readPoolLines,
  withCosts,
} from "../../core/files/lines";
import { odFile } from "../../core/files/od";
import {
  edgesFile,
  headwaysFile,
  loadsFile,
  readHeadways,
  readLoads,
  readPtn,
  stopPositionsFile,
  stopsFile,
} from "../../core/files/ptn";
import {
  additionalLoadFile,
  changeStationsFile,
  fixedLineCapacitiesFile,
  fixedLinesFile,
  forbiddenEdgesFile,
  restrictedTurnsFile,
  stationLimitsFile,
  terminalsFile,
} from "../../core/files/restrictions";
import type { Table } from "../../core/io/table";
import { type ConceptLine, edgeFrequencies, type Line, linesByEdge } from "../../core/model/line";
import type { Ptn } from "../../core/model/ptn";
import type { Inspection } from "./inspection";

/** Reports rows that name an id which does not exist. */
function checkIds<Row, Item extends { id: number }>(
  inspection: Inspection,
  format: Table<Row>,
  known: IdIndex<Item>,
  idsOf: (row: Row) => number[],
): void {
  inspection.read(format, (dataset) => dataset.scan(format, (row) => idsOf(row).forEach((id) => known.get(id))));
}

export function checkInfrastructure(inspection: Inspection): void {
  const nodes = new IdIndex<{ id: number }>("Node");
  if (!inspection.read(nodesFile, (dataset) => dataset.read(nodesFile, (node) => nodes.add(node)))) return;
  checkIds(inspection, infrastructureEdgesFile, nodes, (edge) => [edge.left, edge.right]);
  checkIds(inspection, walkingEdgesFile, nodes, (edge) => [edge.left, edge.right]);
  checkIds(inspection, nodeOdFile, nodes, (pair) => [pair.origin, pair.destination]);
}

export function checkPtn(inspection: Inspection): Ptn | undefined {
  const ptn = inspection.read(inspection.dataset.has(edgesFile) ? edgesFile : stopsFile, (dataset) => readPtn(dataset));
  if (!ptn) return undefined;
  const stopFiles: Table<{ stop: number }>[] = [
    stopPositionsFile,
    terminalsFile,
    changeStationsFile,
    stationLimitsFile,
  ];
  for (const format of stopFiles) checkIds(inspection, format, ptn.stopById, (row) => [row.stop]);
  checkIds(inspection, forbiddenEdgesFile, ptn.edgeById, (edge) => [edge.id]);
  checkIds(inspection, additionalLoadFile, ptn.edgeById, (row) => [row.edge]);
  checkIds(inspection, restrictedTurnsFile, ptn.edgeById, (turn) => [turn.first, turn.second]);
  inspection.read(headwaysFile, (dataset) => readHeadways(dataset, ptn));
  return ptn;
}

export function checkDemand(inspection: Inspection, ptn: Ptn | undefined): void {
  const paths = ptn?.shortestPaths(() => 1);
  let searched: number | undefined;
  inspection.judgeRows(odFile, ({ origin, destination, passengers }) => {
    if (!ptn || !paths || passengers === 0) return undefined;
    const [from, to] = [ptn.stopById.get(origin), ptn.stopById.get(destination)];
    if (searched !== origin) paths.from(from.index);
    searched = origin;
    if (paths.distance[to.index] < Infinity) return undefined;
    return errors.invalidInput(
      `No path leads from stop ${origin} to stop ${destination}, for ${passengers} passengers.`,
    );
  });
}

/** Returns the line concept, if there is one. */
export function checkLines(inspection: Inspection, ptn: Ptn): ConceptLine[] | undefined {
  const pool = inspection.read(poolFile, (dataset) => readPoolLines(dataset, ptn));
  if (pool) inspection.read(poolCostsFile, (dataset) => withCosts(dataset, pool));
  inspection.read(fixedLinesFile, (dataset) => readLineConcept(dataset, ptn, fixedLinesFile));
  inspection.read(fixedLineCapacitiesFile, (dataset) => dataset.read(fixedLineCapacitiesFile));
  const concept = inspection.read(lineConceptFile, (dataset) => readLineConcept(dataset, ptn));
  const loads = inspection.read(loadsFile, (dataset) => readLoads(dataset, ptn));

  const poolLinesOn = pool && linesByEdge(ptn, pool);
  inspection.judgeRows(loadsFile, ({ edge, minFrequency, maxFrequency }): LinTimError | undefined => {
    if (minFrequency <= maxFrequency) return undefined;
    return errors.invalidInput(
      `Edge ${edge} has lower frequency ${minFrequency} above upper frequency ${maxFrequency}.`,
    );
  });
  inspection.judgeRows(
    loadsFile,
    ({ edge, minFrequency }) =>
      minFrequency > 0 && poolLinesOn?.[ptn.edgeById.get(edge).index].length === 0
        ? errors.invalidInput(`Edge ${edge} needs frequency ${minFrequency}, but is on no line of the pool.`)
        : undefined,
    "lpool-line-pool",
  );
  if (!concept) return undefined;

  const frequency = edgeFrequencies(ptn, concept);
  const underserved = ptn.edges.filter(
    (edge) => frequency[edge.index] === 0 && (loads?.[edge.index].minFrequency ?? 0) > 0,
  );
  inspection.reportMisfits(lineConceptFile, [
    ...(pool ? linesBeyond(pool, concept) : []).map(({ id }) => ({
      id,
      cause: `Line ${id} is not the line of that id in the pool.`,
    })),
    ...underserved.map((edge) => ({ cause: `Edge ${edge.id} has a load, but is on no operated line.` })),
  ]);
  return concept;
}

function linesBeyond(pool: readonly Line[], concept: readonly Line[]): Line[] {
  const byId = new IdIndex("Line", pool);
  const route = (line?: Line): string | undefined => line?.edges.map((edge) => edge.id).join();
  return concept.filter((line) => route(byId.find(line.id)) !== route(line));
}
