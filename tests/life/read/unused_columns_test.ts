import assert from "node:assert/strict";
import * as fc from "fast-check";
import { InputError } from "../../../lib/input_error.ts";
import { read, reads, refuses, shown } from "../../table/support.ts";

/** Four units, the last two suspended, with one more column before or after them. */
const beside = (header: string, values: string, place: "before" | "after" = "after") =>
  ["Hours,Status", "450,F", "820,F", "1300,S", "2000,S"].map((line, i) => {
    const cell = i === 0 ? header : values.split("|")[i - 1];
    return place === "before" ? `${cell},${line}` : `${line},${cell}`;
  }).join("\n");

reads("450 820 1300+ 2000+", {
  "a serial number under any header": beside("Zork", "A-17|A-4|B-2|A-9"),
  "a running number under any header": beside("Lp", "1|2|3|4", "before"),
  "numbers under a header for names": beside("S/N", "1042|1077|1013|1090"),
  "a constant under any header": beside("Zork", "12|12|12|12"),
  "remarks beside a status": beside("Uwagi", "seal leak||end of run|end of run"),
  "dates beside a status": beside("Tested", "2024-01-05|2024-01-05|2024-02-01|2024-02-01"),
  "ranks": beside("Median rank", "0.16|0.39|0.61|0.84"),
  "a count under any header": [beside("Antal", "1|2|1|96"), {}, /"Antal".*--columns count=Antal/],
  "counts that all differ": [beside("Samples", "3|2|1|96"), {}, /--columns count=Samples/],
  "counts with a word": [beside("Zork", "1 pc|2 pcs|3 pcs|9 pcs"), {}, /--columns count=Zork/],
  "a stress known by its unit": [beside("Tj (C)", "150|150|125|125"), {}, /--stress "Tj \(C\)"=arrhenius:C/],
  "levels in words": [beside("Duty", "high|low|high|low"), {}, /--group-by Duty/],
  "a second set of times": [beside("Zork", "400|700|1000|1900"), {}, /--columns entry=Zork/],
  "an id that repeats": [beside("Asset", "P-1|P-2|P-1|P-2"), {}, /more than once.*repairable system/],
  "a remark against the status": [beside("Notes", "no fault found|||"), {}, /"no fault found" on a row.*failure/],
  "a range of serial numbers": [beside("Serial", "S1|S2|S3|S4-S20"), {}, /"S4-S20".*several units/],
  "a formula with no value": [beside("Zork", "1|1|1|=50-3"), {}, /formula with no stored value/],
  "an ignored column": [beside("Duty", "high|low|high|low"), { ignoreColumns: ["Duty"] }],
  "an accepted warning": [beside("Duty", "high|low|high|low"), { acceptWarnings: ["unused-column"] }],
});

reads("450 820 1300", {
  "labels in any language": ["Hours,状态\n450,失效\n820,失效\n1300,删失", {}, /--columns status="状态"/],
  "a star beside some times": ["Hours,\n450,\n820,\n1300,*", {}, /--columns status="column 2"/],
  "dates beside some times": ["Hours,Ausbau\n450,2024-01-05\n820,\n1300,", {}, /failedOn=Ausbau/],
  "failures that are numbered": "No. of failure,Time to failure\n1,450\n2,820\n3,1300",
});

reads("400 2000+ 700 1800+", {
  "two systems with their repairs": ["Zork,Hours,Status\nK1,400,F\nK1,2000,S\nK2,700,F\nK2,1800,S", {}, /repairable/],
});
reads("100 200 100 200", {
  "readings of numbered units": ["Zork,Hours,Lumen\n1,100,97.1\n1,200,95.2\n2,100,98.3\n2,200,96.4", {}, /degradation/],
});
reads("400 900 700 800 300", {
  "repairs of numbered systems": ["Zork,Hours\n11,400\n11,900\n12,700\n12,800\n13,300", {}, /repairable/],
});
reads("(0,10] 10 20", { "readings from age zero": ["Hours,Zork\n0,100\n10,98.2\n20,96.1", {}, /degradation data/] });

