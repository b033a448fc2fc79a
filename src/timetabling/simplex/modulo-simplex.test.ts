import fc from "fast-check";
import { range } from "../../core/collections";
import { Random } from "../../core/random";
import { SmallPesp, smallPesps } from "../../testing/small-pesps";
import { CutShifter } from "./cut-shifter";
import { CUT_RULES } from "./local-cuts";
import { moduloSimplex } from "./modulo-simplex";
import { PIVOT_RULES } from "./pivot-rules";

const SETTINGS = {
  ...{ seed: 1, cutSize: 3, pivotsPerRound: 5, tabuLength: 2, tabuSteps: 6 },
  ...{ temperature: 20, cooling: 0.7, percentage: 50, leastGain: 0.1, leastGainFactor: 0.5 },
};

/** Random activities whose bounds admit a random timetable. */
function planted(seed, period, events) {
  const random = new Random(seed);
  const start = Int32Array.from(range(events), () => random.below(period));
  const activities = range(3 * events).map(() => {
    const [tail, head, span] = [random.below(events), random.below(events), random.pick([0, 2, 5, 40, 59, 59, 59])];
    const lower = start[head] - start[tail] + 2 * period - random.below(span + 1);
    return { tail, head, lower, upper: lower + span, weight: random.below(40) / 4 };
  });
  return { instance: new SmallPesp(period, events, activities), start };
}

test("the best shift of a cut is that of trying all", () => {
  fc.assert(
    fc.property(fc.nat(), fc.subarray(range(6), { minLength: 1 }), (seed, events) => {
      const { instance, start } = planted(seed, 60, 6);
      const shifted = (delay) => instance.costOf(start.map((time, e) => time + (events.includes(e) ? delay : 0)));
      const shift = new CutShifter(instance.pesp, start).bestShift(events);
      expect(shifted(0) + Math.min(0, shift?.change ?? 0)).toBeCloseTo(Math.min(...range(60).map(shifted)));
      if (shift) expect(shifted(shift.delay)).toBeCloseTo(shifted(0) + shift.change);
    }),
    { numRuns: 200 },
  );
});

test("with fixed modulo parameters, it reaches the best timetable that has them", () => {
  fc.assert(
    fc.property(smallPesps(6, 4), (instance) => {
      const feasible = instance.feasibleTimetables();
      fc.pre(feasible.length > 0);
      const shifter = new CutShifter(instance.pesp, feasible[0]);
      const slack = [...shifter.slack];
      shifter.optimiseWithFixedOffsets();
      const delays = range(11 ** 3).map((code) => [5, code % 11, Math.floor(code / 11) % 11, Math.floor(code / 121)]);
      const keepsOffsets = (delay) =>
        instance.activities.every(({ tail, head }, k) => {
          const moved = slack[k] + delay[head] - delay[tail];
          return moved >= 0 && moved < 6;
        });
      const costs = delays
        .filter(keepsOffsets)
        .map((delay) => instance.costOf(feasible[0].map((t, e) => t + delay[e])));
      expect(instance.costOf(shifter.time)).toBeLessThanOrEqual(Math.min(...costs));
    }),
    { numRuns: 20 },
  );
});

describe.each(Object.keys(PIVOT_RULES))("%s", (pivotRule) => {
  test.each(Object.keys(CUT_RULES))("with %s never worsens its start", (cutRule) =>
    fc.assert(
      fc.asyncProperty(fc.nat(), async (seed) => {
        const { instance, start } = planted(seed, 60, 12);
        const options = { ...SETTINGS, pivotRule, cutRule, waits: range(12) };
        const once = await moduloSimplex(instance.pesp, start, options);
        const twice = await moduloSimplex(instance.pesp, once, { ...options, seed: 2, steps: 3 });
        expect(instance.costOf(once)).toBeLessThanOrEqual(instance.costOf(start));
        expect(instance.costOf(twice)).toBeLessThanOrEqual(instance.costOf(once));
      }),
      { numRuns: 4 },
    ),
  );
});

test("every rule gains something over the linear program alone", async () => {
  const { instance, start } = planted(3, 60, 80);
  const cost = async (pivotRule, cutRule) =>
    instance.costOf(await moduloSimplex(instance.pesp, start, { ...SETTINGS, pivotRule, cutRule, waits: range(240) }));
  const plain = await cost("TAB_NOTHING", "NO_CUT");
  for (const rule of Object.keys(PIVOT_RULES).slice(0, -1)) expect(await cost(rule, "NO_CUT")).toBeLessThan(plain);
  for (const rule of Object.keys(CUT_RULES).slice(0, -1)) expect(await cost("TAB_NOTHING", rule)).toBeLessThan(plain);
});
