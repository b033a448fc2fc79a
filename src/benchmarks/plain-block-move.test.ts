import fc from "fast-check";
import { range } from "../core/collections";
import { Random } from "../core/random";
import { pespInstances } from "../testing/annealing";
import { Blocks } from "../timetabling/anneal/blocks";
import { Kernel } from "../timetabling/anneal/kernel";
import { pespOf } from "../timetabling/pesp";
import { PlainBlockMove } from "./plain-block-move";

const [EVENTS, PENALTY] = [10, 5000];

test.each([13, 60])("the yardstick gives the kernel's very timetables, with period %d", (period) => {
  let moved = 0;
  fc.assert(
    fc.property(pespInstances(period, EVENTS), (activities) => {
      const random = new Random(1);
      const pesp = pespOf(period, EVENTS, activities);
      const trees = new Blocks(pesp).trees.filter(({ chords }) => chords.length === 0);
      const start = Int32Array.from(range(EVENTS), () => random.below(period));
      const kernel = new Kernel(pesp, random);
      kernel.time.set(start);
      kernel.penalty.fill(PENALTY);
      kernel.setTrees(trees);
      kernel.run.sweep(0, trees.length, 0, 0);

      const time = start.slice();
      const plain = new PlainBlockMove(pesp, time, PENALTY, EVENTS, random);
      for (const tree of trees) plain.move(tree, 0);
      expect([...time]).toEqual([...kernel.time]);
      moved += time.filter((value, event) => value !== start[event]).length;
    }),
  );
  expect(moved).toBeGreaterThan(0);
});
