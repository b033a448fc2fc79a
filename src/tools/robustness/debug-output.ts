import fs from "node:fs";
import path from "node:path";
import { defaultConfig } from "../../core/config/read-config";
import { writeExpandedEan } from "../../core/files/expanded-ean";
import { writeLineConcept } from "../../core/files/lines";
import { odFile } from "../../core/files/od";
import { periodicEventsFile } from "../../core/files/periodic-ean";
import { edgesFile, stopsFile } from "../../core/files/ptn";
import type { Dataset } from "../../core/io/dataset";
import { keyValueText } from "../../core/io/key-values";
import { Output } from "../../core/io/output";
import { baseMakefileStub } from "../../core/packaged-datasets";
import { SCHEDULE_FILES } from "./input";
import { tensorLine } from "./key-features/key-features";
import { eanOf, type Plan } from "./plan";
import type { Progress, RatedPlan } from "./search";

const UNCHANGED_FILES = [stopsFile, edgesFile, odFile];
const FILE_KEY = /^filename_|_file$/;

/** Local time as `yyyy-MM-dd-HH-mm-ss`, for which Sweden's format is the closest. */
const timestamp = (): string => new Date().toLocaleString("sv-SE").replace(/\D/g, "-");

/** Keeps every plan of a search as a dataset, which also serves as training data and as a start solution. */
export class DebugOutput {
  readonly folder: string;
  private readonly usual = defaultConfig();
  /** The row of each iteration. */
  private readonly values = new Map<number, string>();

  constructor(
    private readonly dataset: Dataset,
    private readonly featuresOf: (plan: Plan) => number[],
    private readonly hasPopulation: boolean,
  ) {
    this.folder = path.join(dataset.config.string("rob_debug_output_path"), timestamp());
  }

  async write({ iteration, plans }: Progress): Promise<void> {
    const name = `A_${String(iteration).padStart(4, "0")}`;
    for (const [k, plan] of plans.entries()) {
      await this.writeDataset(path.join(this.folder, this.hasPopulation ? `${name}_${k}` : name), plan);
    }
    this.values.set(iteration, `${iteration}; ${plans[0].prediction}; ${plans[0].travelTime}\n`);
    await Output.transaction(this.dataset, (output) =>
      output.file(
        path.join(this.folder, "values.csv"),
        ["# iteration; prediction; travel-time\n", ...this.values.values()].join(""),
      ),
    );
  }

  private writeDataset(folder: string, plan: RatedPlan): Promise<void> {
    const { dataset, usual } = this;
    const copyOf = (fileKey: string): string => path.join(folder, usual.string(fileKey));
    const planFiles = SCHEDULE_FILES.map(({ fileKey }) => [fileKey, copyOf(fileKey)] as const);
    const settings = [...dataset.config.effective]
      .filter(([key, { value }]) => !FILE_KEY.test(key) && usual.effective.get(key)?.value !== value)
      .map(([key, { value }]) => [key, `"${value}"`] as const);
    return Output.transaction(dataset.with(Object.fromEntries(planFiles)), (output) => {
      output.file(path.join(folder, "Makefile"), baseMakefileStub());
      output.file(path.join(folder, "basis/Config.cnf"), keyValueText(settings));
      for (const format of UNCHANGED_FILES) {
        output.file(copyOf(format.fileKey), fs.readFileSync(dataset.resolve(dataset.fileOf(format))));
      }
      writeLineConcept(output, plan.service.concept);
      output.table(periodicEventsFile, plan.service.periodicEvents);
      writeExpandedEan(output, eanOf(plan));
      output.file(path.join(folder, "data.tensor"), tensorLine(this.featuresOf(plan)));
      output.file(path.join(folder, "ml_result.log"), tensorLine(plan.outputs));
    });
  }
}
