import assert from "node:assert/strict";
import { observationsFrom } from "../../lib/life/from_rows.ts";
import { seededRandom } from "../../lib/math/random.ts";
import { nonparametricEstimates } from "../../lib/life/describe/nonparametric.ts";
import { assertClose } from "../support/assert_close.ts";
import { assertAllClose, example, sample, weibull } from "./fixtures.ts";

const ttt = (data) => nonparametricEstimates(data, 0.95).ttt;

function share(samples, size, draw, test) {
  const random = seededRandom("ttt", size);
  return Array.from({ length: samples }, () => ttt(sample(size, () => draw(random)))).filter(test).length / samples;
}

Deno.test("the curve counts suspended and late units for the time that they were watched", () => {
  assertAllClose(ttt(observationsFrom([1, 2, 7])).value, [0, 0.3, 0.5, 1], 1e-15);
  const { fraction, value } = ttt(observationsFrom([1, 2, { time: 7, entry: 3 }, { time: 13, status: "S" }]));
  assertAllClose(fraction, [0, 1 / 3, 2 / 3, 1, 1], 1e-15);
  assertAllClose(value, [0, 3 / 20, 5 / 20, 14 / 20, 1], 1e-15);
});

Deno.test("Wang's data look like a bathtub within chance, and Aarset's are one beyond it", () => {
  const wang = ttt(example("wang"));
  assertClose(wang.barlowProschan.statistic, 0.731, 1e-3);
  assertClose(wang.barlowProschan.p, 0.465, 2e-3);
  assert.equal(wang.shape, "constant");
  assert.match(wang.reading, /cannot tell.*as a bathtub's would/);
  assert.equal(ttt(example("aarset")).shape, "bathtub");
});

Deno.test("a constant hazard is seldom read as anything else, however it is observed", () => {
  const draws = {
    complete: (random) => weibull(random, 1),
    rounded: (random) => Math.ceil(weibull(random, 1, 4)),
    censored: (random) => {
      const entry = random();
      const life = weibull(random, 1);
      const limit = 2 * random();
      return { entry, time: entry + Math.min(life, limit), status: life < limit ? "F" : "S" };
    },
  };
  for (const [name, draw] of Object.entries(draws)) {
    for (const size of [15, 150]) {
      const misread = share(300, size, draw, (result) => result && result.shape !== "constant");
      assert.ok(misread < 0.11, `${name}, ${size} units: ${misread}`);
    }
  }
  assert.ok(share(20, 5000, draws.rounded, ({ barlowProschan }) => barlowProschan.p < 0.05) <= 0.15);
});

Deno.test("clear shapes are read as what they are", () => {
  const peaked = (random) => (1 / random() - 1) ** (1 / 2.5);
  const draws = {
    increasing: (random) => weibull(random, 2),
    decreasing: (random) => weibull(random, 0.6),
    bathtub: (random) => Math.min(weibull(random, 0.5, 3), weibull(random, 5)),
    unimodal: peaked,
    other: (random) => Math.min(random() < 0.4 ? weibull(random, 4) : Infinity, weibull(random, 8, 10)),
  };
  for (const [shape, draw] of Object.entries(draws)) {
    const right = share(20, 1000, draw, (result) => result.shape === shape);
    assert.ok(right >= 0.85, `${shape}: ${right}`);
  }
});
