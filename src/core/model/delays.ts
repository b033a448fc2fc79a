/** Source delays in seconds, by the id of the expanded event or activity. */
export interface SourceDelays {
  readonly events: ReadonlyMap<number, number>;
  readonly activities: ReadonlyMap<number, number>;
}
