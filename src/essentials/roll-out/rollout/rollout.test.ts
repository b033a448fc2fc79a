import { rollOut } from "./rollout";

// One drive, run twice in a period of 60.
const events = ["departure", "arrival"].map((type, index) => ({
  id: index + 1,
  index,
  type,
  stop: index + 1,
  line: 1,
  passengers: 0,
}));
const drive = { id: 1, type: "drive", tail: events[0], head: events[1], lower: 5, upper: 5, passengers: 8 };
const input = { ean: { events, activities: [drive] }, timetable: [0, 5], concept: [{ id: 1, frequency: 2 }] };
const parameters = { earliest: 0, latest: 62, period: 60, toSeconds: (time) => time, frequencyAsAttribute: true };

const headwaysOf = ({ ean }) =>
  ean.activities
    .filter(({ type }) => type === "headway")
    .map(({ tail, head, lower, upper }) => `${tail.time}>${head.time} ${lower}..${upper}`);

test("an edge's headway separates any two runs once in each order, unless a run is cut off", () => {
  const rolledOut = (wholeTrips) =>
    headwaysOf(rollOut({ ...input, headwayOf: () => 4 }, { ...parameters, wholeTrips }));
  expect(rolledOut(false)).toEqual(["0>30", "30>0", "0>60", "60>0", "30>60", "60>30"].map((ends) => `${ends} 4..56`));
  expect(rolledOut(true)).toEqual(["0>30 4..56", "30>0 4..56"]);
});
