import fc from "fast-check";
import { range } from "../../core/collections";
import { Random } from "../../core/random";
import { costOf, pespInstances } from "../../testing/annealing";
import { pespOf } from "../pesp";
import { Blocks } from "./blocks";
import { Kernel } from "./kernel";
import { Neighbourhood } from "./neighbourhood";

const PENALTY = 5000;

/** The tree move in plain TypeScript: the least cost of a tree's links and outside activities. */
function leastTreeCost(tree, activities, period, step, time) {
  const costWith = (activity, ...moved) =>
    costOf([activity], period, { ...time, ...Object.fromEntries(moved) }, PENALTY);
  const timesOf = (event) => range(period / step).map((shift) => time[event] + shift * step);
  const subtree = (position) => {
    const event = tree.events[position];
    const outside = tree.outside.slice(tree.firstOutside[position], tree.firstOutside[position + 1]);
    const row = timesOf(event).map((t) =>
      outside.reduce((sum, end) => sum + costWith(activities[end >> 1], [event, t]), 0),
    );
    tree.parent.forEach((parent, child) => {
      if (parent !== position) return;
      const below = subtree(child);
      const [link, other] = [activities[tree.link[child] >> 1], tree.events[child]];
      timesOf(event).forEach((t, k) => {
        const linkCosts = timesOf(other).map((u) => costWith(link, [event, t], [other, u]));
        row[k] += Math.min(...linkCosts.map((cost, j) => (cost < PENALTY ? cost + below[j] : Infinity)));
      });
    });
    return row;
  };
  return Math.min(...subtree(0));
}

function scattered(period, events, activities) {
  const random = new Random(1);
  const pesp = pespOf(period, events, activities);
  const kernel = new Kernel(pesp, random);
  kernel.time.set(range(events).map(() => random.below(period)));
  kernel.penalty.fill(PENALTY);
  const blocks = new Blocks(pesp);
  return { kernel, blocks, neighbourhood: new Neighbourhood(blocks, pesp.weight, random) };
}

test.each([
  [13, 1],
  [24, 1],
  [42, 3],
])("the SIMD tree move equals the TypeScript one, with period %d and step %d", (period, step) => {
  fc.assert(
    fc.property(pespInstances(period, 8), (activities) => {
      const { kernel, blocks, neighbourhood } = scattered(period, 8, activities);
      // Chords would let the kernel refuse the move.
      const trees = [...blocks.trees, neighbourhood.joinedTree()].filter(({ chords }) => chords.length === 0);
      kernel.setTrees(trees);
      kernel.run.setStep(step);
      trees.forEach((tree, index) => {
        const expected = leastTreeCost(tree, activities, period, step, kernel.time);
        kernel.run.moveTree(index);
        const touched = [...tree.link.slice(1), ...tree.outside].map((end) => activities[end >> 1]);
        if (expected < Infinity) expect(costOf(touched, period, kernel.time, PENALTY)).toBe(expected);
      });
    }),
    { numRuns: 30 },
  );
});

test("cluster moves at temperature 0 never raise the cost", () => {
  let gains = 0;
  fc.assert(
    fc.property(pespInstances(24, 8), (activities) => {
      const { kernel, blocks, neighbourhood } = scattered(24, 8, activities);
      kernel.setTrees(blocks.trees);
      kernel.setNeighbours(blocks.trees.length, neighbourhood.neighbourLots(), blocks.blockOf);
      for (let move = 0; move < 10; move++) {
        const before = costOf(activities, 24, kernel.time, PENALTY);
        kernel.run.moveCluster(4);
        const gain = before - costOf(activities, 24, kernel.time, PENALTY);
        expect(gain).toBeGreaterThanOrEqual(0);
        gains += gain;
      }
    }),
    { numRuns: 30 },
  );
  expect(gains).toBeGreaterThan(0);
});

test("shifts are drawn with Boltzmann weights", () => {
  const { kernel, blocks } = scattered(6, 2, [{ tail: 0, head: 1, lower: 0, upper: 5, weight: 1 }]);
  kernel.setTrees(blocks.trees);
  kernel.run.setTemperature(2);
  const draws = 40_000;
  const counts = range(6).fill(0);
  for (let draw = 0; draw < draws; draw++) {
    kernel.run.sweep(0, 1, 0, 0);
    counts[kernel.run.weightedSlack()]++;
  }
  const odds = range(6).map((slack) => Math.exp(-slack / 2));
  const total = odds.reduce((sum, value) => sum + value);
  counts.forEach((count, slack) => expect(Math.abs(count / draws - odds[slack] / total)).toBeLessThan(0.015));
});
