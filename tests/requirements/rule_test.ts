import assert from "node:assert/strict";
import { intervalEnd, verdictFromBounds } from "../../lib/requirements/rule.ts";
import { spanningInterval } from "../../lib/requirements/span.ts";

const judged = (side, target, values) => {
  const { verdict, decisive } = verdictFromBounds(side, target, values.map((value) => ({ value })));
  return [verdict, decisive.value];
};

Deno.test("the least favourable bound decides, on either side", () => {
  assert.deepEqual(judged("lower", 10, [30, 10, Infinity]), ["met", 10]);
  assert.deepEqual(judged("lower", 11, [30, 10, Infinity]), ["not-met", 10]);
  assert.deepEqual(judged("upper", 30, [30, 10]), ["met", 30]);
  assert.deepEqual(judged("upper", 29, [10, 30]), ["not-met", 30]);
});

Deno.test("a missing bound keeps a requirement from being met, but not from failing", () => {
  assert.deepEqual(judged("lower", 5, [10, null]), ["cannot-judge", null]);
  assert.deepEqual(judged("lower", 15, [10, null]), ["not-met", 10]);
  assert.deepEqual(judged("upper", 15, [10, Infinity]), ["cannot-judge", Infinity]);
});

Deno.test("a fit with no interval counts through its estimate, and an open end through nothing", () => {
  assert.equal(intervalEnd({ estimate: 5, lower: null, upper: null }, "lower"), 5);
  assert.equal(intervalEnd({ estimate: 5, lower: null, upper: 9, open: "lower" }, "lower"), null);
  assert.equal(intervalEnd({ estimate: 5, lower: null, upper: 9, open: "lower" }, "upper"), 9);
});

Deno.test("a span keeps the first estimate, and names the model at each end", () => {
  const of = (model, estimate, lower, upper, more = { method: "profile" }) => ({
    model,
    quantity: { estimate, lower, upper, ...more },
  });
  const fits = [of("a", 5, 3, 8), of("b", 4, 2, 7), of("limit", 9, null, null, {})];
  assert.deepEqual(spanningInterval(fits), {
    estimate: 5,
    lower: 2,
    upper: 9,
    method: "profile",
    lowerModel: "b",
    upperModel: "limit",
  });
  const { lower, upper, open } = spanningInterval([...fits, of("immortal", null, null, null, {})]);
  assert.deepEqual([lower, upper, open], [2, null, "upper"]);
});
