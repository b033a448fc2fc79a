import { entryScript } from "../../core/program";
import { readInstance, writeFittedTariff } from "../step";
import { flatTariff } from "../tariff";
import { fitFlatPrice } from "./flat";

export default entryScript(module, {
  read: readInstance,
  execute: ({ fares, objective }) => fitFlatPrice(fares, objective),
  write: (output, price, instance) => writeFittedTariff(output, instance, flatTariff(price), { taf_flat_price: price }),
});
