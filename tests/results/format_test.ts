import assert from "node:assert/strict";
import * as fc from "fast-check";
import {
  estimateText,
  intervalText,
  perUnit,
  plain,
  probability,
  significant,
  tickText,
} from "../../lib/results/format.ts";
import { requirementValue } from "../../lib/requirements/words.ts";

Deno.test("numbers keep their significant digits at any size", () => {
  const cases = [[12345, "12,300"], [999.6, "1,000"], [0.5, "0.500"], [-0.00123, "−0.00123"], [
    1.234e-7,
    "1.23×10⁻⁷",
  ]] as const;
  for (const [value, text] of cases) assert.equal(significant(value), text);
  assert.deepEqual([1000, 0.1 + 0.2, 2.5e12].map((value) => plain(value)), ["1,000", "0.3", "2.5×10¹²"]);
  assert.deepEqual([2.5e6, 1e-6, 1e10].map(tickText), ["2.5M", "10⁻⁶", "10¹⁰"]);
});

Deno.test("a written number reads back within its rounding", async () => {
  await fc.assert(
    fc.property(fc.double({ min: -200, max: 200, noNaN: true }), (power) => {
      const [mantissa, exponent = "⁰"] = significant(10 ** power).replaceAll(",", "").split("×10");
      const digits = [...exponent].map((mark) => mark === "⁻" ? "-" : "⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(mark)).join("");
      return Math.abs(Number(`${mantissa}e${digits}`) / 10 ** power - 1) <= 0.005;
    }),
    { seed: 1 },
  );
});

Deno.test("a wider interval leaves fewer digits", () => {
  const wide = { estimate: 3137.2, lower: 1420.5, upper: 5662.9 };
  const narrow = { estimate: 3137.2, lower: 3120.5, upper: 3154.1 };
  assert.deepEqual([estimateText(wide), intervalText(wide)], ["3,100", "1,400 to 5,700"]);
  assert.deepEqual([estimateText(narrow), intervalText(narrow)], ["3,137", "3,121 to 3,154"]);
});

Deno.test("open, absent and infinite values say so", () => {
  assert.equal(intervalText({ estimate: 50, lower: 12, upper: null, open: "upper" }), "12 or more");
  assert.equal(intervalText({ estimate: 50, lower: 0, upper: 90, open: "lower" }), "90 or less");
  assert.equal(intervalText({ estimate: 50, lower: null, upper: null }), null);
  const missing = { estimate: null, lower: null, upper: null, reason: "The mean is infinite." };
  assert.deepEqual([estimateText({ ...missing, infinite: true }), estimateText(missing)], ["infinite", "–"]);
});

Deno.test("a reliability short of 1 is never shown as 100%", () => {
  assert.deepEqual([0.5, 0.95, 0.99972].map((share) => probability(share)), ["50%", "95.0%", "99.972%"]);
  assert.equal(intervalText({ estimate: 0.99, lower: 0.95, upper: 0.9997 }, probability), "95.0% to 99.970%");
});

Deno.test("a bound just short of its target is not rounded up to it", () => {
  assert.equal(requirementValue(11_996, { metric: "bLife", target: 12_000 }, "hours"), "11,996 hours");
  assert.equal(requirementValue(0.89996, { metric: "reliability", target: 0.9 }, "hours"), "89.996%");
  assert.equal(requirementValue(0.00123, { metric: "hazard", target: 0.002 }, "hours"), "0.00123 per hour");
});

Deno.test("a rate is per one unit, and an abbreviation keeps its s", () => {
  assert.deepEqual(["cycles", "ms", "km", null].map((unit) => perUnit(unit)), [
    "per cycle",
    "per ms",
    "per km",
    "per time unit",
  ]);
});
