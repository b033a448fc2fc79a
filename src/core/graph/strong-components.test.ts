import { Digraph } from "./digraph";
import { strongComponents } from "./strong-components";

test("components come in topological order", () => {
  // 4 -> (1 <-> 3) -> (0 -> 2 -> 5 -> 0)
  const graph = new Digraph(6, [4, 1, 3, 3, 0, 2, 5], [1, 3, 1, 2, 2, 5, 0]);
  expect(strongComponents(graph).map((component) => component.sort())).toEqual([[4], [1, 3], [0, 2, 5]]);
});
