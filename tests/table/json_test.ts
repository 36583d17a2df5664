import assert from "node:assert/strict";
import { CLEAN, CLEAN_CSV, read, reads, refuses, utf16 } from "./support.ts";

const rows = [[12.5, "F", 1], [340, "F", 2], [1200.25, "S", 3], [2500, "F", 1]];
const columns = ["time", "status", "count"];
const records = rows.map(([time, status, count]) => ({ time, status, count }));
const lists = Object.fromEntries(columns.map((key, i) => [key, rows.map((row) => row[i])]));
const json = (value: unknown) => JSON.stringify(value, null, 1);

reads(CLEAN, {
  "JSON records": json(records),
  "JSON in UTF-16": utf16(`\ufeff${json(records)}`),
  "JSON in a code fence": `\`\`\`json\n${json(records)}\n\`\`\``,
  "JSON records with booleans": json(rows.map(([Hours, s, qty]) => ({ Hours: String(Hours), failed: s === "F", qty }))),
  "JSON records under a key": json({ title: "Pumps", data: records }),
  "JSON lines": records.map((record) => JSON.stringify(record)).join("\r\n"),
  "JSON rows under a header": json([columns, ...rows]),
  "JSON lists by name": json(lists),
  "pandas' split form": json({ columns, index: [0, 1, 2, 3], data: rows }),
  "pandas' columns form": json(Object.fromEntries(Object.entries(lists).map(([key, list]) => [key, { ...list }]))),
  "records in the spec": [null, { data: records }],
  "lists in the spec": [null, { data: lists }],
  "CSV text in the spec": [null, { data: CLEAN_CSV }],
});

reads("1.234 50+ 20", {
  "a JSON list of times": '[1.234, "50+", 20]',
  "a list of times in the spec": [null, { data: [1.234, "50+", 20] }],
  "lists of failures and suspensions in the spec": [null, { data: { failures: [1.234, 20], suspensions: [50] } }],
});

reads("5@80", { "levels as the library takes them": ['[{"time":5,"levels":{"v":80}}]', { stresses: { v: {} } }] });

refuses({
  "broken JSON": ['[{"time": 1},]', /not valid JSON/],
  "a broken line of JSON": ['{"time": 1}\n{"time": }', /line 2 is not valid JSON/],
  "a record with no time": [json([{ time: 1, status: "F" }, { status: "S" }]), /item 2, column "time": .*missing/],
  "a number among records": ['[{"time": 1}, 5]', /item 2: it is 5/],
  "a list in place of a time": ['[{"time": [1, 2]}]', /item 1, .*not a number/],
  "lists of different lengths": [json({ lower: [1, 2], upper: [3] }), /differ in length/],
  "two tables": [json({ a: records, b: records }), /several tables, "a" and "b"/],
  "JSON with no table": ['{"time": 5}', /holds no list/],
  "a negative time in the spec": [null, /^data, item 2, column "time": "-3" is negative/, { data: { time: [1, -3] } }],
  "neither a file nor data": [null, /Give `file` or `data`/],
});

Deno.test("data in the spec have no file, and a hash that follows their content", async () => {
  const [a, b] = await Promise.all([[1, 2], [1, 3]].map(async (data) => (await read(null, { data })).reading));
  assert.equal(a.file, null);
  assert.notEqual(a.sha256, b.sha256);
});
