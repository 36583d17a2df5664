import assert from "node:assert/strict";
import { chiSquareQuantile, chiSquareTail } from "../../lib/math/chi_square.ts";
import { digamma, logBeta, logGamma } from "../../lib/math/gamma.ts";
import { BetaFraction } from "../../lib/math/incomplete_beta.ts";
import { IncompleteGamma } from "../../lib/math/incomplete_gamma.ts";
import { log1mExp, logAdd, logExpm1Ratio, logExpm1RatioSlope, softplus } from "../../lib/math/logs.ts";
import { normalCdf, normalMillsRatio, normalQuantile } from "../../lib/math/normal.ts";
import reference from "../reference/special_functions.json" with { type: "json" };
import { assertClose } from "../support/assert_close.ts";

Deno.test("log gamma, digamma and log beta", () => {
  for (const [x, log, slope] of reference.gamma) {
    assertClose(logGamma(x), log, 1e-12, `ln Γ(${x})`);
    assertClose(digamma(x), slope, 1e-13, `ψ(${x})`);
  }
  assertClose(logBeta(3, 4), -Math.log(60), 1e-14);
});

Deno.test("the normal tail, its Mills ratio and its quantile", () => {
  for (const [w, tail, ratio] of reference.normal) {
    assertClose(normalCdf(-w), tail, 1e-13, `Φ(-${w})`);
    assertClose(normalCdf(w), 1 - tail, 1e-14, `Φ(${w})`);
    assertClose(normalMillsRatio(w), ratio, 1e-14, `R(${w})`);
    assert.ok(Math.abs(normalQuantile(tail) + w) < 1e-13, `quantile of ${tail}`);
  }
  assert.deepEqual([0, 1, 2].map(normalQuantile), [-Infinity, Infinity, NaN]);
});

Deno.test("both incomplete gamma tails, in logarithms", () => {
  const gamma = new IncompleteGamma();
  for (const [a, ratio, lower, upper] of reference.incompleteGamma) {
    gamma.setShape(a, digamma(a));
    gamma.at(Math.log(ratio));
    assertClose(gamma.logLower, lower, 1e-10, `ln P(${a}, ${a * ratio})`);
    assertClose(gamma.logUpper, upper, 1e-10, `ln Q(${a}, ${a * ratio})`);
  }
});

Deno.test("the incomplete beta fraction and its derivatives", () => {
  const fraction = new BetaFraction();
  for (const [x, a, b, value, byA, byB] of reference.betaFraction) {
    fraction.at(x, a, b);
    assertClose(fraction.value, value, 1e-12, "K");
    assertClose(fraction.dLogA, byA, 1e-9, "by a");
    assertClose(fraction.dLogB, byB, 1e-9, "by b");
  }
});

Deno.test("chi-square tails and quantiles", () => {
  for (const [x, degrees, tail] of reference.chiSquare) {
    assertClose(chiSquareTail(x, degrees), tail, 1e-12, `tail at ${x}`);
    if (tail > 1e-3) assertClose(chiSquareQuantile(1 - tail, degrees), x, 1e-10, "quantile");
  }
  assert.deepEqual([chiSquareTail(0, 0), chiSquareTail(1, 0), chiSquareTail(Infinity, 2)], [1, 0, 0]);
});

Deno.test("sums and differences of exponentials keep their digits", () => {
  for (const [y, value, slope] of reference.logExpm1Ratio) {
    assertClose(logExpm1Ratio(y), value, 1e-11, `at ${y}`);
    assertClose(logExpm1RatioSlope(y), slope, 1e-12, `slope at ${y}`);
  }
  assertClose(log1mExp(1e-300), Math.log(1e-300), 1e-15);
  assertClose(log1mExp(600), -Math.exp(-600), 1e-15);
  assertClose(softplus(-600), Math.exp(-600), 1e-15);
  assertClose(logAdd(-1000, -1000), Math.LN2 - 1000, 1e-15);
  assert.equal(logAdd(-Infinity, -Infinity), -Infinity);
});
