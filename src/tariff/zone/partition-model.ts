import { getOrCreate, range } from "../../core/collections";
import { neighboursIn } from "../../core/graph/connectivity";
import type { Stop } from "../../core/model/ptn";
import { type Model, sum, type Term, type Variable, type VariableOptions } from "../../core/solver/model";
import { stopsById } from "../prices";
import { pathKey, type ZoneProblem } from "./problem";
import { renumbered, type Zones } from "./zones";

/** The part of the zone model that assigns stops to zones and counts the zones on a path. */
export class PartitionModel {
  private readonly zoneNumbers: number[];
  private readonly start: Zones;
  /** By stop index and zone. */
  private readonly inZone: Variable[][];
  private readonly borders = new Map<string, Variable>();
  private readonly touched = new Map<string, Variable[]>();

  constructor(
    private readonly model: Model,
    private readonly problem: ZoneProblem,
    start: Zones,
  ) {
    this.zoneNumbers = range(problem.maxZones);
    this.start = renumbered(problem.ptn, start, problem.symmetryBreaking);
    this.inZone = this.start.map((own) => this.zoneNumbers.map((zone) => this.binary("in_zone", zone === own)));
    for (const choices of this.inZone) model.equal(choices, 1);
    if (problem.allZones) for (const zone of this.zoneNumbers) model.atLeast(this.size(zone), 1);
    if (problem.symmetryBreaking === "A") this.orderByFirstStop();
    if (problem.symmetryBreaking === "B") this.orderBySize();
    if (problem.connected) this.connect();
  }

  zonesIn(value: (variable: Variable) => number): Zones {
    return this.inZone.map((choices) => choices.findIndex((choice) => value(choice) === 1));
  }

  /** Makes `count` the number of zones that a path traverses. */
  countZones(stops: readonly Stop[], count: readonly (readonly [number, Variable])[]): void {
    const single = this.problem.counting === "single";
    const counted = single ? this.touches(stops) : stops.slice(1).map((to, k) => this.border(stops[k].index, to.index));
    this.model.equal([...count, ...sum(counted, (variable) => variable, -1)], single ? 0 : 1);
  }

  private variable(options: VariableOptions, start: number | boolean): Variable {
    const variable = this.model.variable(options);
    this.model.start(variable, Number(start));
    return variable;
  }

  private binary(name: string, start: boolean): Variable {
    return this.variable({ name, upper: 1, integer: true }, start);
  }

  private size(zone: number, coefficient = 1): Term[] {
    return sum(this.inZone, (choices) => choices[zone], coefficient);
  }

  /** A stop may be in a zone only if an earlier stop is in the zone before. */
  private orderByFirstStop(): void {
    const stops = stopsById(this.problem.ptn).map((stop) => this.inZone[stop.index]);
    for (const [position, choices] of stops.entries()) {
      for (const zone of this.zoneNumbers.slice(1)) {
        const opened = sum(stops.slice(0, position), (earlier) => earlier[zone - 1], -1);
        if (zone > position) this.model.setBounds(choices[zone], 0, 0);
        else if (zone > 1) this.model.atMost([choices[zone], ...opened], 0);
      }
    }
  }

  private orderBySize(): void {
    for (const zone of this.zoneNumbers.slice(1))
      this.model.atLeast([...this.size(zone - 1), ...this.size(zone, -1)], 0);
  }

  /** 1 if two stops are in different zones, else 0. */
  private border(u: number, v: number): Variable {
    return getOrCreate(this.borders, `${Math.min(u, v)} ${Math.max(u, v)}`, () => {
      const border = this.variable({ name: "border", upper: 1 }, this.start[u] !== this.start[v]);
      for (const zone of this.zoneNumbers) {
        const [here, there] = [this.inZone[u][zone], this.inZone[v][zone]];
        this.model.atLeast([border, here, [-1, there]], 0);
        this.model.atLeast([border, there, [-1, here]], 0);
        this.model.atMost([border, here, there], 2);
      }
      return border;
    });
  }

  /** For each zone, 1 if a path has a stop in it. It builds on the path without its last stop, which paths share. */
  private touches(stops: readonly Stop[]): Variable[] {
    const last = this.inZone[stops[stops.length - 1].index];
    if (stops.length === 1) return last;
    return getOrCreate(this.touched, pathKey(stops), () =>
      this.touches(stops.slice(0, -1)).map((before, zone) => {
        const atStart = stops.some((stop) => this.start[stop.index] === zone);
        const touches = this.variable({ name: "touches", upper: 1 }, atStart);
        this.model.atLeast([touches, [-1, before]], 0);
        this.model.atLeast([touches, [-1, last[zone]]], 0);
        this.model.atMost([touches, [-1, before], [-1, last[zone]]], 0);
        return touches;
      }),
    );
  }

  /** Each stop absorbs a unit of flow, which only the one root of a zone supplies and which crosses no border. */
  private connect(): void {
    const { model, start } = this;
    const stopCount = start.length;
    const neighbours = neighboursIn(this.problem.ptn);
    const roots = start.map((_, stop) =>
      this.zoneNumbers.map((zone) => this.binary("root", start.indexOf(zone) === stop)),
    );
    for (const zone of this.zoneNumbers) {
      model.atMost(
        sum(roots, (root) => root[zone]),
        1,
      );
      roots.forEach((root, stop) => model.atMost([root[zone], [-1, this.inZone[stop][zone]]], 0));
    }
    const { parent, descendants } = spanningForest(neighbours, start);
    const supply = roots.map((root) => sum(root, (variable) => variable, stopCount));
    for (const [from, others] of neighbours.entries()) {
      for (const to of others) {
        const flow = this.variable({ name: "flow" }, parent[to] === from ? descendants[to] : 0);
        model.atMost([flow, [stopCount - 1, this.border(from, to)]], stopCount - 1);
        supply[to].push(flow);
        supply[from].push([-1, flow]);
      }
    }
    for (const terms of supply) model.atLeast(terms, 1);
  }
}

/** A tree in each zone, from its first stop. A stop counts among its own descendants. */
function spanningForest(neighbours: readonly number[][], zones: Zones): { parent: number[]; descendants: number[] } {
  const parent = zones.map(() => -1);
  const descendants = zones.map(() => 0);
  const visit = (stop: number): number => {
    descendants[stop] = 1;
    for (const next of neighbours[stop]) {
      if (descendants[next] > 0 || zones[next] !== zones[stop]) continue;
      parent[next] = stop;
      descendants[stop] += visit(next);
    }
    return descendants[stop];
  };
  for (const zone of new Set(zones)) visit(zones.indexOf(zone));
  return { parent, descendants };
}
