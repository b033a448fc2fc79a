import { range } from "../../../core/collections";
import { errors } from "../../../core/errors";
import { odFile, writeOd } from "../../../core/files/od";
import { decimal, writtenAs } from "../../../core/io/columns";
import { fullPrecision } from "../../../core/io/numbers";
import { limitOf } from "../../../core/limits";
import { log } from "../../../core/log";
import { entryScript } from "../../../core/program";
import { mirrored } from "./fill";

const SHORTEST_ROW = "1; 1; 0\n";

export default entryScript(module, {
  configure: (config) => config.boolean("od_values_integral"),
  read(dataset) {
    // A single mistyped id would make a matrix that fills the disk.
    const limit = limitOf(dataset.config, "max_file_megabytes", "megabytes in a full matrix up to this stop id");
    let stopCount = 0;
    const rows = dataset.read(odFile, (row) => {
      if (Math.min(row.origin, row.destination) < 1) throw errors.numbering("Stop", "od-fill-od");
      stopCount = Math.max(stopCount, row.origin, row.destination);
      limit((SHORTEST_ROW.length * stopCount ** 2) / 2 ** 20);
      return row;
    });
    return { rows, stopCount };
  },
  execute({ rows, stopCount }, integral) {
    const od = mirrored(rows, stopCount, integral);
    const changed = rows.filter((row) => od.get(row.origin, row.destination) !== row.passengers).length;
    if (changed > 0) log.warn(`${changed} given values change, by rounding or by a later row for either direction`);
    return od;
  },
  write(output, od, { stopCount }, integral) {
    const ids = range(stopCount).map((k) => k + 1);
    const passengers = writtenAs(decimal, integral ? String : fullPrecision);
    writeOd(output, ids, od, { ...odFile, columns: { ...odFile.columns, passengers } });
  },
});