reads("1 2 4 8 16 33", {
  "units that are lettered": "Unit,Hours\nA,1\nB,2\nC,4\nD,8\nE,16\nF,33",
  "a star on a lettered unit": ["Unit,Hours\nA,1\nB,2\nC*,4\nD,8\nE,16\nF,33", {}, /"C\*" among names/],
});

refuses({
  "degradation readings": ["Unit,Hours,Lumen\nA,100,97.1\nA,200,95.2\nB,100,98.3\nB,200,96.4", /degradation data/],
  "degradation readings in columns": ["Unit,100 h,200 h\nA,97.1,95.2\nB,98.3,96.4", /degradation data/],
  "a Nevada chart": ["Month,Sales,1,2,3\n1,1000,2,3,5\n2,1200,1,4,\n3,900,2,,", /Nevada chart/],
});

Deno.test("a value that first comes far below the first rows is noticed", async () => {
  const rows = Array.from({ length: 9000 }, (_, i) => `${i + 1.5},F,${i === 8000 ? 40 : 1}`);
  assert.match((await read(`Hours,Status,Zork\n${rows.join("\n")}`)).reading.warnings[0], /"Zork".*"1" and "40"/);
});

Deno.test("ids that come round again far below the first rows are noticed", async () => {
  const rows = Array.from({ length: 9000 }, (_, i) => `U${i % 4500},${i + 1.5},F`);
  assert.equal((await read(`Serial,Hours,Status\n${rows.join("\n")}`)).reading.doubts![0].code, "repeated-id");
});

Deno.test("a status, count or stress under a nonsense header gives the same result, or is quoted", async () => {
  const row = fc.record({
    time: fc.integer({ min: 50, max: 9999 }),
    failed: fc.boolean(),
    count: fc.oneof(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 900 })),
    level: fc.constantFrom(85, 105, 125, 150),
  });
  const table = fc.record({
    rows: fc.array(row, { minLength: 3, maxLength: 25 }),
    codes: fc.constantFrom(["F", "S"], ["F", "P"], ["1", "0"], ["2", "1"], ["x", ""], ["awaria", "sprawny"], [
      "是",
      "否",
    ]),
    order: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
    renamed: fc.constantFrom(1, 2, 3),
    nonsense: fc.string({ unit: fc.constantFrom(..."qxzjwžщ語"), minLength: 4, maxLength: 8 }),
    statesCodes: fc.boolean(),
  });
  let checked = 0;
  await fc.assert(
    fc.property(table, async ({ rows, codes: [failure, suspension], order, renamed, nonsense, statesCodes }) => {
      const cells = rows.map(({ time, failed, count, level }) => [time, failed ? failure : suspension, count, level]);
      const values = cells.map((line) => line[renamed]);
      // One value throughout, or a running number in front, is harmless for all that anyone can tell.
      if (new Set(values).size === 1 || values.every((value, i) => value === Number(values[0]) + i)) return;
      const headers = ["Hours", "Status", "Qty", "Temp"].with(renamed, nonsense);
      const text = [headers, ...cells].map((line) => order.map((i) => line[i]).join()).join("\n");
      const options = {
        ...(statesCodes || renamed !== 1) && { failureCodes: [failure], suspensionCodes: [suspension] },
        ...renamed !== 3 && { stresses: { Temp: {} } },
      };
      const expected = rows.map(({ time, failed, count, level }) =>
        `${time}${failed ? "" : "+"}${count > 1 ? `x${count}` : ""}@${level}`
      ).join(" ");
      const said = await read(text, options).then(
        ({ observations, reading }) => shown(observations) === expected ? undefined : reading.warnings.join(),
        (error) => error instanceof InputError ? error.message : Promise.reject(error),
      );
      assert.ok(said === undefined || said.includes(`"${nonsense}"`), `${text}\n${said}`);
      checked++;
    }),
    { seed: 13, numRuns: 600 },
  );
  assert.ok(checked > 500, `only ${checked} of 600 tables were checked`);
});
