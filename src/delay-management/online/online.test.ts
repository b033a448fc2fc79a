import { dispatchOnline } from "./online";

// feeder 1 -drive- 2 -change- 3 -drive- 4; the change has 120 s of slack and the last drive 60 s
const events = [0, 600, 900, 1500].map((time, index) => ({ id: index + 1, index, time }));
const activities = [
  ["drive", 600, 0],
  ["change", 180, 10],
  ["drive", 540, 25],
].map(([type, lower, passengers], k) => {
  return { id: k + 1, type, lower, passengers, tail: events[k], head: events[k + 1] };
});
const NO_RULES = {
  waitingRule: "none",
  passengerRule: "none",
  headwayRule: "case_by_case",
  announcedAbove: Infinity,
  seed: 1,
};

test.each([
  [{ waitingRule: "RWT_fixed", fixedWait: 100 }, 220, 100],
  [{ waitingRule: "RWT_fixed", fixedWait: 100 }, 221, 0],
  [{ waitingRule: "RWT_slack", slackDrives: 1 }, 180, 60],
  [{ waitingRule: "RWT_slack", slackDrives: 1 }, 181, 0],
  [{ waitingRule: "RWT_slack_minimal_change" }, 1000, 880],
  [{ passengerRule: "passenger_nextdrive", criticalRate: 3 }, 200, 80],
  [{ passengerRule: "passenger_nextdrive", criticalRate: 2 }, 200, 0],
])("under %j, a feeder that is %i s late holds the departure by %i s", (rules, late, held) => {
  const delays = { events: new Map(), activities: new Map([[1, late]]) };
  expect(dispatchOnline({ events, activities }, delays, { ...NO_RULES, ...rules })[2] - 900).toBe(held);
});
