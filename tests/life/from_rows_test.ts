import assert from "node:assert/strict";
import { observationsFrom, type Row } from "../../lib/life/from_rows.ts";
import { selectRows } from "../../lib/nonparametric/observations.ts";
import { shown } from "../table/support.ts";

Deno.test("rows written in code give every kind of observation", () => {
  const rows: (number | Row)[] = [
    5,
    { time: 7, status: "S", count: 3, entry: 2 },
    { lower: 1, upper: 4 },
    { upper: 2 },
    { lower: 9 },
  ];
  assert.equal(shown(observationsFrom(rows)), "5 7+x3from2 (1,4] (0,2] 9+");
});

Deno.test("levels, modes and groups stay with their rows when some are selected", () => {
  const data = observationsFrom([
    { time: 1, mode: "wear", group: "B", levels: { v: 80 } },
    { time: 2, status: "S", group: "A", levels: { v: 90 } },
  ]);
  assert.equal(shown(selectRows(data, [1, 0])), "2+@90/A 1@80:wear/B");
});

Deno.test("a faulty row is refused, with its number", () => {
  const faults: [unknown, RegExp][] = [
    [0, /above zero/],
    [NaN, /the time is NaN/],
    [null, /neither a number nor a row/],
    [{ tiem: 1 }, /"tiem" is not a key/],
    [{ time: 1, status: 1 }, /the status is "1"/],
    [{ time: 1, count: 0.5 }, /the count/],
    [{ time: 1, entry: 1 }, /the entry/],
    [{ lower: 3, upper: 2 }, /at least lower/],
    [{ time: 1, levels: { v: 1 } }, /same levels/],
  ];
  for (const [row, message] of faults) {
    assert.throws(() => observationsFrom([1, row as Row]), {
      name: "InputError",
      message: new RegExp(`^Row 2: .*${message.source}`),
    });
  }
});
