import { maxOf, range } from "../../../core/collections";
import { errors } from "../../../core/errors";
import { odFile, writeOd } from "../../../core/files/od";
import { decimal, writtenAs } from "../../../core/io/columns";
import { fullPrecision } from "../../../core/io/numbers";
import { log } from "../../../core/log";
import { entryScript } from "../../../core/program";
import { mirrored } from "./fill";

export default entryScript(module, {
  configure: (config) => config.boolean("od_values_integral"),
  read: (dataset) =>
    dataset.read(odFile, (row) => {
      if (Math.min(row.origin, row.destination) < 1) throw errors.numbering("Stop", "od-fill-od");
      return row;
    }),
  execute(rows, integral) {
    const od = mirrored(rows, integral);
    const changed = rows.filter((row) => od.get(row.origin, row.destination) !== row.passengers).length;
    if (changed > 0) log.warn(`${changed} given values change, by rounding or by a later row for either direction`);
    return od;
  },
  write(output, od, _, integral) {
    const ids = range(maxOf(od.entries, (pair) => pair.origin)).map((k) => k + 1);
    const passengers = writtenAs(decimal, integral ? String : fullPrecision);
    writeOd(output, ids, od, { ...odFile, columns: { ...odFile.columns, passengers } });
  },
});
