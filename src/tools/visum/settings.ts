import type { Config } from "../../core/config/config";
import { periodOf } from "../../core/config/time-model";
import { ptnProperties } from "../../core/files/ptn";
import type { PtnProperties } from "../../core/model/ptn";

export interface VisumSettings {
  /** The code of the transport system that is being planned. */
  readonly system: string;
  /** The hour of the day whose journeys count. */
  readonly hour: number;
  readonly period: number;
  readonly unitsPerMinute: number;
  readonly properties: PtnProperties;
}

export function visumSettings(config: Config): VisumSettings {
  return {
    system: config.string("visum_tsyscode"),
    hour: config.integer("visum_hour_to_consider", { min: 0 }),
    period: periodOf(config),
    unitsPerMinute: config.positive("time_units_per_minute"),
    properties: ptnProperties(config),
  };
}

export function isInHour(seconds: number, { hour }: VisumSettings): boolean {
  return Math.floor(seconds / 3600) === hour;
}
