import fs from "node:fs";
import fc from "fast-check";
import { LinTimError } from "../../core/errors";
import { runScript } from "../../core/target";
import { targets as eanTargets } from "../../essentials/ean/programs";
import { hasReference, referencePath } from "../../testing/reference";
import { Scratch } from "../../testing/scratch";
import { readingVisumFrom } from "../../testing/visum-study";
import { targets } from "./programs";

//  10 --- 20 --- 30 === 40     Buses (B) run from 10 to 30, trams (T) from 20 to 40. Zone 99 lies beside 10.
const NETWORK = `$NODE:NO;XCOORD;YCOORD
10;0;0
20;1;0
30;3;0
40;4;0
$ZONE:NO;XCOORD;YCOORD
99;0;1
$LINK:FROMNODENO;TONODENO;TSYSSET;LENGTH;T_PUTSYS(B);T_PUTSYS(T);T_PUTSYS(WALK);INTERNAL_VOL
10;20;B,Walk;1km;120s;;900s;2.5
20;10;B,Walk;1km;120s;;900s;1
20;30;B,T;2km;250s;240s;;0
30;40;T;1km;;180s;;
$STOPPOINT:NO;NODENO;IS_TERMINAL;IS_TRANSFER;DEFDWELLTIME
10;10;1;0;20s
20;20;0;1;70s
30;30;0;0;20s
40;40;1;0;20s
$ABBIEGER:VONKNOTNR;UEBERKNOTNR;NACHKNOTNR;ABBIEGEVERBOT_TRAM
30;20;10;1
10;20;30;0
$LINE:NAME;TSYSCODE
Süd-1;T
bus;B
$LINEROUTE:LINENAME;NAME
Süd-1;out
Süd-1;in
bus;b
$LINEROUTEITEM:LINENAME;LINEROUTENAME;DIRECTIONCODE;INDEX;NODENO
Süd-1;out;>;2;30
Süd-1;out;>;1;20
Süd-1;out;>;3;40
Süd-1;in;<;1;40
Süd-1;in;<;2;30
Süd-1;in;<;3;20
bus;b;>;1;10
bus;b;>;2;20
$TIMEPROFILEITEM:LINENAME;LINEROUTENAME;DIRECTIONCODE;TIMEPROFILENAME;ARR;DEP
Süd-1;out;>;p;00:00:00;00:00:00
Süd-1;out;>;p;00:05:00;00:06:00
Süd-1;out;>;p;00:09:00;00:09:00
Süd-1;in;<;q;00:00:00;00:00:00
Süd-1;in;<;q;00:03:00;00:04:00
Süd-1;in;<;q;00:09:00;00:09:00
$VEHJOURNEY:LINENAME;LINEROUTENAME;DIRECTIONCODE;TIMEPROFILENAME;DEP
Süd-1;out;>;p;08:10:00
Süd-1;out;>;p;08:25:00
Süd-1;out;>;p;08:55:00
Süd-1;out;>;p;24:10:00
Süd-1;in;<;q;08:00:00
Süd-1;in;<;q;08:30:00
bus;b;>;p;08:00:00
$VEHJOURNEYITEM:VEHJOURNEYNO;INDEX;LINENAME;DIRECTIONCODE;TIMEPROFILEITEM\\LINEROUTEITEM\\STOPPOINT\\NO;ARR;DEP
1;1;bus;>;10;;08:55:00
1;2;bus;>;30;09:02:00;
2;1;bus;<;30;;08:20:00
2;2;bus;<;10;08:26:00;
3;1;bus;>;10;;05:00:00
3;2;bus;>;30;05:07:00;
$VEHUNIT:TSYSSET;TOTALCAP;COSTRATEHOURSERVICE;COSTRATEHOUREMPTY;COSTRATEKMSERVICE;COSTRATEKMEMPTY;COSTRATEVEHUNIT
B;80;1;2;3;4;5
T;200;6;7;8;9;10
$NETWORK:SCENARIO_NAME;${"BASE_UNIT_FOR_HEADWAY DEFDWELLTIME MIN_TRANSFERTIME PERIOD_LENGTH POSTPREPTIME PREPREPTIME TIME_UNITS_PER_MINUTE TRANSFER_UTILITY TSYS_FOR_ADAPTING WALKTIME_UTILITY".replace(/\w+ ?/g, (name) => `LINTIM_${name.replace(" ", ";")}`)}
Köln;1;1;4;60;2;3;1;5;B;1.5
$ODPAIR:FROMZONENO;TOZONENO;DEMAND
10;30;7
10;10;1
20;10;0
`;

