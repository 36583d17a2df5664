import assert from "node:assert/strict";
import * as fc from "fast-check";
import { levelsSchema } from "../../lib/spec/stress_schema.ts";
import { historyAt } from "../../lib/stress/design.ts";
import { exposureOf, timeAtAge } from "../../lib/stress/exposure/exposure.ts";
import { assertClose } from "../support/assert_close.ts";
import { ageAt, designOf, exposureAt, rateAt, rowsAt, sine, steps, voltageTest } from "./fixtures.ts";

const voltage = (profile, n) => exposureAt(voltageTest, { v: profile }, [n]);

/** Centred on v = 1 and x = 0, so the acceleration factor is v^a exp(b x + c x ln v). */
const pair = designOf(
  { v: { relation: "inverse-power" }, x: { relation: "exponential" } },
  rowsAt({ v: 0.5, x: -1 }, { v: 0.5, x: 1 }, { v: 2, x: -1 }, { v: 2, x: 1 }),
  { v: 1, x: 0 },
  { interactions: [["v", "x"]] },
);

Deno.test("a constant profile is the constant stress", () => {
  const flat = [steps([0, 3], [5, 3]), { ramp: { from: 3, to: 3, over: 2 }, period: 4 }, sine(3, 0, { period: 1 })];
  for (const profile of [3, ...flat]) assertClose(ageAt(voltage(profile, 2.5), 7), 7 * 3 ** 2.5, 1e-14);
});

Deno.test("steps add up, and a failure on a step takes the level that ends there", () => {
  const exposure = voltage(steps([0, 2], [250, 3], [350, 0], [400, 4]), 2);
  assertClose(ageAt(exposure, 300), 250 * 4 + 50 * 9, 1e-14);
  assertClose(ageAt(exposure, 410), 1900 + 160, 1e-14);
  assertClose(ageAt(exposure, 1e300), 16e300, 1e-12);
  assert.equal(ageAt(exposure, 0), 0);
  for (const [t, rate] of [[0, 4], [250, 4], [250.001, 9], [350, 9], [400, 0]]) {
    assertClose(rateAt(exposure, t), rate, 1e-14, `rate at ${t}`);
  }
  const duty = voltage({ ...steps([0, 2], [0.03, 3]), period: 0.1 }, 1);
  for (let k = 1; k < 500; k++) {
    assertClose(rateAt(duty, k / 10), 3, 1e-14, `end of cycle ${k}`);
    assertClose(rateAt(duty, (10 * k + 3) / 100), 2, 1e-14, `step of cycle ${k}`);
  }
});

Deno.test("ramps up from and down to zero match their closed forms", () => {
  for (const n of [0.1, 0.5, 2.7, 9, 25]) {
    const up = voltage({ ramp: { from: 0, to: 5, over: 100 } }, n);
    const down = voltage({ ramp: { from: 5, to: 0, over: 100 } }, n);
    const offset = voltage({ ramp: { from: 0.01, to: 5.01, over: 100 } }, n);
    const primitive = (v) => 20 * v ** (n + 1) / (n + 1);
    for (const t of [1e-3, 1, 37, 99.9, 99.99999, 100]) {
      assertClose(ageAt(up, t), primitive(t / 20), 1e-10, `up, n ${n}, t ${t}`);
      assertClose(up.dLogAge[0], Math.log(t / 20) - 1 / (n + 1), 1e-10, "gradient");
      assertClose(ageAt(down, t), primitive(5) - primitive(5 - t / 20), 1e-10, `down, n ${n}, t ${t}`);
      assertClose(ageAt(offset, t), primitive(0.01 + t / 20) - primitive(0.01), 1e-10, `offset, n ${n}, t ${t}`);
    }
    assertClose(ageAt(up, 150), primitive(5) + 50 * 5 ** n, 1e-10);
  }
});

Deno.test("a ramp through zero with magnitude is two ramps", () => {
  assertClose(
    ageAt(voltage({ ramp: { from: -1, to: 2, over: 3 }, magnitude: true }, 0.5), 3),
    (1 + 2 ** 1.5) / 1.5,
    1e-10,
  );
});

Deno.test("a temperature ramp matches mpmath under arrhenius and eyring", () => {
  // The integral of the acceleration relative to 25 °C, with 1.1 eV, from -40 to 250 °C in 100 hours.
  for (const [relation, expected] of [["arrhenius", 680395176.1878712], ["eyring", 1151523069.401025]]) {
    const design = designOf({ t: { relation, unit: "C" } }, rowsAt({ t: 100 }, { t: 150 }), { t: 25 });
    const ramp = exposureAt(design, { t: { ramp: { from: -40, to: 250, over: 100 } } }, [1.1]);
    assertClose(ageAt(ramp, 100) / rateAt(exposureAt(design, { t: 25 }, [1.1]), 1), expected, 1e-10, relation);
  }
});

