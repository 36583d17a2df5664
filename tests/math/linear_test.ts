import assert from "node:assert/strict";
import { invert, multiply, quadraticForm } from "../../lib/math/linear.ts";
import { assertClose } from "../support/assert_close.ts";

const hilbert = Float64Array.from({ length: 9 }, (_, k) => 1 / (Math.floor(k / 3) + k % 3 + 1));

Deno.test("the Hilbert matrix has its known inverse and determinant", () => {
  const { inverse, logDeterminant } = invert(hilbert, 3)!;
  [9, -36, 30, -36, 192, -180, 30, -180, 180].forEach((entry, k) => assertClose(inverse[k], entry, 1e-12));
  assertClose(logDeterminant, -Math.log(2160), 1e-13);
});

Deno.test("a matrix that is not positive definite has no inverse", () => {
  for (const corner of [4, 1, NaN, Infinity]) assert.equal(invert(Float64Array.of(1, 2, 2, corner), 2), null);
});

Deno.test("products with a vector", () => {
  const matrix = Float64Array.of(2, 1, 1, 3);
  const vector = Float64Array.of(1, -2);
  assert.deepEqual([...multiply(matrix, vector)], [0, -5]);
  assert.equal(quadraticForm(matrix, vector), 10);
});
