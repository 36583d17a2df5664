import assert from "node:assert/strict";
import { differentiate } from "../../lib/math/differences.ts";
import { gaussLegendre, integrateClosed } from "../../lib/math/quadrature.ts";
import { findRoot, goldenSectionMaximum } from "../../lib/math/roots.ts";
import { Tape } from "../../lib/math/tape.ts";
import { assertClose } from "../support/assert_close.ts";

Deno.test("an n-point Gauss rule is exact to degree 2n - 1", () => {
  for (const n of [2, 8, 16]) {
    const { nodes, weights } = gaussLegendre(n);
    assertClose(nodes.reduce((sum, x, i) => sum + weights[i] * (1 + x) ** (2 * n - 1), 0), 4 ** n / (2 * n), 1e-13);
  }
});

Deno.test("quadrature hands on a rule for like functions", () => {
  let moment = 0;
  assertClose(
    integrateClosed((x) => Math.exp(-x), [0, 5, 50], 1e-12, (x, weight) => moment += weight * x * Math.exp(-x)),
    1,
    1e-12,
  );
  assertClose(moment, 1, 1e-10);
});

Deno.test("the closed rule is exact to degree 15, and finds a step wherever it is", () => {
  assertClose(integrateClosed((x) => x ** 15, [0, 1], Infinity), 1 / 16, 1e-14);
  for (const at of [1e-5, 0.3, 0.499, 0.5001, 0.9999]) {
    assertClose(integrateClosed((x) => x < at ? 1 : 0, [0, 1]), at, 1e-8);
  }
});

Deno.test("roots are found through infinite values, and a missing one is NaN", () => {
  assertClose(findRoot((x) => Math.cos(x) - x, 0, 1), 0.7390851332151607, 1e-13);
  assertClose(findRoot((x) => Math.log(x) - 1, 0, 1e6), Math.E, 1e-13);
  assert.ok(Number.isNaN(findRoot((x) => x * x + 1, -1, 1)));
});

Deno.test("a climb ends on the high side of a jump", () => {
  const top = goldenSectionMaximum((x) => x < 2 ? x : -x, 0, 1, 5);
  assert.ok(top < 2 && top > 2 - 1e-6);
});

Deno.test("differences choose their own step", () => {
  for (const rate of [1e-3, 1, 1e5]) {
    const { slope, curvature } = differentiate((x) => Math.exp(rate * x), 1);
    assertClose(slope, rate, 1e-9);
    assertClose(curvature, rate * rate, 1e-4);
  }
  assertClose(differentiate((x) => Math.log(1e-6 + x), Math.log(1e-6)).slope, 1e6, 1e-9);
});

Deno.test("the tape differentiates ln(e^a + 1 + e^b) - ln(1 - e^-a)", () => {
  const tape = new Tape();
  const a = tape.input(0.7);
  const b = tape.input(-1.2);
  const sum = Math.exp(0.7) + 1 + Math.exp(-1.2);
  const output = tape.subtract(tape.logAdd(a, tape.softplus(b)), tape.log1mExp(a));
  tape.differentiate(output);
  assertClose(tape.value[output], Math.log(sum / -Math.expm1(-0.7)), 1e-14);
  assertClose(tape.adjoint[a], Math.exp(0.7) / sum - 1 / Math.expm1(0.7), 1e-14);
  assertClose(tape.adjoint[b], Math.exp(-1.2) / sum, 1e-14);
});