const SETTINGS = { ...readingVisumFrom("all.net"), visum_read_forbidden_edges: true };

let scratch: Scratch;
beforeEach(() => (scratch = new Scratch().write("all.net", Buffer.from(NETWORK, "latin1"))));
afterEach(() => scratch.remove());

async function make(names: string, settings = {}) {
  const all = { ...targets, ...eanTargets };
  for (const name of names.split(" "))
    await runScript((all[`${name}-from-visum`] ?? all[name]).runs, scratch.open({ ...SETTINGS, ...settings }));
}
const rows = (file: string) => scratch.rows(file).map((cells) => cells.join(" "));

test("fills the config, and a second run changes nothing", async () => {
  await make("config-fill-config");
  const once = scratch.read("basis/Config.cnf");
  await make("config-fill-config");
  expect(scratch.read("basis/Config.cnf")).toBe(once);
  const { config } = scratch.open();
  const keys = ["ptn_name", "ean_default_maximal_change_time", "gen_passengers_per_vehicle", "vs_turn_over_time"];
  expect(keys.map((key) => config.string(key))).toEqual(["Köln", "63", "80", "5"]);
});

test("reads the infrastructure, its turns and its demand", async () => {
  await make("ptn-read-infrastructure ptn-read-restricted-turns od-read-node-od");
  expect(rows("basis/Node.giv").slice(3)).toEqual(["4 40 4 0 true", "5 99 0 1 false"]);
  expect(rows("basis/Edge-Infrastructure.giv")).toEqual(["1 1 2 1 2 3", "2 2 3 2 4 6", "3 3 4 1 3 4"]);
  expect(rows("basis/Edge-Infrastructure-forbidden.giv")).toEqual(["3 3 4 1 3 4"]);
  expect(rows("basis/Edge-Walking.giv")).toEqual(["1 1 2 15", "2 1 3 7"]);
  expect(rows("basis/Restricted-Turns-Infrastructure.giv")).toEqual(["2 1"]);
  expect(rows("basis/OD-Node.giv")).toEqual(["1 3 7"]);
  await make("ptn-read-infrastructure", { visum_read_forbidden_edges: false, gen_conversion_length: 0.5 });
  expect(rows("basis/Edge-Infrastructure.giv")).toEqual(["1 1 2 2 2 3", "2 2 3 4 4 6"]);
});

test("reads the PTN, its terminals and its demand", async () => {
  await make("ptn-read-ptn ptn-find-terminals-and-change-stations od-read-stop-od");
  expect(rows("basis/Edge.giv")).toEqual(["1 1 2 1 2 3", "2 2 3 2 5 7", "3 3 4 1 3 4"]);
  expect(rows("basis/Edge-forbidden.giv")).toEqual(["3 3 4 1 3 4"]);
  expect([rows("basis/Terminals.giv"), rows("basis/Change-Stations.giv")]).toEqual([
    ["1", "4"],
    ["1", "2", "4"],
  ]);
  expect(rows("basis/OD.giv").slice(0, 4)).toEqual(["1 1 0", "1 2 0", "1 3 7", "1 4 0"]);
});

test("links join the stop points at their nodes, whatever the numbers of these", async () => {
  const renumbered = NETWORK.replace("10;10;1;0;20s\n20;20;", "20;10;1;0;20s\n7;20;");
  scratch.write("all.net", Buffer.from(renumbered, "latin1"));
  await make("ptn-read-ptn");
  expect(rows("basis/Stop.giv").slice(0, 2)).toEqual(["1 20 10 0 0", "2 7 20 1 0"]);
  expect(rows("basis/Edge.giv")).toEqual(["1 1 2 1 2 3", "2 2 3 2 5 7", "3 3 4 1 3 4"]);
});

test("reads system routes", async () => {
  await make("ptn-read-infrastructure ptn-read-system-routes");
  expect(rows("basis/Stop.giv")[1]).toBe("2 20 2 1 0");
  expect(rows("basis/Station-Limits.giv").slice(1, 3)).toEqual(["2 2 4 -1 -1", "3 1 1 -1 -1"]);
  expect(rows("basis/Additional-Load.giv")).toEqual(["1 1 2 2.5", "1 2 1 1"]);
});

