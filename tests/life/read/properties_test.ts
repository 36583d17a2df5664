import assert from "node:assert/strict";
import * as fc from "fast-check";
import { unzipSync, zipSync } from "fflate";
import Papa from "papaparse";
import { CsvCursor } from "../../../lib/table/formats/csv_cursor.ts";
import type { LoadedData, ReadOptions } from "../../../lib/life/read/read_observations.ts";
import { readProfileTable } from "../../../lib/life/read/profile_table.ts";
import { textsOf } from "../../../lib/table/table.ts";
import { tidy } from "../../../lib/text/words.ts";
import { InputError } from "../../../lib/input_error.ts";
import { readingSchema } from "../../../lib/results/reading.ts";
import { CLEAN_CSV, read, shown, utf16 } from "../../table/support.ts";

const runs = (numRuns: number) => ({ seed: 5, numRuns });
const encode = (text: string) => new TextEncoder().encode(text);

Deno.test("cells split as Papa Parse splits them", () => {
  const cell = fc.string({ unit: fc.constantFrom(...'ab é漢,;"\n\t'), maxLength: 6 });
  const table = fc.array(fc.array(cell, { minLength: 2, maxLength: 4 }), { minLength: 1, maxLength: 5 });
  return fc.assert(
    fc.property(
      table,
      fc.constantFrom(",", ";", "\t"),
      fc.constantFrom("\n", "\r\n", "\r"),
      (rows, delimiter, newline) => {
        const text = Papa.unparse(rows, { delimiter, newline });
        const found = [];
        for (const row = new CsvCursor({ name: "t" }, encode(text), delimiter.charCodeAt(0)); row.next();) {
          found.push(textsOf(row));
        }
        assert.deepEqual(found, Papa.parse(text, { delimiter, newline }).data.map((row: string[]) => row.map(tidy)));
      },
    ),
    runs(500),
  );
});

Deno.test("numbers read from bytes and from text are the doubles that Number gives", async () => {
  const digits = (maxLength: number) => fc.string({ unit: fc.constantFrom(..."0123456789"), minLength: 1, maxLength });
  const numbers = (await fc.sample(fc.tuple(digits(9), digits(12)), runs(5000))).map(([a, b]) => `${a}.${b}`).filter(
    Number,
  );
  const forms = [numbers, numbers.map((n) => `+${n}`), numbers.map((n) => n.replace(".", ","))];
  for (const form of forms) {
    assert.deepEqual((await read(`time\n${form.join("\n")}`)).observations.lower, Float64Array.from(numbers, Number));
  }
});

Deno.test("a table saved in any style gives its own rows, or a question", async () => {
  const row = fc.record({
    time: fc.tuple(fc.integer({ min: 1, max: 9_999_999 }), fc.constantFrom(1, 10, 100)).map(([n, scale]) => n / scale),
    failed: fc.boolean(),
    count: fc.integer({ min: 1, max: 40 }),
  });
  const style = fc.record({
    delimiter: fc.constantFrom(",", ";", "\t"),
    newline: fc.constantFrom("\n", "\r\n", "\r"),
    locale: fc.constantFrom("en-US", "de-DE", "fr-FR", "de-CH"),
    useGrouping: fc.boolean(),
    quotes: fc.boolean(),
    time: fc.constantFrom("time", "Hours", " Time (h) ", "CYCLES"),
    status: fc.constantFrom(["State", "F", "S"], ["status", "Failed", "censored"], ["event", "1", "0"], [
      "Censored",
      "no",
      "yes",
    ]),
    order: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
    title: fc.constantFrom([], [["Pump test, 2024; line 2"], []], [["Operator", "Zoë"], ["Duration", "1000"]]),
    save: fc.constantFrom(encode, (text: string) => encode(`\ufeff${text}`), (text: string) => utf16(`\ufeff${text}`)),
  });
  let results = 0;
  await fc.assert(
    fc.property(fc.array(row, { minLength: 1, maxLength: 12 }), style, async (rows, style) => {
      const { locale, useGrouping, status: [header, failure, suspension] } = style;
      const format = new Intl.NumberFormat(locale, { useGrouping });
      const cells = rows.map((r, i) => [format.format(r.time), r.failed ? failure : suspension, r.count, `SN-${i}`]);
      const table = [[style.time, header, "Qty", "Serial"], ...cells].map((line) => style.order.map((i) => line[i]));
      const bytes = style.save(Papa.unparse([...style.title, ...table], style));
      const expected = rows.map((r) => `${r.time}${r.failed ? "" : "+"}${r.count > 1 ? `x${r.count}` : ""}`).join(" ");
      const decimal = format.format(0.5).includes(",") ? "comma" : "point";
      assert.equal(shown((await read(bytes, { decimal })).observations), expected);
      // Points that group thousands, in a file with no comma in any number, are the one form that must be stated.
      if (locale === "de-DE" && style.delimiter !== ";" && rows.every(({ time }) => Number.isInteger(time))) return;
      const loaded = await read(bytes).catch((error) => assert.match(error.message, /--decimal/));
      if (loaded) assert.equal(shown(loaded.observations), expected);
      results += Number(Boolean(loaded));
    }),
    runs(300),
  );
  assert.ok(results > 250, `only ${results} of 300 were read unaided`);
});

