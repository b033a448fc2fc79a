import { mod } from "../../../core/arithmetic";
import { groupBy } from "../../../core/collections";
import { errors } from "../../../core/errors";
import type { Direction, PeriodicEvent, Timetable } from "../../../core/model/ean";
import type { ConceptLine } from "../../../core/model/line";
import { type Journey, STOP_POINT } from "../journeys";
import { byShortName } from "../nodes";
import type { Plan } from "../plan";
import { runFinder } from "../runs";
import { isInHour, type VisumSettings } from "../settings";

export interface TimetableInput extends Plan {
  readonly journeys: readonly Journey[];
}

interface Match {
  readonly line: ConceptLine;
  /** Whether Visum's forward direction is the line's backward one. */
  readonly swapped: boolean;
}

/** The times of the journeys that start within one period from the full hour. */
export function timetableOf(input: TimetableInput, settings: VisumSettings): Timetable {
  const { journeys, ptn, ean } = input;
  const { hour, period, unitsPerMinute } = settings;
  const matches = matchLines(input, settings);
  const stops = byShortName(ptn.stops);
  const findRun = runFinder(ean);
  const timetable = new Int32Array(ean.events.length).fill(-1);
  for (const { line: name, direction, start, items } of journeys) {
    const time = ((start ?? -1) * unitsPerMinute) / 60;
    const sinceHour = time - 60 * unitsPerMinute * hour;
    if (sinceHour < 0 || sinceHour >= period) continue;
    const match = matches.get(name);
    if (!match) throw items[0].invalid(`Line ${name} has no journey in direction > that starts in hour ${hour}.`);
    const { line, swapped } = match;
    const ownDirection: Direction = (direction === ">") === swapped ? "<" : ">";
    const repetition = Math.floor((mod(time, period) * line.frequency) / period) + 1;
    // Events are used up in order, as a line may pass a stop twice.
    const events = [...(findRun(line.id, ownDirection, repetition) ?? [])];
    items.forEach((item, k) => {
      const stop = item.lookUp(STOP_POINT, stops, "short name of a stop");
      const set = (type: PeriodicEvent["type"], column: string): void => {
        if (item.text(column) === "") return;
        const position = events.findIndex((event) => event.type === type && event.stop === stop.id);
        if (position < 0) {
          throw item.invalid(
            `The EAN has no ${type} at stop ${stop.id} for run ${repetition} of line ${line.id} ${ownDirection}.`,
          );
        }
        timetable[events.splice(position, 1)[0].index] = mod(item.time(column, unitsPerMinute), period);
      };
      if (k > 0) set("arrival", "ARR");
      if (k < items.length - 1) set("departure", "DEP");
    });
  }
  const [untimed, ...others] = ean.events.filter((event) => timetable[event.index] < 0);
  if (!untimed) return timetable;
  throw errors
    .invalidInput(`No journey from hour ${hour} gives a time to event ${untimed.id} and ${others.length} more.`)
    .explained(`It belongs to run ${untimed.repetition} of line ${untimed.line} ${untimed.direction}.`)
    .at({ file: journeys[0].items[0].place.file });
}

/** Pairs each Visum line with a line of the concept that has the same stops. */
function matchLines({ journeys, ptn, concept }: TimetableInput, settings: VisumSettings): Map<string, Match> {
  const stops = byShortName(ptn.stops);
  const unmatched = new Set(concept);
  const matches = new Map<string, Match>();
  for (const [name, ofLine] of groupBy(journeys, (journey) => journey.line)) {
    const model = ofLine.find(
      ({ direction, start }) => direction === ">" && start !== undefined && isInHour(start, settings),
    );
    if (!model) continue;
    const ids = model.items.map((item) => item.lookUp(STOP_POINT, stops, "short name of a stop").id);
    const mayBeSwapped = !ptn.directed && ofLine.some(({ direction }) => direction === "<");
    const [forward, backward] = [ids.join(), ids.toReversed().join()];
    const sequence = (line: ConceptLine): string => line.stops.map((stop) => stop.id).join();
    const line = [...unmatched].find(
      (own) => sequence(own) === forward || (mayBeSwapped && sequence(own) === backward),
    );
    if (!line) throw model.items[0].invalid(`No line of the line concept has the stops of line ${name}.`);
    unmatched.delete(line);
    matches.set(name, { line, swapped: sequence(line) !== forward });
  }
  return matches;
}
