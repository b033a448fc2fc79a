import { propagate } from "./propagate";

// feeder 1 -drive- 2 -change- 3 -drive- 4
const events = [0, 600, 900, 1500].map((time, index) => ({ id: index + 1, index, time }));
const activities = [
  ["drive", 600],
  ["change", 180],
  ["drive", 540],
].map(([type, lower], k) => ({ id: k + 1, type, lower, tail: events[k], head: events[k + 1] }));
const delayedBy = (seconds) => [
  ...propagate({ events, activities }, { events: new Map(), activities: new Map([[1, seconds]]) }, 300),
];

test("a connection is held up to the longest wait, and slack absorbs delay", () => {
  expect(delayedBy(420)).toEqual([0, 1020, 1200, 1740]);
  expect(delayedBy(421)).toEqual([0, 1021, 900, 1500]);
});

test("a train goes ahead of a late one only if that does not hinder it", () => {
  const headways = [
    [0, 1],
    [1, 0],
  ].map(([tail, head], k) => ({ id: k + 1, type: "headway", lower: 120, tail: events[tail], head: events[head] }));
  const second = (late, swaps) =>
    propagate({ events, activities: headways }, { events: new Map([[1, late]]), activities: new Map() }, 0, swaps)[1];
  expect([second(719, true), second(720, true), second(720, false)]).toEqual([839, 600, 840]);
});