/** The contract of `Observations` and of `Reading`. */
function assertSound({ observations: { lower, upper, count, entry, levels, mode, group }, reading }: LoadedData) {
  readingSchema.parse(reading);
  assert.ok(lower.length > 0 && reading.rowsUsed > 0);
  for (const column of [upper, count, entry, ...levels?.values() ?? [], mode?.index, group?.index]) {
    assert.equal((column ?? lower).length, lower.length);
  }
  lower.forEach((low, i) => {
    assert.ok(Number.isFinite(low) && low >= 0 && upper[i] >= low && upper[i] > 0 && (low > 0 || upper[i] < Infinity));
    assert.ok(Number.isInteger(count[i]) && count[i] > 0);
    if (entry) assert.ok(entry[i] >= 0 && entry[i] <= low && entry[i] < upper[i]);
    for (const column of levels?.values() ?? []) assert.ok(Number.isFinite(column[i]));
    if (mode) assert.equal(mode.names[mode.index[i]] === undefined, upper[i] === Infinity);
    if (group) assert.ok(group.names[group.index[i]]);
  });
}

async function soundOrRefused(attempt: () => Promise<LoadedData>) {
  const loaded = await attempt().catch((error) => {
    if (!(error instanceof InputError)) throw error;
    assert.doesNotMatch(error.message, /undefined|\[object|\n/);
  });
  if (loaded) assertSound(loaded);
  return loaded;
}

const TOKENS = [...'\n\r\t",;| +-*<>.#0159FSx[]{}:\0é', "", "1e400", "NaN", "time", "Total", "2024-01-31", "__proto__"];
const edits = fc.array(fc.tuple(fc.nat(10_000), fc.nat(4), fc.constantFrom(...TOKENS)), { minLength: 1, maxLength: 4 });

function mangled(bytes: Uint8Array, changes: [number, number, string][]) {
  return changes.reduce((now, [position, cut, token]) => {
    const at = position % (now.length + 1);
    return Uint8Array.from([...now.subarray(0, at), ...encode(token), ...now.subarray(at + cut)]);
  }, bytes);
}

const SAMPLES: [string, ReadOptions][] = [
  [CLEAN_CSV, {}],
  ["Pumps\nHours;Failed;Mode;Lot;Temp (°C);Entry\n1.200,5;1;Wear;A;80;0\n0;1;Seal;A;80;\n30;0;;B;95;5\n", {
    groupBy: "lot",
    stresses: { temp: {} },
  }],
  ["Start,End,Qty\n*,10,2\n10,20,3\n20,*,4\n", {}],
  ["Failures\tSuspensions\n10\t50\n20\t\n", {}],
  ["80 V,100 V\n1770,1090\n2448,1907+\n", { stresses: { v: {} }, layout: "column-per-level" }],
  ["Installed,Failed\n13/01/2023,04/03/2023\n01/06/2023,\n", { asOf: "2024-03-01" }],
  ['[{"time":1,"status":"F"},{"time":2,"status":"S"}]', {}],
  ['{"failures":[1,2],"suspensions":[3]}', {}],
  ["12,5\n340\n1200,25+\n", {}],
];

Deno.test("a mangled text file gives sound data or a clean error", () =>
  fc.assert(
    fc.property(fc.constantFrom(...SAMPLES), edits, async ([text, options], changes) => {
      await soundOrRefused(() => read(mangled(encode(text), changes), options));
    }),
    runs(2000),
  ));

Deno.test("any headers over any cells give sound data or a clean error, and no row goes unaccounted", () => {
  const header = fc.constantFrom(
    ..."time,status,count,mode,entry,lower,upper,start,end,failed,censored,failures,suspensions,installed,removed,n,x"
      .split(","),
  );
  const cell = fc.constantFrom(
    "",
    "0",
    "1",
    "2",
    "7",
    "7",
    "20",
    "5+",
    "<3",
    "*",
    "F",
    "S",
    "L",
    "I",
    "2024-01-31",
    "2024-02-01",
  );
  const table = fc.uniqueArray(header, { minLength: 1, maxLength: 4 }).chain((headers) =>
    fc.array(fc.tuple(...headers.map(() => cell)), { minLength: 1, maxLength: 2 }).map((rows) => [headers, ...rows])
  );
  return fc.assert(
    fc.property(table, async (rows) => {
      const loaded = await soundOrRefused(() => read(null, { data: rows, headerRow: 1 }));
      if (!loaded) return;
      const skipped = loaded.reading.skipped.reduce(
        (sum, { reason, rows }) => sum + (reason === "empty" ? 0 : rows),
        0,
      );
      assert.ok(loaded.reading.rowsUsed + skipped >= rows.slice(1).filter((row) => row.some(Boolean)).length);
    }),
    runs(3000),
  );
});

Deno.test("a mangled workbook gives sound data or a clean error", () => {
  const bytes = Deno.readFileSync(new URL("../../table/fixtures/workbook.xlsx", import.meta.url));
  const parts = unzipSync(bytes);
  return fc.assert(
    fc.property(
      fc.constantFrom("", ...Object.keys(parts).filter((path) => !/theme|docProps/.test(path))),
      edits,
      async (path, changes) => {
        const file = path
          ? zipSync({ ...parts, [path]: mangled(parts[path], changes) }, { level: 0 })
          : mangled(bytes, changes);
        await soundOrRefused(() => read(file, { sheet: "Bench" }));
      },
    ),
    runs(300),
  );
});

Deno.test("a mangled profile gives ordered, finite steps or a clean error", () => {
  return fc.assert(
    fc.property(edits, (changes) => {
      try {
        const rows = readProfileTable({
          name: "p",
          bytes: mangled(encode("start,end,volts\n0,250,2\n250,350,3\n"), changes),
        });
        rows.forEach(({ time, level }, i) =>
          assert.ok(Number.isFinite(time + level) && time >= (rows[i - 1]?.time ?? 0))
        );
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }),
    runs(500),
  );
});
