import assert from "node:assert/strict";
import { meanResidualLives } from "../../lib/distributions/mean_life.ts";
import * as of from "../../lib/distributions/properties/mod.ts";
import { assertClose } from "../support/assert_close.ts";
import { lifeOf, stepped } from "./fixtures.ts";

const exponential = lifeOf("exponential", { scale: 4 });
const limited = lifeOf("limited-failure-weibull", { fraction: 0.2, scale: 4, shape: 1 });
const loglogistic = (shape) => lifeOf("loglogistic", { scale: 3, shape });
const close = (actual, expected) => assertClose(actual, expected, 1e-9);

Deno.test("an exponential life has no memory, however old the unit", () => {
  for (const t of [0, 1e-30, 3, 1842, 3e5, 5e5, 1e30]) {
    close(of.meanResidualLife(exponential, t), 4);
    assertClose(of.varianceResidualLife(exponential, t), 16, 1e-8);
    assertClose(of.residualMoment(exponential, t, 0.5), Math.sqrt(Math.PI), 1e-8);
    close(of.conditionalMoment(exponential, t, 2), t * t + 8 * t + 32);
    close(of.residualSurvival(exponential, t, 2), Math.exp(-0.5));
  }
});

Deno.test("far residual life follows the asymptotic series of the Rayleigh", () => {
  const life = lifeOf("rayleigh", { scale: 1 });
  for (const t of [100, 316, 317, 1e4]) {
    close(of.meanResidualLife(life, t), (1 - 0.5 / t ** 2 + 0.75 / t ** 4) / (2 * t));
  }
});

Deno.test("moments exist only below the tail index", () => {
  close(of.tailIndex(loglogistic(2.5)), 2.5);
  for (const shape of [1.001, 1.3, 2]) {
    close(of.mean(loglogistic(shape)), 3 * Math.PI / shape / Math.sin(Math.PI / shape));
  }
  close(of.meanResidualLife(loglogistic(2), 1e100), 1e100);
  for (const life of [loglogistic(1), loglogistic(0.4), limited]) {
    assert.deepEqual([of.mean(life), of.meanResidualLife(life, 5), of.variance(life)], [Infinity, Infinity, Infinity]);
    assert.deepEqual([of.centralMoment(life, 2), of.skewness(life), of.lorenzCurve(life, 0.1)], [null, null, null]);
  }
  assert.deepEqual([of.variance(loglogistic(2)), of.kurtosis(loglogistic(2))], [Infinity, null]);
  assert.deepEqual([of.skewness(loglogistic(3)), of.rawMoment(loglogistic(3), 3)], [Infinity, Infinity]);
});

Deno.test("a very wide lognormal keeps its moments and its mode", () => {
  const life = lifeOf("lognormal", { scale: 1, sigma: 10 });
  close(of.mean(life), Math.exp(50));
  close(of.skewness(life), Math.exp(150));
  close(of.kurtosis(life), Math.exp(400));
  close(of.mode(life), Math.exp(-100));
});

Deno.test("where some units never fail, what is defined is still given", () => {
  assert.deepEqual([of.median(limited), of.shannonEntropy(limited), of.renyiEntropy(limited, 2)], [
    Infinity,
    null,
    null,
  ]);
  assert.equal(of.characteristicFunction(limited, 1), null);
  close(of.incompleteMoment(limited, 1e12, 2), 0.2 * 32);
  close(of.momentGeneratingFunction(limited, -0.25), 0.1);
  close(of.residualSurvival(limited, 0, Infinity), 0.8);
});

Deno.test("nothing has failed before a threshold", () => {
  const life = lifeOf("weibull-3p", { scale: 2, shape: 0.3, threshold: 7 });
  close(life.quantile(0), 7);
  close(of.mode(life), 7);
  close(of.shannonEntropy(life), 0.5772156649015329 * (1 - 1 / 0.3) + Math.log(2 / 0.3) + 1);
  assert.deepEqual([of.meanWaitingTime(life, 6), of.reversedHazard(life, 6), of.glaserEta(life, 6)], [
    null,
    null,
    null,
  ]);
  assert.deepEqual([of.reversedSurvival(life, 6, 1), of.incompleteMoment(life, 6, 1)], [null, 0]);
  assert.equal(lifeOf("lognormal", { scale: 5, sigma: 0.001 }).quantile(0), 0);
});

