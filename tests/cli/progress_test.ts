import assert from "node:assert/strict";
import { elapsedText, WorkCounter } from "../../lib/cli/progress.ts";

Deno.test("parts that have not begun count as much as the average finished one", () => {
  const tally = new WorkCounter();
  tally.expect(4);
  const first = tally.begin();
  first.add(100);
  first.finish(100);
  first.end();
  assert.equal(tally.fraction, 100 / 400);
  const second = tally.begin();
  second.add(700);
  second.finish(400);
  assert.equal(tally.fraction, 500 / 1000);
  tally.expect(-2);
  assert.equal(tally.fraction, 500 / 800);
  const drawn = tally.reserve(200);
  assert.equal(tally.fraction, 500 / 1000);
  drawn();
  assert.equal(tally.fraction, 700 / 1000);
});

Deno.test("an estimate is given in a fitting unit", () => {
  assert.deepEqual([10, 45_000, 600_000, 9e6].map(elapsedText), ["1 s", "45 s", "10 min", "2.5 h"]);
});
