import { maxOf, sumOf } from "../../../core/collections";
import { errors } from "../../../core/errors";

export type Activation = (values: number[]) => number[];

export interface Layer {
  /** Missing in a layer that only activates. The kernel has a row for each input and a column for each output. */
  readonly weights?: { readonly kernel: ArrayLike<number>; readonly bias: readonly number[] };
  readonly activation: Activation;
}

export interface DenseNetwork {
  readonly file: string;
  readonly layers: readonly Layer[];
}

const SELU = { scale: 1.0507009873554805, alpha: 1.6732632423543772 };

const each =
  (activate: (x: number) => number): Activation =>
  (values) =>
    values.map(activate);
const sigmoid = (x: number): number => 1 / (1 + Math.exp(-x));

/** By their names in Keras. */
export const ACTIVATIONS: ReadonlyMap<string, Activation> = new Map([
  ["linear", each((x) => x)],
  ["relu", each((x) => Math.max(0, x))],
  ["elu", each((x) => (x > 0 ? x : Math.expm1(x)))],
  ["selu", each((x) => SELU.scale * (x > 0 ? x : SELU.alpha * Math.expm1(x)))],
  ["sigmoid", each(sigmoid)],
  ["swish", each((x) => x * sigmoid(x))],
  ["silu", each((x) => x * sigmoid(x))],
  ["tanh", each(Math.tanh)],
  ["softplus", each((x) => Math.max(0, x) + Math.log1p(Math.exp(-Math.abs(x))))],
  ["softsign", each((x) => x / (1 + Math.abs(x)))],
  [
    "softmax",
    (values) => {
      const largest = maxOf(values, (x) => x);
      const total = sumOf(values, (x) => Math.exp(x - largest));
      return values.map((x) => Math.exp(x - largest) / total);
    },
  ],
]);

export function evaluateNetwork({ file, layers }: DenseNetwork, features: readonly number[]): number[] {
  let values = [...features];
  for (const { weights, activation } of layers) {
    if (weights) {
      const { kernel, bias } = weights;
      if (kernel.length !== values.length * bias.length) {
        throw errors
          .invalidInput(`A layer takes ${kernel.length / bias.length} values, but gets ${values.length}.`)
          .explained("Train on the same stops, rob_max_travel_time, rob_max_changes and rob_max_turnaround_time.")
          .at({ file });
      }
      const sums = [...bias];
      values.forEach((value, input) => {
        for (let unit = 0; unit < sums.length; unit++) sums[unit] += value * kernel[input * sums.length + unit];
      });
      values = sums;
    }
    values = activation(values);
  }
  if (!values.every(Number.isFinite)) throw errors.invalidInput(`The network predicts ${values.join()}.`).at({ file });
  return values;
}
