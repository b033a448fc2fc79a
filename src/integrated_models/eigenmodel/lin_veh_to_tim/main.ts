import { errors } from "../../../core/errors";
import { lineConceptFile, readLineConcept } from "../../../core/files/lines";
import { periodicTimetableFile, readPeriodicEan } from "../../../core/files/periodic-ean";
import { readPtn } from "../../../core/files/ptn";
import { readVehicleSchedule } from "../../../core/files/vehicle-schedule";
import { timeFactors, vehicleParameters } from "../../parameters";
import { existingTimetable, integratedScript } from "../../step";
import { lineRuns } from "../../vehicles/vehicles";
import { writePlan } from "../../write-plan";
import { linVehToTimProblem, toursWithin } from "./lin-veh-to-tim";

export default integratedScript(module, {
  prefix: "tim_veh_to_lin",
  read(dataset) {
    const { config } = dataset;
    const earliest = config.integer("DM_earliest_time_EM");
    const window = { earliest, latest: config.integer("DM_latest_time_EM", { min: earliest }) };
    const ptn = readPtn(dataset);
    const concept = readLineConcept(dataset, ptn);
    const frequent = concept.find((line) => line.frequency > 1);
    if (frequent) {
      const cause = `Line ${frequent.id} in ${dataset.fileOf(lineConceptFile)} has frequency ${frequent.frequency}.`;
      throw errors.invalidInput(cause).explained("em-lin-veh-to-tim needs frequencies of at most 1.");
    }
    const ean = readPeriodicEan(dataset);
    const runs = lineRuns(ptn, concept, ean);
    const tours = toursWithin(readVehicleSchedule(dataset), runs, window);
    const parameters = vehicleParameters(config, ptn, { allowsEmptyTrips: true, usesLowerBound: false });
    // Counted from the window's beginning, the old timetable puts each trip where the tours have it.
    const shift = Math.ceil((earliest * parameters.unitsPerMinute) / 60);
    const start = dataset.has(periodicTimetableFile) ? existingTimetable(dataset, ean, shift) : undefined;
    return { problem: linVehToTimProblem(ean, runs, tours, parameters, timeFactors(config)), concept, start };
  },
  write: (output, { problem, concept }, plan) => writePlan(output, problem, plan, concept),
});
