import { MUTED, PAPER } from "./colours";
import { legend } from "./legend";
import { tag } from "./markup";
import { type Drawing, moved, text } from "./svg";
import { textWidth } from "./text";

/** A drawing with all that a reader needs to understand it. */
export interface Figure {
  readonly title: string;
  readonly subtitle: string;
  readonly legend: readonly Drawing[];
  readonly body: Drawing;
}

const MARGIN = 28;
/** Above this width, title and legend grow with the picture, so that they can be read when all of it is in view. */
const SCREEN_WIDTH = 1300;

/** The figure on a sheet of its own: title, legend and body. */
export function sheetOf({ title, subtitle, legend: entries, body }: Figure): Drawing {
  const zoom = Math.max(1, body.width / SCREEN_WIDTH);
  const width = Math.max(body.width, 560, zoom * textWidth(title, 25), zoom * textWidth(subtitle, 14));
  const key = legend(entries, width / zoom);
  const head = [
    text({ x: 0, y: 12 }, title, { "font-size": 22, "font-weight": "bold" }),
    text({ x: 0, y: 40 }, subtitle, { "font-size": 14, fill: MUTED }),
    moved({ x: 0, y: 60 }, key.content),
  ];
  const top = MARGIN + zoom * (72 + key.height);
  const size = { width: Math.ceil(width + 2 * MARGIN), height: Math.ceil(top + body.height + MARGIN) };
  const content = [
    tag("rect", { ...size, fill: PAPER }),
    moved({ x: MARGIN, y: MARGIN }, tag("g", { transform: `scale(${zoom})` }, head)),
    moved({ x: MARGIN + (width - body.width) / 2, y: top }, body.content),
  ];
  return { ...size, content };
}
