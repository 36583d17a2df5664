import assert from "node:assert/strict";
import { observationsFrom } from "../../lib/life/from_rows.ts";
import { seededRandom } from "../../lib/math/random.ts";
import { eventLists } from "../../lib/nonparametric/event_lists.ts";
import { sortedWithCounts } from "../../lib/math/sorted.ts";
import { summariseData } from "../../lib/nonparametric/summarise.ts";

Deno.test("sorting merges ties as a map does, and leaves its inputs alone", () => {
  const random = seededRandom("sort");
  const draws = [
    () => Math.ceil(20 * random()),
    () => 1 + 1e-9 * random(),
    () => Math.ceil(300 * random()) + 1e-9 * Math.ceil(5 * random()),
    () => -1 - 1e-12 * random(),
    () => (random() - 0.5) * 10 ** (600 * random() - 300),
    () => [0, Infinity, Number.MIN_VALUE, 7][Math.floor(4 * random())],
  ];
  for (const draw of draws) {
    for (const length of [0, 1, 100, 3000]) {
      for (const most of [1, 1e12]) {
        const values = Float64Array.from({ length: length + 1 }, draw).subarray(1);
        const counts = values.map(() => Math.ceil(most * random()));
        const before = structuredClone([values, counts]);
        const totals = new Map();
        values.forEach((value, i) => totals.set(value, (totals.get(value) ?? 0) + counts[i]));
        const { value, count } = sortedWithCounts(values, counts);
        assert.deepEqual([...value].map((x, i) => [x, count[i]]), [...totals].sort((a, b) => a[0] - b[0]));
        assert.deepEqual([values, counts], before);
      }
    }
  }
});

const mixed = observationsFrom([
  { time: 5, count: 2 },
  { time: 9, status: "S", entry: 1 },
  { lower: 0, upper: 2, count: 3 },
  { lower: 4, upper: 12, entry: 1, count: 4 },
  5,
]);

Deno.test("event lists hold exact failures, suspensions and entries", () => {
  const lists = Object.values(eventLists(mixed)).map(({ value, count }) => [...value, ...count]);
  assert.deepEqual(lists, [[5, 3], [9, 1], [1, 5]]);
  assert.equal(eventLists(mixed), eventLists(mixed));
});

Deno.test("the summary counts units of each kind", () => {
  assert.deepEqual(summariseData(mixed), {
    rows: 5,
    units: 11,
    failures: 10,
    exact: 3,
    leftCensored: 3,
    intervalCensored: 4,
    suspensions: 1,
    truncated: 5,
    firstFailure: 2,
    lastFailure: 12,
    longestTime: 12,
    totalTime: 15 + 8 + 3 + 28,
  });
  assert.equal(summariseData(observationsFrom([{ time: 1, status: "S" }])).firstFailure, null);
});
