import * as fc from "fast-check";
import { assertClose } from "../support/assert_close.ts";
import { ageAt, designOf, exposureAt, rateAt, rowsAt } from "./fixtures.ts";

const design = designOf(
  { t: { relation: "eyring", unit: "F" }, v: { relation: "inverse-power" } },
  rowsAt({ t: 200, v: 5 }, { t: 300, v: 5 }, { t: 200, v: 9 }),
  { t: 100, v: 1 },
);

/** A profile as a spec, and as a plain function of time. Its corners fall on whole times. */
function profiles(low, high) {
  const level = fc.integer({ min: low, max: high });
  const levels = fc.array(level, { minLength: 2, maxLength: 4 });
  const knots = fc.tuple(levels, fc.boolean(), fc.boolean()).map(([levels, linear, repeats]) => {
    const period = repeats ? 2 * levels.length : undefined;
    const last = levels.length - 1;
    const spec = linear
      ? { points: levels.map((level, i) => ({ time: 2 * i, level })), period }
      : { steps: levels.map((level, i) => ({ from: 2 * i, level })), period };
    const at = (t) => {
      const u = Math.min(last, (repeats ? t % period : t) / 2);
      const i = Math.floor(u);
      return levels[i] + (linear && i < last ? (u - i) * (levels[i + 1] - levels[i]) : 0);
    };
    return { spec, at };
  });
  const harmonic = fc.record({
    order: fc.integer({ min: 1, max: 5 }),
    amplitude: fc.integer({ min: 1, max: 6 }).map((k) => k * (high - low) / 40),
    phase: fc.constantFrom(0, 30, 90, 270),
  });
  const wave = fc.tuple(level, fc.array(harmonic, { minLength: 1, maxLength: 3 }), fc.constantFrom(3, 4, 10))
    .map(([dc, harmonics, period]) => ({
      spec: { fourier: { dc, harmonics }, period, magnitude: true },
      at: (t) =>
        Math.abs(harmonics.reduce(
          (sum, { order, amplitude, phase }) =>
            sum + amplitude * Math.sin(Math.PI * (2 * order * t / period + phase / 180)),
          dc,
        )),
    }));
  return fc.oneof(knots, wave);
}

Deno.test("any two profiles age a unit as a fine midpoint sum does", async () => {
  const factor = (fahrenheit, volts) => {
    const kelvin = (fahrenheit - 32) / 1.8 + 273.15;
    return kelvin * Math.exp(-0.6 / 8.617333262e-5 / kelvin) * volts ** 2.5;
  };
  const reference = rateAt(exposureAt(design, { t: 100, v: 1 }, [0.6, 2.5]), 1) / factor(100, 1);
  const property = fc.property(profiles(100, 300), profiles(0, 9), fc.integer({ min: 1, max: 30 }), (t, v, end) => {
    fc.pre(v.at(0) + v.at(0.3) + v.at(2.3) > 0);
    const cells = 2000 * end;
    let sum = 0;
    for (let i = 0.5; i < cells; i++) sum += factor(t.at(i / 2000), v.at(i / 2000)) / 2000;
    assertClose(ageAt(exposureAt(design, { t: t.spec, v: v.spec }, [0.6, 2.5]), end), sum * reference, 1e-5);
  });
  await fc.assert(property, { seed: 3, numRuns: 60 });
});
