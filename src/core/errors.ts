/** A line of a file, as the user would look it up. */
export interface Place {
  readonly file: string;
  readonly line?: number;
}

export function describePlace({ file, line }: Place): string {
  return line === undefined ? file : `${file}, line ${line}`;
}

/** A failure with a code from LinTim's error catalogue. Its message is one line, fit to be shown to the user. */
export class LinTimError extends Error {
  constructor(
    readonly code: string,
    readonly text: string,
    readonly place?: Place,
  ) {
    super(`Error ${code}: ${text}${place ? ` (${describePlace(place)})` : ""}`);
  }

  /** The same error, located. An error that already knows its place keeps it. */
  at(place: Place): LinTimError {
    return this.place ? this : new LinTimError(this.code, this.text, place);
  }

  /** The same error, followed by a sentence that gives the cause or what to do. */
  explained(sentence: string): LinTimError {
    return new LinTimError(this.code, `${this.text} ${sentence}`, this.place);
  }
}

export function messageOf(error: unknown): string {
  return typeof error === "object" && error !== null && "message" in error ? String(error.message) : String(error);
}

/** The `code` of a failed system call, such as ENOENT. */
export function systemCodeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** The catalogue. Its wording is LinTim's, since scripts search logs for it. */
export const errors = {
  fileNotFound: (file: string) => new LinTimError("I1", `File ${file} cannot be found.`),
  columnCount: (file: string, given: number, needed: number) =>
    new LinTimError("I2", `File ${file} is not formatted correctly: ${given} columns given, ${needed} needed.`),
  malformed: (file: string, cause: string) =>
    new LinTimError("I2", `File ${file} is not formatted correctly: ${cause}.`),
  columnType: (column: number, file: string, type: string, line: number, entry: string) =>
    new LinTimError(
      "I3",
      `Column ${column} of file ${file} should be of type ${type} but entry in line ${line} is ${entry}.`,
    ),
  numbering: (dataType: string, algorithm: string) =>
    new LinTimError(
      "I4",
      `Datatype ${dataType} is not numbered consistently starting from 1, but ${algorithm} needs that.`,
    ),
  /** Well-formed input that makes no sense. LinTim has no code for this. */
  invalidInput: (cause: string) => new LinTimError("I5", cause),

  notWritable: (file: string) => new LinTimError("O1", `File ${file} cannot be written.`),
  noOutput: (algorithm: string) =>
    new LinTimError("O2", `Algorithm ${algorithm} did not terminate correctly, no output will be produced.`),

  noConfigFile: () => new LinTimError("C1", "No config file can be found."),
  missingKey: (key: string) => new LinTimError("C2", `Config parameter ${key} does not exist.`),
  keyType: (key: string, type: string, value: string) =>
    new LinTimError("C3", `Config parameter ${key} should be of type ${type} but is ${value}.`),
  noConfigName: () => new LinTimError("C4", "No config file name given."),
  invalidValues: (...keys: string[]) =>
    new LinTimError(
      "C5",
      `Value(s) of config parameter(s) ${keys.join(", ")} are invalid or incompatible in this context.`,
    ),

  stoppedEarly: (algorithm: string) =>
    new LinTimError(
      "A1",
      `Stopping criterion of algorithm ${algorithm} reached without finding a feasible/optimal solution.`,
    ),
  infeasibleSetting: (algorithm: string, key: string, value: string | number | boolean) =>
    new LinTimError("A2", `Algorithm ${algorithm} cannot be run with parameter setting ${key}; ${value}.`),
  negativeLength: (edge: number, length: number) =>
    new LinTimError(
      "A6",
      `Edge ${edge} has negative length ${length}. Dijkstra cannot work reliably with negative edge length.`,
    ),
  notConnected: (source: number, target: number) =>
    new LinTimError("A7", `Node ${source} is not connected to node ${target}, but a shortest path was queried.`),
  /** The problem is proven to have no solution. LinTim has no code for this. */
  infeasible: (cause: string) => new LinTimError("A8", cause),
  /** A size is beyond a limit of the config. LinTim has no code for this. */
  tooLarge: (cause: string) => new LinTimError("A9", cause),

  duplicateNode: (id: number) => new LinTimError("G1", `Node with id ${id} already exists.`),
  duplicateEdge: (id: number) => new LinTimError("G2", `Edge with id ${id} already exists.`),
  missingEndpoint: (edge: number, node: number) =>
    new LinTimError("G3", `Edge ${edge} is incident to node ${node} but node ${node} does not exist.`),
  noEdgeBetween: (left: number, right: number) =>
    new LinTimError("G4", `Edge between ${left} and ${right} does not exist.`),

  edgeOffLine: (edge: number, line: number) => new LinTimError("L1", `Link ${edge} cannot be added to line ${line}.`),

  missingPeriodicEvent: (periodic: number, aperiodic: number) =>
    new LinTimError("D1", `Periodic event ${periodic} to aperiodic event ${aperiodic} does not exist.`),
  indexNotFound: (element: string, id: number) => new LinTimError("D3", `${element} with index ${id} not found.`),
  eventType: (type: string, event: number) =>
    new LinTimError("D4", `${type} of event ${event} is no legal event type.`),
  activityType: (type: string, activity: number) =>
    new LinTimError("D5", `${type} of activity ${activity} is no legal activity type.`),
  lineDirection: (direction: string, event: number) =>
    new LinTimError("D6", `${direction} of event ${event} is no legal line direction.`),
  lineCostCount: (read: number, file: string, lines: number) =>
    new LinTimError(
      "D7",
      `Read ${read} entries in the line cost file ${file}, but ${lines} lines are in the line pool.`,
    ),

  solverCall: (cause: string) => new LinTimError("S8", cause),
  noSolution: () =>
    new LinTimError("S10", "Solver found no feasible solution. Check solver output for further information."),
};
