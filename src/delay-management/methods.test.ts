import { maxOf, minOf, range, sumOf } from "../core/collections";
import { log } from "../core/log";
import { OdMatrix } from "../core/model/od";
import { Random } from "../core/random";
import { Solver } from "../core/solver/solver";
import { routePassengers, weighByPaths } from "../essentials/roll-out/passenger-paths/passenger-paths";
import { allVectors } from "../testing/networks";
import { bestOfAll } from "./best-of-all/best-of-all";
import { exactTimetable } from "./decisions/exact";
import { eventObjective, pathObjective } from "./decisions/objectives";
import { Optimiser } from "./decisions/optimiser";
import { Scenario } from "./decisions/scenario";
import { earlyfix } from "./earlyfix/earlyfix";
import { fixFrfs } from "./fixfrfs/fixfrfs";
import { fixFsfs } from "./fixfsfs/fixfsfs";
import { frfs } from "./frfs/frfs";
import { fsfs } from "./fsfs/fsfs";
import { dispatchOnline } from "./online/online";
import { HEADWAY_RULES, PASSENGER_RULES, WAITING_RULES } from "./online/rules";
import { passengerFix } from "./passengerfix/passengerfix";
import { passengerPrioFix } from "./passengerpriofix/passengerpriofix";
import { priorepair } from "./priorepair/priorepair";
import { priority } from "./priority/priority";
import { propagate } from "./propagate/propagate";

const [PERIOD, HEADWAY, MISSED] = [120, 3, 12];
log.level = "WARN";

/** Three trains share the track from stop 2 to 3. Each comes from a stop of its own and goes on to another. */
function randomCase(seed) {
  const random = new Random(seed);
  const [events, activities] = [[], []];
  const link = (type, tail, head, lower) =>
    activities.push({ id: activities.length + 1, type, tail, head, lower, passengers: random.below(9) });
  const trains = range(3).map((train) => {
    const stops = [10 + train, 2, 2, 3, 3, 20 + train];
    const run = [0, 5, 7, 12, 14, 19].map((offset, k) => {
      const [index, type] = [events.length, k % 2 ? "arrival" : "departure"];
      return (events[index] = { id: index + 1, index, type, stop: stops[k], time: 4 * train + offset });
    });
    for (const k of range(5)) link(k % 2 ? "wait" : "drive", run[k], run[k + 1], (k % 2 ? 2 : 5) - random.below(2));
    return run;
  });
  for (const [first, second] of [
    [0, 1],
    [0, 2],
    [1, 2],
  ].map((pair) => pair.map((train) => trains[train]))) {
    link("headway", first[2], second[2], HEADWAY);
    link("headway", second[2], first[2], HEADWAY);
    const at = random.pick([1, 3]);
    link("change", first[at], second[at + 1], 3);
  }
  link("turnaround", trains[0][5], trains[2][4], 1);
  const ean = { events, activities };
  const pairs = range(9).map((k) => ({
    origin: 10 + (k % 3),
    destination: 20 + Math.floor(k / 3),
    passengers: 1 + random.below(k % 4 ? 4 : 40),
  }));
  const { paths } = routePassengers(ean, new OdMatrix(pairs), 0);
  weighByPaths(ean, paths);
  const drives = activities.filter(({ type }) => type === "drive");
  const delays = {
    events: new Map([[random.pick([1, 7]), random.below(14)]]),
    activities: new Map(range(2).map(() => [random.pick(drives).id, random.below(12)])),
  };
  return { ean, paths, delays };
}

const ofType = ({ ean }, ...types) => ean.activities.filter(({ type }) => types.includes(type));
const lack = ({ delays }, { id, tail, head, lower }, times) =>
  times[tail.index] + lower + (delays.activities.get(id) ?? 0) - times[head.index];
const released = ({ ean, delays }) => ean.events.map(({ id, time }) => time + (delays.events.get(id) ?? 0));

function expectFeasible(instance, times) {
  expect(maxOf(released(instance).entries(), ([k, time]) => time - times[k])).toBeLessThanOrEqual(0);
  expect(
    maxOf(ofType(instance, "drive", "wait", "turnaround"), (activity) => lack(instance, activity, times)),
  ).toBeLessThanOrEqual(0);
  const distance = ({ tail, head }) => Math.abs(times[head.index] - times[tail.index]);
  expect(minOf(ofType(instance, "headway"), distance)).toBeGreaterThanOrEqual(HEADWAY);
}