Deno.test("sinusoids match their closed forms", () => {
  const square = voltage(sine(3, 2, { period: 2 * Math.PI }), 2);
  for (const t of [0.3, 4, 1000.5]) {
    assertClose(ageAt(square, t), 11 * t + 12 * (1 - Math.cos(t)) - Math.sin(2 * t), 1e-11);
    assertClose(rateAt(square, t), (3 + 2 * Math.sin(t)) ** 2, 1e-11);
  }
  // The mean of |sin|^n is Γ((n + 1)/2) / (√π Γ(n/2 + 1)), and that of (1 + sin)^n is 2^n times the value at 2n.
  const means = [[0.5, 0.7627597635018131], [1, 2 / Math.PI], [3, 4 / (3 * Math.PI)], [20, 184756 / 2 ** 20]];
  for (const [n, mean] of means) {
    assertClose(ageAt(voltage(sine(0, 1, { period: 1, magnitude: true }), n), 3), 3 * mean, 1e-10, `|sin|^${n}`);
    assertClose(ageAt(voltage(sine(1, 1, { period: 1 }), n / 2), 1), 2 ** (n / 2) * mean, 1e-10, `(1 + sin)^${n / 2}`);
  }
  // The mean of exp(b sin) is the Bessel function I0(b).
  assertClose(ageAt(exposureAt(pair, { v: 1, x: sine(0, 1, { period: 1 }) }, [0, 5, 0]), 1), 27.23987182360445, 1e-10);
});

Deno.test("mains voltage with harmonics ages at its mean square, for any length of time", () => {
  const harmonics = [{ order: 1, amplitude: 10 }, { order: 3, amplitude: 4, phase: 40 }, { order: 11, amplitude: 2 }];
  const exposure = voltage({ fourier: { dc: 1, frequency: 60, harmonics }, magnitude: true }, 2);
  assertClose(exposure.period, 1 / 216000, 1e-15);
  for (const t of [87660, 1e300]) {
    assertClose(ageAt(exposure, t), 61 * t, 1e-10);
    assertClose(rateAt(exposure, t), 61, 1e-10);
  }
  exposure.at(1e-6);
  exposure.meanRate();
  assertClose(Math.exp(exposure.logRate), 61, 1e-10);
});

Deno.test("cycles combine with steps, other cycles and ramps", () => {
  const wave = sine(3, 2, { period: 2 * Math.PI });
  const primitive = (t) => 3 * t - 2 * Math.cos(t);
  const stepped = exposureAt(pair, { v: wave, x: steps([0, 0], [2, 1], [100, 2]) }, [1, 1, 0]);
  const parts = [[0, 2], [2, 100], [100, 131]].map(([a, b], x) => Math.exp(x) * (primitive(b) - primitive(a)));
  assertClose(ageAt(stepped, 131), parts[0] + parts[1] + parts[2], 1e-11);
  assert.equal(stepped.period, undefined);
  assertClose(rateAt(stepped, 1e6), 3 * Math.exp(2), 1e-11);

  const twoThree = { v: { ...steps([0, 1], [1, 2]), period: 2 }, x: { ...steps([0, 0], [1, 1]), period: 3 } };
  const both = exposureAt(pair, twoThree, [1, Math.log(10), 0]);
  assert.equal(both.period, 6);
  assertClose(ageAt(both, 14), 2 * (1 + 20 + 10 + 2 + 10 + 20) + 21, 1e-13);

  for (const over of [9, 300, 5e4, 1e9]) {
    const b = 4 / over;
    const drift = exposureAt(pair, { v: wave, x: { ramp: { from: 0, to: 4, over } } }, [1, 1, 0]);
    const exact = (t) => Math.exp(b * t) * (3 / b + 2 * (b * Math.sin(t) - Math.cos(t)) / (1 + b * b));
    for (const t of [0.01 * over, 0.6 * over, over]) assertClose(ageAt(drift, t), exact(t) - exact(0), 1e-10, `${t}`);
    if (over > 1e4) assertClose(rateAt(drift, over / 2), 3 * Math.exp(2), 1e-10);
  }
});

Deno.test("a duty cycle on a ramp from zero equals the sum over its cycles", () => {
  const levels = { v: { ramp: { from: 0, to: 1, over: 5000 } }, x: { ...steps([0, 0], [0.25, 1]), period: 1 } };
  const exposure = exposureAt(pair, levels, [0.5, 2, 0]);
  const primitive = (t) => 5000 * (t / 5000) ** 1.5 / 1.5;
  let age = 0;
  for (let k = 0; k < 5000; k++) {
    age += primitive(k + 0.25) - primitive(k) + Math.exp(2) * (primitive(k + 1) - primitive(k + 0.25));
    if (k % 97 === 0) assertClose(ageAt(exposure, k + 1), age, 1e-10, `cycle ${k}`);
  }
});

