// The targets on toy, checked on the files that they write.
//
//        6 ----- 5
//        |       |
//   1 -- 2 ----- 3 -- 4
//                |
//                7
import type { Overrides } from "../core/config/config";
import { log } from "../core/log";
import { runScript } from "../core/target";
import { ptnFrom } from "../testing/networks";
import { Scratch } from "../testing/scratch";
import { targets } from "./programs";
import { fastestPaths, stopsOn } from "./routing";
import { areConnected } from "./zone/zones";

const REFERENCE = "basis/Reference-Price-Matrix.giv";
const PRICES = "tariff/Price-Matrix.taf";
const ROUTING = "basis/Routing-ptn.giv";
const ZONES = "tariff/Zones.taf";
const ZONE_PRICES = "tariff/Zone-Prices.taf";
const PROPERTIES = "statistic/tariff-properties.sta";

let toy: Scratch;
beforeEach(() => {
  toy = new Scratch("toy")
    .write(ZONES, "1; 1\n1; 2\n1; 6\n2; 3\n2; 5\n2; 7\n3; 4\n")
    .write(ZONE_PRICES, "1; 1.5\n2; 2.4\n3; 3.1\n");
});
afterEach(() => toy.remove());

const run = (target: string, settings: Overrides = {}) => runScript(targets[`taf-${target}`].runs, toy.open(settings));
const prices = (file: string) => toy.rows(file).map((row) => Number(row[2]));
const price = (origin: number, destination: number) => prices(PRICES)[7 * (origin - 1) + destination - 1];

describe.each<Overrides>([
  { taf_model: "flat" },
  { taf_model: "beeline_distance" },
  { taf_model: "network_distance" },
  { taf_model: "zone", taf_zone_counting: "single" },
  { taf_model: "zone", taf_zone_counting: "multiple" },
])("a planted tariff %j", (model) => {
  test("is recovered under every objective and weighting", async () => {
    const rates = { taf_flat_price: 2.35, taf_fixed_costs: 1.2, taf_factor_costs: 0.137 };
    await run("tariff-reference-price-matrix", { ...model, ...rates });
    const reference = prices(REFERENCE);
    const rounding = String(model.taf_model).endsWith("distance") ? 0.0101 : 0;
    for (const taf_objective of ["sum_absolute_deviation", "max_absolute_deviation"]) {
      for (const taf_weights_objective of ["od", "unit", "reference-inverse"]) {
        await run("tariff", { ...model, taf_objective, taf_weights_objective });
        const fitted = prices(PRICES);
        expect(fitted).toHaveLength(49);
        expect(Math.max(...fitted.map((price, k) => Math.abs(price - reference[k])))).toBeLessThanOrEqual(rounding);
        // The state config and the zone files describe the new tariff.
        await run("tariff-price-matrix", model);
        prices(PRICES).forEach((price, k) => expect(Math.abs(price - fitted[k])).toBeLessThanOrEqual(rounding));
      }
    }
  });
});

