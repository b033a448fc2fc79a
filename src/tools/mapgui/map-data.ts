// What the map page is told. Stops and lines are referred to by their position in these lists; times are seconds.

export const STAGES = ["ptn", "linepool", "lineconcept", "timetable", "dispotimetable"] as const;
export type StageName = (typeof STAGES)[number];

export interface MapStop {
  readonly id: number;
  readonly label: string;
  readonly shortName: string;
  readonly longName: string;
  readonly position: [latitude: number, longitude: number];
}

export interface MapEdge {
  readonly id: number;
  readonly ends: readonly [number, number];
  readonly kilometres: number;
}

export interface MapLine {
  readonly name: string;
  readonly colour: string;
  readonly course: string;
  readonly stops: readonly number[];
}

export type MapCall = readonly [stop: number, arrival: number, departure: number, load: number, delay: number];

export interface MapRun {
  readonly line: number;
  readonly calls: readonly MapCall[];
}

export interface Stage {
  readonly name: StageName;
  readonly lines: readonly MapLine[];
  readonly runs?: readonly MapRun[];
  /** If given, the runs repeat after this time. */
  readonly period?: number;
}

export interface MapData {
  readonly stops: readonly MapStop[];
  readonly edges: readonly MapEdge[];
  /** The page opens with the last. */
  readonly stages: readonly Stage[];
  readonly toScale: boolean;
  /** Only if the positions are real. The attribution is HTML. */
  readonly tiles?: { readonly url: string; readonly attribution: string };
  readonly edgeLabels: boolean;
  readonly window: readonly [start: number, end: number];
  readonly speed: number;
  readonly capacity: number;
}
