import { MUTED, PAPER } from "./colours";
import { legend } from "./legend";
import { type Content, type Markup, tag } from "./markup";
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
  ];
  const zoomed = (y: number, content: Content): Markup =>
    moved({ x: MARGIN, y }, tag("g", { transform: `scale(${zoom})` }, content));
  // A long legend is for looking things up, and would push the picture out of view.
  const keyFirst = key.height < 80;
  const [headEnd, keyHeight] = [MARGIN + zoom * 60, zoom * (key.height + 12)];
  const size = { width: Math.ceil(width + 2 * MARGIN), height: Math.ceil(headEnd + keyHeight + body.height + MARGIN) };
  const content = [
    tag("rect", { ...size, fill: PAPER }),
    zoomed(MARGIN, head),
    zoomed(keyFirst ? headEnd : headEnd + body.height + zoom * 12, key.content),
    moved({ x: MARGIN + (width - body.width) / 2, y: headEnd + (keyFirst ? keyHeight : 0) }, body.content),
  ];
  return { ...size, content };
}