const VALUES = {
  DM1: (instance, times) =>
    sumOf(instance.paths, ({ passengers, arrival, changes }) => {
      return (
        passengers *
        (changes.some((change) => lack(instance, change, times) > 0) ? PERIOD : times[arrival.index] - arrival.time)
      );
    }),
  DM2: (instance, times) =>
    sumOf(instance.ean.events, ({ passengers, index, time }) => passengers * (times[index] - time)) +
    sumOf(ofType(instance, "change"), (change) => (lack(instance, change, times) > 0 ? MISSED * change.passengers : 0)),
};

/** The earliest timetable of each choice of changes and orders, by repeated relaxation. */
function* allTimetables(instance, orders = allVectors(3, 2)) {
  for (const swaps of orders) {
    for (const held of allVectors(3, 2)) {
      const binding = [
        ...ofType(instance, "drive", "wait", "turnaround"),
        ...ofType(instance, "change").filter((_, k) => held[k]),
        ...ofType(instance, "headway").filter((_, k) => swaps[k >> 1] === k % 2),
      ];
      const times = released(instance);
      for (const activity of times.flatMap(() => binding))
        times[activity.head.index] += Math.max(0, lack(instance, activity, times));
      if (binding.every((activity) => lack(instance, activity, times) <= 0)) yield times;
    }
  }
}

function optimiserOf({ ean, paths, delays }, name, solver = new Solver()) {
  const objective = name === "DM1" ? pathObjective(paths, PERIOD) : eventObjective(ean, () => MISSED);
  return new Optimiser(new Scenario(ean, delays), objective, solver);
}

async function optimised(instance, optimiser, name) {
  const { paths } = instance;
  return {
    exact: await exactTimetable(optimiser),
    FSFS: await fsfs(optimiser),
    FRFS: await frfs(optimiser),
    EARLYFIX: await earlyfix(optimiser),
    PRIORITY: await priority(optimiser, 60),
    PRIOREPAIR: priorepair(optimiser.scenario, 60),
    best: (await bestOfAll(optimiser, (times) => VALUES[name](instance, times))).best.timetable,
    ...(name === "DM1" && {
      PASSENGERFIX: await passengerFix(optimiser, paths),
      PASSENGERPRIOFIX: await passengerPrioFix(optimiser, paths, 50),
      FIXFSFS: await fixFsfs(optimiser, paths),
      FIXFRFS: await fixFrfs(optimiser, paths),
    }),
  };
}

test.each(["DM1", "DM2"])(
  "%s and FSFS match brute force, and the methods are feasible and dominate as stated",
  async (name) => {
    let swapsHelped = 0;
    for (const instance of range(12).map((seed) => randomCase(name + seed))) {
      const valueOf = (times) => VALUES[name](instance, times);
      const timetables = await optimised(instance, optimiserOf(instance, name), name);
      for (const times of Object.values(timetables)) expectFeasible(instance, times);
      const value = Object.fromEntries(Object.entries(timetables).map(([method, times]) => [method, valueOf(times)]));
      expect(value.exact).toBe(minOf(allTimetables(instance), valueOf));
      expect(value.FSFS).toBe(minOf(allTimetables(instance, [[0, 0, 0]]), valueOf));
      expect(value.exact).toBe(Math.min(...Object.values(value)));
      expect(value.FRFS).toBeLessThanOrEqual(value.EARLYFIX);
      expect(value.FSFS).toBeLessThanOrEqual(value.PRIORITY);
      expect(value.best).toBeLessThanOrEqual(Math.min(value.FSFS, value.FRFS, value.PRIOREPAIR));
      if (value.exact < value.FSFS) swapsHelped++;
    }
    expect(swapsHelped).toBeGreaterThan(0);
  },
);

test("without any time for the solver, every method still gives a feasible timetable", async () => {
  for (const instance of range(30).map(randomCase)) {
    const optimiser = optimiserOf(instance, "DM1", new Solver({ limits: { seconds: 0 } }));
    for (const times of Object.values(await optimised(instance, optimiser, "DM1"))) expectFeasible(instance, times);
  }
});

test("propagate and online-dm give feasible timetables under all rules", () => {
  const random = new Random(1);
  for (const instance of range(200).map(randomCase)) {
    const { ean, delays } = instance;
    expectFeasible(instance, propagate(ean, delays, random.below(10), random.below(2) === 0));
    const rules = {
      waitingRule: random.pick(WAITING_RULES),
      passengerRule: random.pick(PASSENGER_RULES),
      headwayRule: random.pick(HEADWAY_RULES),
    };
    expectFeasible(
      instance,
      dispatchOnline(ean, delays, {
        ...rules,
        fixedWait: 4,
        slackDrives: 2,
        criticalRate: 1,
        announcedAbove: 5,
        seed: 1,
      }),
    );
  }
});