Deno.test("the moment generating function ends at the limit of the hazard", () => {
  const gamma = lifeOf("gamma", { scale: 2, shape: 0.5 });
  for (const u of [-1e12, -3, -1e-9, 1e-9, 0.4999]) close(of.momentGeneratingFunction(gamma, u), (1 - 2 * u) ** -0.5);
  assert.equal(of.momentGeneratingFunction(gamma, 0.5), Infinity);
  assert.equal(of.momentGeneratingFunction(lifeOf("lognormal", { scale: 1, sigma: 0.1 }), 1e-6), Infinity);
  close(of.limitingHazard(lifeOf("perks", { rate: 0.3, odds: 1e-9 })), 0.3);
  close(of.limitingHazard(lifeOf("sarhan-zaindin", { rate: 0.01, scale: 80, shape: 0.95 })), 0.01);
  assert.equal(of.limitingHazard(lifeOf("additive-weibull", { scale1: 1, shape1: 0.89, scale2: 9, shape2: 0.9 })), 0);
  assert.equal(of.limitingHazard(lifeOf("weibull", { scale: 1, shape: 1.001 })), Infinity);
});

Deno.test("the characteristic function holds at any frequency and in a heavy tail", () => {
  for (const omega of [-2, 1e-6, 0.3, 40, 1e5]) {
    const { re, im } = of.characteristicFunction(lifeOf("gamma", { scale: 2, shape: 0.3 }), omega)!;
    const size = Math.hypot(1, 2 * omega) ** -0.3;
    const angle = 0.3 * Math.atan(2 * omega);
    assert.ok(Math.hypot(re - size * Math.cos(angle), im - size * Math.sin(angle)) < 1e-12, `gamma at ${omega}`);
    // Lévy's distribution, which has no mean, is the generalised gamma with q = -√2 and sigma = √2.
    const levy = lifeOf("generalized-gamma", { scale: 1, sigma: Math.SQRT2, q: -Math.SQRT2 });
    const wave = of.characteristicFunction(levy, omega)!;
    const root = Math.sqrt(Math.abs(omega));
    const decay = Math.exp(-root);
    const gap = Math.hypot(wave.re - decay * Math.cos(root), wave.im - Math.sign(omega) * decay * Math.sin(root));
    assert.ok(gap < 1e-12, `Lévy at ${omega} is out by ${gap}`);
  }
});

Deno.test("Rényi entropy says when its integral diverges", () => {
  close(of.renyiEntropy(exponential, 2), Math.log(8));
  close(of.renyiEntropy(exponential, 1), 1 + Math.log(4));
  assert.equal(of.renyiEntropy(lifeOf("weibull", { scale: 1, shape: 0.5 }), 2), -Infinity);
  assert.equal(of.renyiEntropy(loglogistic(1), 0.5), Infinity);
});

Deno.test("a bathtub's density has a peak at 0 and another at wear-out", () => {
  const modes = of.localModes(lifeOf("additive-weibull", { scale1: 1e20, shape1: 0.5, scale2: 10, shape2: 5 }));
  assert.equal(modes.length, 2);
  assert.equal(modes[0], 0);
  close(modes[1], 10 * 0.8 ** 0.2);
});

Deno.test("reversed life and order statistics of the exponential", () => {
  close(of.reversedSurvival(exponential, 8, 4), Math.expm1(-1) / Math.expm1(-2));
  close(of.mean(of.orderStatistic(exponential, 2, 5)), 4 * (1 / 5 + 1 / 4));
  close(of.median(exponential), 4 * Math.LN2);
});

Deno.test("a step in stress is integrated exactly", () => {
  const life = stepped(exponential, [0, 3], [1, 50]);
  const alive = Math.exp(-0.75);
  const left = (t) => t < 3 ? 4 - (4 - 0.08) * Math.exp((t - 3) / 4) : 0.08;
  const times = [0.01, 1, 2.999, 3.001, 9];
  close(of.mean(life), left(0));
  close(of.shannonEntropy(life), 1 + (1 - alive) * Math.log(4) + alive * Math.log(0.08));
  assertClose(of.mode(life), 3, 1e-8);
  meanResidualLives(life, times).forEach((value, i) => assertClose(value, left(times[i]), 1e-8));
});

Deno.test("an argument out of range is refused by name", () => {
  assert.throws(() => of.rawMoment(exponential, -1), /the order is -1, but must be positive/);
  assert.throws(() => of.centralMoment(exponential, 2.5), /must be a positive whole number/);
  assert.throws(() => of.meanWaitingTime(exponential, NaN), /the age is NaN/);
  assert.throws(() => of.lorenzCurve(exponential, 10), /the share is 10/);
  assert.throws(() => of.orderStatistic(exponential, 6, 5), /the rank is 6, but must be a whole number from 1 to 5/);
});
