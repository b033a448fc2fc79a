import { INK, inkOn, PAPER, RED } from "../../plot/graphics/colours";
import type { Point } from "../../plot/graphics/svg";
import { FONT } from "../../plot/graphics/text";
import type { MapLine } from "../map-data";
import { writeWithHalo } from "./paint-network";
import type { Vehicle } from "./vehicles";

/** Vehicles keep to the right by so many pixels, so that those which meet stay apart. */
const KEEP_RIGHT = 7;

export interface PlacedVehicle extends Vehicle, Point {
  readonly heading: number;
}

export function placeVehicle(vehicle: Vehicle, points: readonly Point[]): PlacedVehicle {
  const [from, to] = [points[vehicle.from], points[vehicle.to]];
  const heading = Math.atan2(to.y - from.y, to.x - from.x);
  const x = from.x + vehicle.progress * (to.x - from.x) - KEEP_RIGHT * Math.sin(heading);
  const y = from.y + vehicle.progress * (to.y - from.y) + KEEP_RIGHT * Math.cos(heading);
  return { ...vehicle, x, y, heading };
}

/** A badge in the line's colour, with a tip that points ahead and a bar for the load. */
export function paintVehicle(
  pen: CanvasRenderingContext2D,
  { x, y, heading, load, delay }: PlacedVehicle,
  { name, colour }: MapLine,
  capacity: number,
): void {
  pen.font = `bold 11px ${FONT}`;
  const half = Math.max(11, pen.measureText(name).width / 2 + 4);
  const fill = (style: string, outline: () => void): void => {
    pen.beginPath();
    outline();
    pen.fillStyle = style;
    pen.fill();
  };
  const reach = Math.min(half / Math.abs(Math.cos(heading)), 10 / Math.abs(Math.sin(heading)));
  fill(INK, () => {
    for (const [ahead, turn] of [
      [7, 0],
      [-1, 0.55],
      [-1, -0.55],
    ]) {
      pen.lineTo(x + (reach + ahead) * Math.cos(heading + turn), y + (reach + ahead) * Math.sin(heading + turn));
    }
  });
  fill(INK, () => pen.roundRect(x - half - 1, y - 11, 2 * half + 2, 22, 4));
  fill(colour, () => pen.roundRect(x - half, y - 10, 2 * half, 13, [3, 3, 0, 0]));
  fill(PAPER, () => pen.roundRect(x - half, y + 3, 2 * half, 7, [0, 0, 3, 3]));
  fill(load > capacity ? RED : INK, () =>
    pen.rect(x - half + 1.5, y + 4.5, (2 * half - 3) * Math.min(1, load / capacity), 4),
  );
  Object.assign(pen, { fillStyle: inkOn(colour), textAlign: "center", textBaseline: "alphabetic" }).fillText(
    name,
    x,
    y + 0.7,
  );
  if (delay >= 60) writeWithHalo(pen, `+${Math.floor(delay / 60)}`, { x: x + half + 2, y: y - 17 }, RED);
}
