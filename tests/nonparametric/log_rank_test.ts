import assert from "node:assert/strict";
import { observationsFrom } from "../../lib/life/from_rows.ts";
import { logRank } from "../../lib/nonparametric/log_rank.ts";
import { assertClose } from "../support/assert_close.ts";
import { delayedRows, inspectedRows, reference } from "./fixtures.ts";

const test = (rows) => logRank(observationsFrom(rows));

Deno.test("three groups match survdiff, and with delayed entry the Cox score test", () => {
  const fromNew = test(delayedRows.map((row) => ({ ...row, entry: 0 })));
  assertClose(fromNew.statistic, reference.logRank.fromNew[0], 1e-10);
  assert.equal(fromNew.degreesOfFreedom, 2);
  assertClose(fromNew.p, Math.exp(-reference.logRank.fromNew[0] / 2), 1e-9);
  assertClose(test(delayedRows).statistic, reference.logRank.delayed[0], 1e-10);
  assertClose(test(delayedRows.toReversed()).statistic, reference.logRank.delayed[0], 1e-10);
});

Deno.test("a group that was never on test beside another adds no degree of freedom", () => {
  const apart = [
    { time: 0.5, status: "S", group: "a" },
    ...[200, 210].map((time) => ({ time, entry: 100, group: "z" })),
  ];
  const { statistic, degreesOfFreedom } = test([...delayedRows, ...apart]);
  assert.equal(degreesOfFreedom, 2);
  assertClose(statistic, reference.logRank.delayed[0], 1e-10);
});

Deno.test("the test says when it does not apply", () => {
  const pair = (row) => ["a", "b"].map((group) => ({ ...row, group }));
  for (
    const [rows, obstacle] of [
      [[1, 2], "one-group"],
      [[{ time: 1, group: "a" }], "one-group"],
      [inspectedRows.flatMap(pair), "intervals"],
      [pair({ time: 1, status: "S" }), "no-failures"],
      [pair({ time: 1 }), "never-together"],
    ]
  ) {
    assert.equal(test(rows), obstacle);
  }
});