test("given tariffs charge what their definitions say", async () => {
  await run("tariff-price-matrix", { taf_model: "beeline_distance", gen_conversion_coordinates: 2 });
  expect(toy.read(PRICES)).toMatch(/^# origin-id; destination-id; price\n1; 1; 0\n1; 2; 3.1\n/);
  expect(toy.read(PROPERTIES)).toBe("no_elongation; False\nno_stopover; True\ntaf_model; BEELINE_DISTANCE\n");
  expect(toy.has(ROUTING)).toBe(false);

  await run("tariff-price-matrix", { taf_model: "network_distance" });
  expect(price(1, 5)).toBe(3.94);
  expect(toy.read(ROUTING)).toMatch(/\n1; 1; \n1; 2; 1,2\n[^]*\n1; 5; 1,2,6,5\n/);

  toy.write(ZONES, "5; 1\n8; 2\n5; 3\n8; 4\n5; 5\n5; 6\n5; 7\n");
  await run("tariff-price-matrix", { taf_model: "zone" });
  expect([price(3, 7), price(1, 3), price(1, 4)]).toEqual([1.5, 2.4, 2.4]);
  await run("tariff-price-matrix", { taf_model: "zone", taf_zone_counting: "multiple" });
  expect([price(3, 7), price(1, 3), price(1, 4)]).toEqual([1.5, 3.1, 3.1]);
  expect(toy.read(PROPERTIES)).toBe(
    "connected_zones; False\nno_elongation; True\nno_stopover; True\ntaf_model; ZONE\ntaf_zone_counting; MULTIPLE\n",
  );
});

test("a partial routing is filled, and then reads as a complete one", async () => {
  toy.write(ROUTING, "1; 3; 1, 2, 6, 5, 3\n");
  for (const taf_routing_generation of ["read-partial-fill", "read-all"]) {
    await run("tariff-price-matrix", { taf_model: "network_distance", taf_routing_generation });
    expect([price(1, 3), price(3, 1)]).toEqual([4.94, 3.1]);
  }
});

test("of equally fast paths the first found counts, and directed edges hold a zone together", () => {
  const edges = [
    [1, 4],
    [1, 3],
    [1, 2],
    [2, 5],
    [3, 5],
    [4, 5],
    [5, 1],
  ];
  const ptn = ptnFrom(edges, true);
  const path = fastestPaths(ptn)({ origin: ptn.stops[0], destination: ptn.stops[4] });
  expect(stopsOn(path).map((stop) => stop.id)).toEqual([1, 4, 5]);
  expect([areConnected(ptn, [1, 1, 1, 2, 2]), areConnected(ptn, [1, 2, 2, 1, 1])]).toEqual([true, false]);
});

test("given zones and prices stay untouched, with a warning if they break a rule", async () => {
  const warn = jest.spyOn(log, "warn");
  await run("tariff-reference-price-matrix", { taf_model: "network_distance" });
  const zones = toy.read(ZONES);
  await run("tariff", { taf_model: "zone", taf_zone_only_prices: true, taf_zone_n_zones: 2 });
  expect(toy.read(ZONES)).toBe(zones);
  expect(toy.rows(ZONE_PRICES)).toHaveLength(3);
  toy.write(ZONE_PRICES, "1; 3\n2; 2\n");
  await run("tariff", { taf_model: "zone", taf_zone_only_zones: true });
  expect(toy.read(ZONE_PRICES)).toBe("1; 3\n2; 2\n");
  expect(warn.mock.calls.join()).toMatch(/3 given zones, more than.*no-elongation/);
  warn.mockRestore();
});

test("the evaluation compares two matrices", async () => {
  toy.write("basis/OD.giv", "1; 2; 10\n1; 4; 3\n4; 4; 50\n");
  await run("tariff-reference-price-matrix", { taf_flat_price: 2 });
  await run("tariff-price-matrix", { taf_model: "zone" });
  await run("tariff-evaluate");
  // 12 pairs stay within a zone, 24 traverse two, 6 all three.
  expect(toy.statistic()).toEqual({
    taf_revenue_old: "26",
    taf_revenue_new: "24.3",
    taf_od_pairs_increased_prices: "30",
    taf_od_pairs_decreased_prices: "12",
    taf_passengers_increased_prices: "3",
    taf_passengers_decreased_prices: "10",
    taf_objective_sum_unit: "22.2",
    taf_objective_sum_od: "8.3",
    taf_objective_sum_reference_inverse: "11.1",
    taf_objective_max_unit: "1.1",
    taf_objective_max_od: "5",
    taf_objective_max_reference_inverse: "0.55",
  });
  await run("tariff-reference-price-matrix", { taf_flat_price: 0 });
  await run("tariff-evaluate");
  expect(toy.statistic().taf_objective_max_reference_inverse).toBe("None");
  await expect(run("tariff", { taf_weights_objective: "reference_inverse" })).rejects.toThrow(/A2.*from 1 to 2 is 0/);
});

const READ = { taf_routing_generation: "read-all" };
test.each<[RegExp, string, string, Overrides]>([
  [/D8.*from 1 to 2.*Routing-ptn.giv, line 2/, ROUTING, "1; 2; 1,2\n1; 2; 1,2\n", READ],
  [/D9.*No edge leads from 1 to 3.*line 1/, ROUTING, "1; 3; 1,3\n", READ],
  [/D10.*from 1 to 3/, ROUTING, "1; 2; 1,2\n", READ],
  [/D3: Stop with index 9.*line 1/, ROUTING, "1; 2; 1,9,2\n", READ],
  [/R2.*from 1 to 3.*line 1/, ROUTING, "1; 3; 1,2\n", READ],
  [/R1.*from 1 to 3/, "basis/Edge.giv", "1; 1; 2; 1; 1; 1\n", {}],
  [/D11: The stop 2 .*Zones.taf/, ZONES, "1; 1\n", { taf_zone_only_prices: true }],
  [/D12: The stop 1 .*line 2/, ZONES, "1; 1\n2; 1\n", { taf_zone_only_prices: true }],
  [/D13.*from 1 to 3.*Reference/, REFERENCE, "1; 2; 1\n", {}],
  [/I3.*line 1 is -1/, REFERENCE, "1; 2; -1\n", {}],
  [/D14.*no price for 2/, ZONE_PRICES, "1; 1\n3; 2\n", { taf_zone_only_zones: true }],
  [/I5.*no journey.*OD.giv/, "basis/OD.giv", "1; 2; 0\n", {}],
  [/C5.*At most one/, ZONES, "", { taf_zone_only_zones: true, taf_zone_only_prices: true }],
  [/C5.*7 stops cannot fill 8/, ZONES, "", { taf_zone_n_zones: 8, taf_zone_enforce_all_zones: true }],
])("bad input fails with %s and writes nothing", async (message, file, content, settings) => {
  await run("tariff-reference-price-matrix");
  toy.write(file, content);
  await expect(run("tariff", { taf_model: "zone", ...settings })).rejects.toThrow(message);
  expect(toy.has(PRICES)).toBe(false);
});
