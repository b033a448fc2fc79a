import { execFileSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import { readOd } from "../../../core/files/od";
import { readPtn } from "../../../core/files/ptn";
import { PACKAGE_ROOT } from "../../../core/package-root";
import { reportedDelay } from "../../../delay-management/evaluation/evaluate";
import { propagate } from "../../../delay-management/propagate/propagate";
import { ROBUST_EVENTS, withRobustJunction } from "../../../testing/robust-junction";
import { planParameters, readSchedule } from "../input";
import { eanOf } from "../plan";
import { routed } from "../routing/routing";
import { DelaySimulation } from "./delay-simulation";
import { ACTIVATIONS } from "./dense-network";
import { askService } from "./prediction-service";

const TARGET = "int-rob-ml-algo";
const FEATURES = 101 + 240 + 10 + 5 * 4 + 30;
/** The mean slack of the changes at stop 2, which is 1020 s at the start. */
const CHANGE_SLACK = 101 + 240 + 10 + 4 + 1;

test("the simulation predicts the delay that delay management finds in the written plan", () =>
  withRobustJunction(async (scratch) => {
    const dataset = scratch.open();
    const start = routed(readSchedule(dataset, readPtn(dataset)), readOd(dataset), planParameters(dataset.config));
    const plan = { ...start, times: start.times.map((time) => time + 90) };
    const rules = { maxWait: 120, swapHeadways: true, period: 3600 };
    const simulation = new DelaySimulation({ ...rules, scenarios: 30, seed: 3, probability: 0.4, meanDelay: 240 });
    const ean = eanOf(plan);
    const total = simulation
      .scenariosOf(plan.service)
      .reduce((sum, delays) => sum + reportedDelay(ean, propagate(ean, delays, 120), 3600), 0);
    expect(total).toBeGreaterThan(0);
    expect(simulation.predict(plan)[0]).toBeCloseTo(total / 30 / 14);
  }));

describe("the prediction service", () => {
  /** A mock on a free port, which passes each request line to `answer`. */
  async function withService(answer, work) {
    const server = net.createServer((socket) => {
      let request = "";
      socket.on("error", () => undefined);
      socket.on("data", (piece) => (request += piece).endsWith("\n") && answer(socket, request));
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    try {
      return await work(server.address().port);
    } finally {
      await once(server.close(), "close");
    }
  }

  test("gets the tensor line and steers the search", () =>
    withRobustJunction(async (scratch, run) => {
      const requests = [];
      const slackOf = (request) => Number(request.split(";")[CHANGE_SLACK]);
      const answer = (socket, request) => {
        requests.push(request);
        socket.write(`${-slackOf(request)}, 0\n`);
      };
      await withService(answer, (port) =>
        run(TARGET, { rob_use_api_for_prediction: true, rob_api_port: port, rob_max_iteration: 2 }),
      );
      await run("int-rob-ml-key-features");
      expect(requests[0]).toBe(scratch.read("statistic/data.tensor"));
      expect(slackOf(requests.at(-1))).toBe(1020 + 60);
    }));

  test.each(["1.5,2,5.0E-4\n", "1.5; 2; 0.0005\r\n", "1.5, 2, 5e-04"])("may answer %j", (reply) =>
    withService(
      (socket) => socket.end(reply),
      (port) => expect(askService([1], port, 60)).resolves.toEqual([1.5, 2, 0.0005]),
    ),
  );

  test.each(["sorry\n", "1, NaN\n", "1,,2\n", ""])("must not answer %j", (reply) =>
    withService(
      (socket) => socket.end(reply),
      (port) => expect(askService([1], port, 60)).rejects.toThrow(/answered ".*" instead of a line of numbers/),
    ),
  );

  test("must answer in time", () =>
    withService(
      () => undefined,
      (port) => expect(askService([1], port, 0.05)).rejects.toThrow(/no answer within 0.05 s/),
    ));

  test("must be there", () =>
    withRobustJunction(async (scratch, run) => {
      const closed = await withService(undefined, (port) => port);
      await expect(run(TARGET, { rob_use_api_for_prediction: true, rob_api_port: closed })).rejects.toThrow(
        `127.0.0.1:${closed} failed: nothing listens there`,
      );
      expect(scratch.has(ROBUST_EVENTS)).toBe(false);
    }));
});

describe("Keras networks", () => {
  // h5wasm is an ES module, which Jest cannot load.
  const WRITER = `
    import fs from "node:fs";
    import h5wasm from "h5wasm/node";
    await h5wasm.ready;
    for (const [path, layers] of Object.entries(JSON.parse(fs.readFileSync(0, "utf8")))) {
      const file = new h5wasm.File(path, "w");
      const configs = layers.map(({ type, activation }, k) => ({ class_name: type, config: { name: "layer_" + k, activation } }));
      file.create_attribute("model_config", JSON.stringify({ class_name: "Sequential", config: { layers: configs } }));
      const weights = file.create_group("model_weights");
      layers.forEach(({ kernel, bias }, k) => {
        const group = weights.create_group("layer_" + k);
        if (!kernel) return;
        group.create_attribute("weight_names", ["layer_" + k + "/kernel:0", "layer_" + k + "/bias:0"]);
        const inner = group.create_group("layer_" + k);
        inner.create_dataset({ name: "kernel:0", data: new Float32Array(kernel.flat()), shape: [kernel.length, bias.length] });
        inner.create_dataset({ name: "bias:0", data: new Float32Array(bias) });
      });
      file.close();
    }`;

  /** With s the change slack, the hidden units are s / 4 + 1 and 0, and the outputs offset - s / 2 - 2 and 8. */
  const network = (offset) => [
    { type: "InputLayer" },
    {
      type: "Dense",
      activation: "linear",
      kernel: Array.from({ length: FEATURES }, (_, k) => (k === CHANGE_SLACK ? [0.25, -1] : [0, 0])),
      bias: [1, 0],
    },
    { type: "Activation", activation: "relu" },
    { type: "Dropout" },
    {
      type: "Dense",
      activation: "linear",
      kernel: [
        [-2, 0],
        [5, 7],
      ],
      bias: [offset, 8],
    },
  ];

  test("one or four files steer the search, and those that do not fit are refused", () =>
    withRobustJunction(async (scratch) => {
      const models = { "model.h5": network(1000), "lstm.h5": [{ type: "LSTM" }] };
      for (const k of [1, 2, 3, 4]) models[`model_${k}.h5`] = network(1000 * k);
      execFileSync(process.execPath, ["--input-type=module", "-e", WRITER], {
        cwd: PACKAGE_ROOT,
        input: JSON.stringify(Object.fromEntries(Object.entries(models).map(([file, of]) => [scratch.path(file), of]))),
      });
      scratch.write("cut.h5", fs.readFileSync(scratch.path("model.h5")).subarray(0, 900));
      const outputWith = (model, settings = {}) =>
        scratch.make(TARGET, { filename_robustness_ml_model: model, rob_max_iteration: 2, ...settings }).output;

      expect(outputWith("model.h5")).toMatch(/Start: prediction 248,.*\n.*Result: prediction 233,/);
      expect(outputWith("model.h5", { rob_use_single_ann_models: true })).toContain("Start: prediction 998,");
      expect(outputWith("model.h5", { rob_max_changes: 11 })).toMatch(/takes 401 values, but gets 402.*model.h5/);
      expect(outputWith("lstm.h5")).toMatch(/lstm.h5 .* layers of type LSTM are not supported/);
      expect(outputWith("cut.h5")).toMatch(/cut.h5 is not formatted correctly: it is damaged/);
      expect(outputWith("basis/OD.giv")).toContain("it is no HDF5 file");
    }));

  test.each([
    ["elu", -0.63212, 2],
    ["selu", -1.11133, 2.1014],
    ["sigmoid", 0.26894, 0.8808],
    ["swish", -0.26894, 1.76159],
    ["softplus", 0.31326, 2.12693],
    ["softsign", -0.5, 0.66667],
    ["softmax", 0.04743, 0.95257],
  ])("%s takes -1 and 2 to %d and %d", (name, ...expected) => {
    expect(ACTIVATIONS.get(name)([-1, 2])).toEqual(expected.map((value) => expect.closeTo(value, 4)));
  });
});
