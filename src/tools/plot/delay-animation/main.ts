import fs from "node:fs";
import path from "node:path";
import type { Output } from "../../../core/io/output";
import { entryScript, type Program } from "../../../core/program";
import { dotText } from "../graphics/dot";
import { sheetOf } from "../graphics/figure";
import { tag } from "../graphics/markup";
import { htmlPage } from "../graphics/page";
import { pageScript } from "../graphics/page-scripts";
import { svg } from "../graphics/svg";
import { readOperatedLines } from "../network/line-styles";
import { readPlacedPtn } from "../network/placed-ptn";
import { openPage } from "../open-page";
import { arrivalsOf } from "../plan/arrivals";
import { readDelayedRollout, readTimetable } from "../plan/read-plan";
import { type Picture, pictureAt } from "../write-picture";
import { delayFrames } from "./frames";

const FOLDER_KEY = "plot_delays_animation_output_dir";
const STEPS_KEY = "plot_delays_number_of_steps_in_animation";

function playerPage(title: string, images: readonly string[]): string {
  const controls = [
    tag("button", { id: "play", style: "width: 70px" }, "Play"),
    tag("input", {
      id: "step",
      type: "range",
      max: images.length - 1,
      value: 0,
      style: "flex: 1",
      "aria-label": "Time",
    }),
  ];
  const frame = tag("img", { id: "frame", src: images[0], alt: title, style: "max-height: 86vh; margin: auto" });
  const body = tag("main", {}, tag("section", {}, tag("div", { style: "display: flex; gap: 12px" }, controls), frame));
  return htmlPage({
    title,
    body,
    data: images,
    imageSources: "'self' file:",
    scripts: [pageScript("tools/plot/delay-animation/player")],
  });
}

function writeFrames(output: Output, frames: readonly Required<Picture>[]): void {
  const { dataset } = output;
  const folder = dataset.config.string(FOLDER_KEY);
  const earlier = dataset.hasFile(folder) ? fs.readdirSync(dataset.resolve(folder)) : [];
  for (const name of earlier) if (/^delayedstops_\d+\.(dot|svg)$/.test(name)) output.remove(path.join(folder, name));
  const images = frames.map(({ figure, graph }, step) => {
    const name = `delayedstops_${String(step).padStart(String(frames.length - 1).length, "0")}`;
    output.file(
      path.join(folder, `${name}.dot`),
      dotText({ ...graph, attributes: { ...graph.attributes, label: figure.subtitle } }),
    );
    output.file(path.join(folder, `${name}.svg`), svg(sheetOf(figure)).source);
    return `${name}.svg`;
  });
  output.file(path.join(folder, "index.html"), playerPage(frames[0].figure.title, images));
}

const drawing = entryScript(module, {
  configure(config) {
    const start = config.integer("plot_delays_min_time");
    return {
      start,
      end: config.integer("plot_delays_max_time", { min: start + 1 }),
      steps: config.boolean("plot_delays_enable_animation") ? config.integer(STEPS_KEY, { min: 1 }) : 1,
      byPassengers: config.boolean("plot_delays_passengers"),
      factor: config.positive("ptn_draw_conversion_factor"),
    };
  },
  async read(dataset) {
    const placed = await readPlacedPtn(dataset);
    const periodic = readTimetable(dataset, readOperatedLines(dataset, placed.ptn));
    return { placed, periodic, delayed: readDelayedRollout(dataset, periodic) };
  },
  execute: ({ placed, periodic, delayed }, options) => delayFrames(placed, arrivalsOf(delayed, periodic), options),
  write: (output, frames) =>
    frames.length > 1 ? writeFrames(output, frames) : pictureAt("default_delay_graph_file")(output, frames[0]),
});

export default {
  async run(dataset) {
    const { config } = dataset;
    await drawing.run(dataset);
    const animated = config.boolean("plot_delays_enable_animation") && config.integer(STEPS_KEY) > 1;
    if (animated) openPage(config, dataset.resolve(path.join(config.string(FOLDER_KEY), "index.html")));
  },
} satisfies Program;