test("reads lines and their timetable from journeys, and writes it back", async () => {
  scratch.write("basis/OD.giv", "1; 2; 1\n");
  await make("ptn-read-infrastructure lc-read-stops-and-lines ean tim-read-timetable tim-transform-to-visum");
  expect(rows("basis/Edge.giv")).toEqual(["1 1 2 3 6 9"]);
  const forward = ["1 1H > 1 1 1 55 55 1", "1 1H > 2 2 1 2 2 1"];
  expect(rows("timetabling/Timetable-visum-nodes.tim")).toEqual([
    ...forward,
    "1 1R < 1 2 1 20 20 1",
    "1 1R < 2 1 1 26 26 1",
  ]);
  await expect(make("tim-read-timetable", { visum_hour_to_consider: 5 })).rejects.toThrow(/run 1 of line 1 </);

  scratch.write("line-planning/Line-Concept.lin", "1; 1; 1; 2\n");
  for (const target of ["tim-read-timetable", "tim-transform-to-visum"])
    await expect(make(target)).rejects.toThrow(/D15: Line 1 has 1 run in the EAN, but frequency 2/);
});

test("reads fixed lines and their times", async () => {
  scratch.write("basis/OD.giv", "2; 4; 1\n");
  await make("ptn-read-ptn lc-read-fixed-lines");
  expect(rows("line-planning/Fixed-Lines.lin")).toEqual(["1 1 2 2", "1 2 3 2"]);
  expect(rows("line-planning/Line-Names.lin")).toEqual(["1 Süd-1-out_in-p_q"]);
  expect([rows("line-planning/Line-Capacities.lin"), rows("basis/Pool-Cost.giv")]).toEqual([["1 200"], ["1 3 50.25"]]);
  scratch.write("line-planning/Line-Concept.lin", scratch.read("line-planning/Fixed-Lines.lin"));
  await make("ean tim-read-fixed-times");
  const times = scratch.rows("timetabling/Fixed-Timetable-periodic.tim").map(([, time]) => time);
  expect(times.join(" ")).toBe("25 30 31 34 55 0 1 4 0 3 4 9 30 33 34 39");
});

describe("every reader ends in a result or a catalogue error", () => {
  const readers = Object.keys(targets).filter((name) => name.endsWith("from-visum"));
  async function prepare() {
    scratch.write("basis/OD.giv", "2; 4; 1\n");
    await make("ptn-read-infrastructure ptn-read-ptn lc-read-fixed-lines");
    scratch.write("line-planning/Line-Concept.lin", scratch.read("line-planning/Fixed-Lines.lin"));
    await make("ean");
  }
  /** Runs a reader on a copy of the dataset, and gives its error, if any. */
  async function failureOf(reader: string, bytes: Uint8Array) {
    const copy = new Scratch(scratch.folder).write("all.net", bytes);
    try {
      return await runScript(targets[reader].runs, copy.open(SETTINGS));
    } catch (error) {
      if (error instanceof LinTimError) return error.message;
      throw error;
    } finally {
      copy.remove();
    }
  }

  test("for arbitrary bytes", async () => {
    await prepare();
    const whole = Buffer.from(NETWORK, "latin1");
    const noise = fc.oneof(
      fc.uint8Array(),
      fc.string({ unit: fc.constantFrom(...";\n$:*<>,.-01239s") }).map((text) => Buffer.from(text)),
    );
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...readers),
        fc.nat(whole.length),
        fc.constantFrom(0, 1, 2, 40, 1e6),
        noise,
        async (reader, at, length, inserted) => {
          const failure = await failureOf(
            reader,
            Buffer.concat([whole.subarray(0, at), inserted, whole.subarray(at + length)]),
          );
          expect(failure ?? "Error I0").toMatch(/^Error [A-Z]+\d+/);
        },
      ),
      { numRuns: 80 },
    );
  }, 60_000);

  (hasReference ? test : test.skip)(
    "for a full export without public transport, naming what it lacks",
    async () => {
      await prepare();
      const bytes = fs.readFileSync(referencePath("benchmarks/visum/momm/MOMM_net.net"));
      for (const reader of readers)
        expect(await failureOf(reader, bytes)).toMatch(/no table \$\w+|table \$\w+ has no (rows|column \w+)/);
    },
    60_000,
  );
});
