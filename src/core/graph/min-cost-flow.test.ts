import fc from "fast-check";
import { range } from "../collections";
import { Model } from "../solver/model";
import { Solver } from "../solver/solver";
import { FlowNetwork, minCostFlow } from "./min-cost-flow";

const SIZE = 7;
const arc = fc.tuple(fc.nat(SIZE - 1), fc.nat(SIZE - 1), fc.integer({ min: -5, max: 20 }), fc.nat(6));

test("agrees with the linear program on cost and on infeasibility", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(arc, { minLength: 15, maxLength: 40, size: "max" }),
      fc.array(fc.integer({ min: -2, max: 2 }), { minLength: SIZE - 1, maxLength: SIZE - 1 }),
      async (arcs, some) => {
        const supplies = [...some, -some.reduce((a, b) => a + b)];
        const network = new FlowNetwork();
        supplies.forEach((supply) => network.addNode(supply));
        arcs.forEach((values) => network.addArc(...values));

        const model = new Model("flow");
        const flow = model.reals(arcs, { cost: (a) => a[2], upper: (a) => a[3] });
        for (const node of range(SIZE)) {
          model.equal(
            arcs.map((a) => [Number(a[0] === node) - Number(a[1] === node), flow(a)]),
            supplies[node],
          );
        }
        const { solution } = await new Solver().solve(model);
        expect(minCostFlow(network)?.cost ?? 1e9).toBeCloseTo(solution?.objective ?? 1e9);
      },
    ),
    { numRuns: 150 },
  ));
