import { writeOd } from "../../../core/files/od";
import { stopsFile } from "../../../core/files/ptn";
import { entryScript } from "../../../core/program";
import { byShortName } from "../nodes";
import { VisumFile } from "../visum-file";
import { demandBetween } from "../zone-pairs";

export default entryScript(module, {
  read: (dataset) => ({ demand: VisumFile.read(dataset, "filename_visum_od_file"), stops: dataset.read(stopsFile) }),
  execute: ({ demand, stops }) => demandBetween(demand, byShortName(stops), "short name of a stop"),
  write: (output, od, { stops }) =>
    writeOd(
      output,
      stops.map((stop) => stop.id),
      od,
    ),
});
