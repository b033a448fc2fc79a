import { ptnFrom } from "../../testing/networks";
import { withScratch } from "../../testing/scratch";
import { allStops } from "./all";

// Stops are possible in brackets.   [1] -1- 2 -2- [3] -3- [4]
//                                     \-4- 5 -5- 6 -6-/ (to 3)
const network = ptnFrom([
  [1, 2, 2],
  [2, 3, 3],
  [3, 4, 1],
  [1, 5, 1],
  [5, 6, 1],
  [6, 3, 1],
]);
const nodes = { network, possibleStops: new Set([1, 3, 4].map((id) => network.stopById.get(id))) };
const edge = (id) => network.edgeById.get(id);

function result(forbidden, turns) {
  const found = allStops(nodes, { forbiddenEdges: forbidden.map(edge), turns: turns.map((turn) => turn.map(edge)) });
  return {
    edges: found.ptn.edges.map(({ left, right, length }) => `${left.id}-${right.id} ${length}`),
    forbidden: found.forbiddenEdges.map(({ id }) => id),
    turns: found.turns.map((turn) => turn.map(({ id }) => id)),
  };
}

test("neighbouring stops are joined over the fewest edges", () => {
  expect(result([], [])).toEqual({ edges: ["1-2 5", "2-3 1"], forbidden: [], turns: [] });
});

test("a forbidden edge is avoided if it can be, and handed on if not", () => {
  expect(result([2, 3], [])).toEqual({ edges: ["1-2 3", "2-3 1"], forbidden: [2], turns: [] });
});

test("a restricted turn at a stop is handed on, and one on the way prevents the edge", () => {
  expect(result([], [[2, 3]]).turns).toEqual([[1, 2]]);
  expect(result([], [[2, 1]]).edges).toEqual(["2-3 1"]);
});

test("the restrictions of the infrastructure are read and written on request", () =>
  withScratch("template", (scratch) => {
    scratch
      .write("basis/Node.giv", [11, 12, 13, 14].map((id) => `${id}; n; 0; 0; ${id !== 12}`).join("\n"))
      .write("basis/Edge-Infrastructure.giv", "5; 11; 12; 1; 1; 1\n6; 12; 13; 1; 1; 1\n7; 13; 14; 1; 1; 1")
      .write("basis/Edge-Infrastructure-forbidden.giv", "5; 11; 12; 1; 1; 1")
      .write("basis/Restricted-Turns-Infrastructure.giv", "6; 7")
      .run("sl-stop-location", { sl_model: "all", sl_forbidden_edges: true, sl_restricted_turns: true });
    expect(scratch.rows("basis/Edge-forbidden.giv")).toEqual([["1", "1", "2", "2", "2", "2"]]);
    expect(scratch.rows("basis/Restricted-Turns.giv")).toEqual([["1", "2"]]);
  }));
