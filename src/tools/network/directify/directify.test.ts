import { withScratch } from "../../../testing/scratch";
import directify from "./main";

test("the directed copy has each edge and line twice, and the original stays", () =>
  withScratch("toy", async (scratch) => {
    scratch.run("lc-line-concept lc-line-concept-evaluate");
    const [edges, cost] = [scratch.rows("basis/Edge.giv"), Number(scratch.statistic().lc_cost)];
    await directify.run(scratch.open());
    expect(scratch.rows("basis/Edge.giv")).toEqual(edges);
    const ends = (rows) => rows.map(([, left, right]) => [left, right]);
    expect(ends(scratch.rows("../scratch.directed/basis/Edge.giv"))).toEqual(
      ends(edges).flatMap((pair) => [pair, pair.toReversed()]),
    );

    scratch.run("-C ../scratch.directed lc-line-concept-evaluate");
    const statistic = Object.fromEntries(scratch.rows("../scratch.directed/statistic/statistic.sta"));
    expect([statistic.lc_feasible, Number(statistic.lc_cost)]).toEqual(["true", expect.closeTo(2 * cost)]);
  }));

test("a directed PTN, or a file that the copy would share, is refused", () =>
  withScratch("toy", async (scratch) => {
    await expect(directify.run(scratch.open({ ptn_is_undirected: false }))).rejects.toThrow("A2");
    const shared = scratch.open({ default_edges_file: scratch.path("basis/Edge.giv") });
    await expect(directify.run(shared)).rejects.toThrow("relative path inside the dataset");
  }));