Deno.test("mains voltage rides on a daily cycle", () => {
  const v = { fourier: { frequency: 50, harmonics: [{ order: 1, amplitude: 2 }] }, magnitude: true };
  const exposure = exposureAt(pair, { v, x: { ...steps([0, 0], [8, 1]), period: 24 } }, [2, Math.log(4), 0]);
  assert.equal(exposure.period, 24);
  assertClose(ageAt(exposure, 58), 2 * (2 * 72 + 8 + 8), 1e-10);
  for (const [t, rate] of [[50, 2], [58, 8], [1e6, 6]]) assertClose(rateAt(exposure, t), rate, 1e-10);
});

const mixtures = [
  { v: 3, x: 0.5 },
  { v: steps([0, 1], [5, 3]), x: { ramp: { from: -1, to: 1, over: 50 } } },
  { v: sine(0.5, 2, { period: 0.01, magnitude: true }), x: { ramp: { from: 1, to: 0, over: 40 } } },
  { v: { ramp: { from: 0, to: 2, over: 3 }, period: 4 }, x: sine(0, 1, { period: 6 }) },
].map((levels) => exposureAt(pair, levels, [0, 0, 0]));

const anywhere = [
  fc.constantFrom(...mixtures),
  fc.tuple(fc.double({ min: 0.5, max: 6, noNaN: true }), fc.integer({ min: -2, max: 2 }), fc.constantFrom(0, 0.3)),
  fc.integer({ min: 0, max: 800 }).map((k) => 0.1013 + k / 10),
];

Deno.test("gradients match central differences", async () => {
  const property = fc.property(...anywhere, (exposure, coefficients, t) => {
    const read = (term, step) => {
      exposure.set(Float64Array.from(coefficients, (value, i) => i === term ? value + step : value));
      exposure.at(t);
      return [exposure.logAge, exposure.logRate];
    };
    for (let term = 0; term < 3; term++) {
      const above = read(term, 1e-5);
      const below = read(term, -1e-5);
      read(term, 0);
      [exposure.dLogAge[term], exposure.dLogRate[term]].forEach((slope, i) => {
        assert.ok(Math.abs(slope - (above[i] - below[i]) / 2e-5) < 1e-7, `term ${term}, result ${i}`);
      });
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

Deno.test("timeAtAge inverts the age", async () => {
  const property = fc.property(...anywhere, (exposure, coefficients, t) => {
    exposure.set(Float64Array.from(coefficients));
    const age = ageAt(exposure, t);
    assertClose(ageAt(exposure, timeAtAge(exposure, Math.log(age))), age, 1e-9);
  });
  await fc.assert(property, { seed: 2, numRuns: 30 });
  const pulse = voltage(steps([0, 0], [10, 2], [20, 0]), 1);
  assertClose(timeAtAge(pulse, Math.log(5)), 12.5, 1e-12);
  assert.equal(timeAtAge(pulse, Math.log(21)), Infinity);
  assert.equal(timeAtAge(pulse, -Infinity), 0);
});

Deno.test("wild coefficients do not overflow", () => {
  const exposure = voltage(steps([0, 2], [1, 4]), 5000);
  exposure.at(2);
  assertClose(exposure.logAge, 5000 * Math.log(4), 1e-14);
});

Deno.test("ten years at 60 Hz take no more of the waveform than one second does", () => {
  const mains = { fourier: { frequency: 60, harmonics: [{ order: 1, amplitude: 2 }] }, magnitude: true };
  const history = historyAt(voltageTest, levelsSchema.parse({ v: mains }));
  const [{ harmonics }] = history.values;
  let reads = 0;
  Object.defineProperty(history.values[0], "harmonics", { get: () => (reads++, harmonics) });
  const readsUntil = (hours) => {
    reads = 0;
    exposureOf(history).at(hours + 0.9 / 216000);
    return reads;
  };
  assert.ok(readsUntil(87660) > 0 && readsUntil(87660) <= readsUntil(1 / 3600));
});

Deno.test("a waveform may touch or cross zero at any harmonic", () => {
  for (const order of [1, 7, 200]) {
    for (const phase of [0, 33, 270]) {
      const harmonics = [{ order, amplitude: 0.1, phase }, { order, amplitude: 0.2, phase }];
      assertClose(ageAt(voltage({ fourier: { dc: 0.3, harmonics }, period: 0.7 }, 2), 7), 7 * 0.135, 1e-10);
      const rectified = { fourier: { harmonics }, period: 0.7, magnitude: true };
      assertClose(ageAt(voltage(rectified, 1), 7), 7 * 0.6 / Math.PI, 1e-10);
    }
  }
});
