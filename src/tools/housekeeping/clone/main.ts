import { entryScript } from "../../../core/program";
import { copyBeside } from "../copy-beside";

export default entryScript(module, {
  read: () => undefined,
  execute: () => undefined,
  write: ({ dataset }) => void copyBeside(dataset, "clone"),
});
