import { observationsFrom } from "../../lib/life/from_rows.ts";
import { assertClose } from "../support/assert_close.ts";
import reference from "../reference/nonparametric.json" with { type: "json" };

export { reference };

/** One of the example datasets, whose first columns are the time and perhaps the status. */
export function example(name) {
  const lines = Deno.readTextFileSync(new URL(`../../data/${name}.csv`, import.meta.url)).trim().split("\n").slice(1);
  return observationsFrom(lines.map((line) => ({ time: parseFloat(line), status: line.includes("S") ? "S" : "F" })));
}

export const delayedRows = reference.delayed.time.map((time, i) => {
  const { failed, entry, count, group } = reference.delayed;
  return { time, status: failed[i] ? "F" : "S", entry: entry[i], count: count[i], group: `lot ${group[i]}` };
});

export const inspectedRows = reference.inspected.lower.map((lower, i) => (
  { lower, upper: reference.inspected.upper[i] }
));

export const sample = (size, draw) => observationsFrom(Array.from({ length: size }, (_, i) => draw(i)));

export const weibull = (random, shape, scale = 1) => scale * (-Math.log(random())) ** (1 / shape);

export const survivalAt = ({ time, survival }, t) => survival[time.findLastIndex((step) => step <= t)] ?? 1;

export function assertAllClose(actual, expected, tolerance, label = "values") {
  assertClose(actual.length, expected.length, 0, `the number of ${label}`);
  expected.forEach((value, i) => assertClose(actual[i], value, tolerance, `${label}[${i}]`));
}
