// Reads what Keras writes on `model.save("model.h5")`: the architecture as JSON, and a group of weights for each layer.
import fs from "node:fs";
import type { Dataset, File, Group } from "h5wasm/node";
import { errors, messageOf } from "../../../core/errors";
import { ACTIVATIONS, type DenseNetwork, type Layer } from "./dense-network";

interface LayerConfig {
  readonly class_name: string;
  readonly config: { readonly name: string; readonly activation?: string };
}

interface ModelConfig {
  readonly class_name: string;
  /** Keras before 2.2.3 lists the layers directly. */
  readonly config: LayerConfig[] | { readonly layers: LayerConfig[] };
}

const HDF5_SIGNATURE = "\x89HDF\r\n\x1a\n";
/** These pass a vector on unchanged once training is over. */
const INERT_LAYERS = ["InputLayer", "Flatten", "Dropout", "AlphaDropout", "GaussianDropout", "GaussianNoise"];

function weightsOf(file: File, layer: string): Layer["weights"] {
  const group = file.get(`model_weights/${layer}`) as Group | null;
  const names = (group?.attrs.weight_names?.value ?? []) as string[];
  const [kernel, bias] = Array.from(names, (name) => group?.get(name) as Dataset | null | undefined);
  if (kernel?.shape?.length !== 2) throw new Error(`layer ${layer} has no weights`);
  const units = kernel.shape[1];
  const offsets = bias ? Array.from(bias.value as Float32Array) : new Array<number>(units).fill(0);
  if (offsets.length !== units) throw new Error(`layer ${layer} has ${units} units, but ${offsets.length} biases`);
  return { kernel: kernel.value as Float32Array, bias: offsets };
}

function layersOf(file: File): Layer[] {
  const architecture = file.attrs.model_config?.value;
  if (typeof architecture !== "string") throw new Error("it has no architecture; use model.save, not save_weights");
  const { class_name: kind, config: model } = JSON.parse(architecture) as ModelConfig;
  if (kind !== "Sequential") throw new Error(`it is a ${kind} model, and only Sequential ones are supported`);
  const layers = (Array.isArray(model) ? model : model.layers)
    .filter((layer) => !INERT_LAYERS.includes(layer.class_name))
    .map(({ class_name: type, config }): Layer => {
      if (type !== "Dense" && type !== "Activation") throw new Error(`layers of type ${type} are not supported`);
      const activation = ACTIVATIONS.get(config.activation ?? "linear");
      if (!activation) throw new Error(`the activation ${JSON.stringify(config.activation)} is not supported`);
      return { weights: type === "Dense" ? weightsOf(file, config.name) : undefined, activation };
    });
  if (!layers.some((layer) => layer.weights)) throw new Error("it has no Dense layer");
  return layers;
}

/** `name` is what messages call the file. */
export async function readKerasNetwork(path: string, name: string): Promise<DenseNetwork> {
  if (!fs.existsSync(path)) {
    throw errors.fileNotFound(name).explained("Without filename_robustness_ml_model, delays are simulated instead.");
  }
  const h5wasm = await import("./h5wasm.mjs");
  // The library would otherwise print its failures and carry on.
  (await h5wasm.ready).activate_throwing_error_handler();
  let file: File | undefined;
  try {
    if (fs.readFileSync(path).toString("latin1", 0, HDF5_SIGNATURE.length) !== HDF5_SIGNATURE) {
      throw new Error("it is no HDF5 file; save the model under a name that ends in .h5");
    }
    file = new h5wasm.File(path, "r");
    return { file: name, layers: layersOf(file) };
  } catch (error) {
    throw errors.malformed(name, messageOf(error).startsWith("HDF5-DIAG") ? "it is damaged" : messageOf(error));
  } finally {
    file?.close();
  }
}
