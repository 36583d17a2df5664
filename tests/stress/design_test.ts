import assert from "node:assert/strict";
import { observationsFrom } from "../../lib/life/from_rows.ts";
import { InputError } from "../../lib/input_error.ts";
import { stressDesign } from "../../lib/stress/design.ts";
import { exposureOf } from "../../lib/stress/exposure/exposure.ts";
import { extrapolation } from "../../lib/stress/relations/extrapolation.ts";
import { profileCurves } from "../../lib/stress/profiles/profile_curves.ts";
import { assertClose } from "../support/assert_close.ts";
import { designOf, exposureAt, rateAt, rowsAt, sine, steps } from "./fixtures.ts";

const power = { relation: "inverse-power", unit: "V" };
const heat = { relation: "arrhenius", unit: "C" };
const twoVolts = rowsAt({ v: 10 }, { v: 20 });

Deno.test("a plain life test has one group, in which age is time", () => {
  const design = stressDesign({}, observationsFrom([1, 2]));
  assert.deepEqual([design.terms, design.groups.length, design.groupOf], [[], 1, null]);
  assert.deepEqual(design.use.map(({ name }) => name), ["as tested"]);
  const exposure = exposureOf(design.groups[0]);
  exposure.at(5);
  assert.deepEqual([exposure.logAge, exposure.logRate], [Math.log(5), 0]);
});

Deno.test("each relation gives its textbook acceleration factor", () => {
  const arrhenius = Math.exp(0.7 / 8.617333262e-5 * (1 / 328.15 - 1 / 398.15));
  for (
    const [relation, unit, expected] of [
      ["inverse-power", "C", (125 / 55) ** 0.7],
      ["arrhenius", "C", arrhenius],
      ["eyring", "C", arrhenius * 398.15 / 328.15],
      ["exponential", "C", Math.exp(0.7 * 70)],
      ["reciprocal", "%", Math.exp(0.7 * (1 / 55 - 1 / 125))],
      ["reciprocal", "C", Math.exp(0.7 * (1 / 328.15 - 1 / 398.15))],
    ]
  ) {
    const design = designOf({ s: { relation, unit } }, rowsAt({ s: 100 }, { s: 125 }), { s: 55 });
    const rate = (s) => rateAt(exposureAt(design, { s }, [0.7]), 1);
    assertClose(rate(125) / rate(55), expected, 1e-12, relation);
  }
});

Deno.test("covariates ignore row order, the use condition and the stress units", () => {
  const cells = [[150, 10, 3], [100, 20, 1], [150, 20, 2], [100, 10, 5], [100, 20, 4]];
  const build = (unit, convert, volt, order, use) =>
    designOf(
      { t: { relation: "eyring", unit }, v: power },
      order.map(([t, v, count]) => ({ time: 1, count, levels: { t: convert(t), v: v * volt } })),
      { t: convert(use), v: volt },
      { interactions: [["t", "v"]] },
    );
  const base = build("C", (t) => t, 1, cells, 40);
  assert.deepEqual(base.groups.map(({ label }) => label), [
    "100 °C, 10 V",
    "100 °C, 20 V",
    "150 °C, 10 V",
    "150 °C, 20 V",
  ]);
  assert.deepEqual([...base.groupOf], [2, 1, 3, 0, 1]);
  assert.deepEqual(base.terms.map(({ key }) => key), ["t", "v", "t*v"]);
  assertClose(base.terms[1].centre, (8 * Math.log(10) + 7 * Math.log(20)) / 15, 1e-14);
  assertClose(base.terms[1].spread, Math.LN2 * Math.sqrt(56) / 15, 1e-12);
  assert.deepEqual(build("C", (t) => t, 1, cells.toReversed(), 70).groups, base.groups);
  assert.deepEqual(structuredClone(base), base);
  for (
    const [unit, convert] of [["°F", (t) => 1.8 * t + 32], ["kelvin", (t) => t + 273.15], ["deg C", (t) => t], [
      "℃",
      (t) => t,
    ]]
  ) {
    build(unit, convert, 1e-3, cells, 40).groups.forEach(({ constant }, group) => {
      const expected = base.groups[group].constant;
      constant.covariates.forEach((value, i) => assertClose(value, expected.covariates[i], 1e-11, unit));
      assertClose(constant.offset, expected.offset, 1e-11, unit);
      assertClose(constant.covariates[2], constant.covariates[0] * constant.covariates[1], 1e-14);
    });
  }
});

Deno.test("named profiles make groups, and only the levels that were reached count as tested", () => {
  const profiles = { slow: steps([0, 2], [100, 4], [900, 9]), fast: steps([0, 2], [10, 8]), unused: steps([0, 99]) };
  const data = {
    ...observationsFrom([200, 20]),
    profiles: new Map([["v", { names: ["slow", "fast"], index: Int32Array.of(0, 1) }]]),
  };
  const dataset = { stresses: { v: { ...power, profiles } }, use: [{ name: "field", levels: { v: 1 } }] };
  const design = stressDesign(dataset, data);
  assert.deepEqual(design.groups.map(({ label }) => label), ["fast", "slow"]);
  assert.deepEqual([...design.groupOf], [1, 0]);
  assertClose(design.terms[0].centre, 1.75 * Math.LN2, 1e-14);
  assert.deepEqual(design.tested[0], [2, 8]);
  assertClose(extrapolation(design)[0].spans, 0.5, 1e-14);
  assert.deepEqual(profileCurves(design, 200)[1], {
    stress: "v",
    name: "slow",
    role: "test",
    periodic: false,
    time: [0, 100, 100, 200],
    level: [2, 2, 4, 4],
  });
  delete profiles.fast;
  assert.throws(() => stressDesign(dataset, data), /the profile "fast".*"slow", "unused"/);
});

Deno.test("extrapolation is 0 inside the test, null at one level, and judges an alternating stress by its peak", () => {
  assert.equal(extrapolation(designOf({ v: power }, twoVolts, { v: 15 }))[0].spans, 0);
  const fixed = designOf({ v: { ...power, coefficient: 3 } }, rowsAt({ v: 10 }), { v: 5 });
  assert.deepEqual([extrapolation(fixed)[0].spans, fixed.terms[0].fixed, fixed.terms[0].spread > 0], [null, 3, true]);
  const mains = designOf({ v: power }, twoVolts, { v: sine(0, 2.5, { period: 1, magnitude: true }) });
  assertClose(extrapolation(mains)[0].spans, 2, 1e-12);
  const [curve] = profileCurves(mains, 11);
  assert.deepEqual([curve.role, curve.name, curve.periodic, curve.time.at(-1)], ["use", "field", true, 2]);
  curve.time.forEach((t, i) => assert.ok(Math.abs(curve.level[i] - 2.5 * Math.abs(Math.sin(2 * Math.PI * t))) < 1e-9));
});

Deno.test("a long table is drawn with fewer points and keeps its peak", () => {
  const points = Array.from({ length: 20000 }, (_, time) => ({ time, level: time === 7777 ? 50 : 5 + time % 3 }));
  const [curve] = profileCurves(designOf({ v: power }, twoVolts, { v: { points } }), 1);
  assert.ok(curve.time.length < 1300);
  assert.equal(curve.level[curve.time.indexOf(7777)], 50);
});

const used = (v, rest) => () => designOf({ v: power }, twoVolts, { v }, rest);
const tested = (v, rows = [50]) => () => designOf({ v: { ...power, ...v } }, rows, { v: 1 });
const crossed = (rows, interactions, use = { t: 20, v: 1 }) => () =>
  designOf({ t: heat, v: power }, rowsAt(...rows.map(([t, v]) => ({ t, v }))), use, { interactions });
const corner = [[50, 1], [50, 2], [80, 1]];
const mains = { fourier: { dc: 5, frequency: 60, harmonics: [{ order: 1, amplitude: 1 }] } };
const plain = (dataset) => () => stressDesign(dataset, observationsFrom(twoVolts));

const mistakes = [
  ["no temperature unit", tested({ relation: "arrhenius", unit: undefined }), /no unit.*C, K or F/, "stresses.v.unit"],
  ["a wrong temperature unit", tested({ relation: "eyring" }), /the unit "V"/, "stresses.v.unit"],
  ["no use condition", plain({ stresses: { v: power } }), /needs a use condition/, "stresses"],
  ["levels without stresses", plain({ use: [{ name: "a", levels: { v: 1 } }] }), /has none/, "use.0.levels.v"],
  ["a repeated name", plain({ use: [{ name: "a", levels: {} }, { name: "a", levels: {} }] }), /Rename/, "use.1.name"],
  ["a missing use level", crossed(corner, [], { t: 20 }), /"v" has no level.*"field"/, "use.0.levels"],
  ["an unknown use level", crossed(corner, [], { t: 20, v: 1, w: 1 }), /unknown stress "w"/, "use.0.levels.w"],
  ["no column", tested({}), /no column/, "stresses.v"],
  ["profile and profiles", tested({ profile: steps([0, 1]), profiles: {} }), /both/, "stresses.v.profiles"],
  ["an empty profile", used({}), /no shape/, "use.0.levels.v"],
  ["two shapes", used({ ...steps([0, 1]), ...mains }), /steps and fourier/, "use.0.levels.v"],
  ["a late start", used(steps([5, 1])), /starts at time 5/, "use.0.levels.v.steps.0.from"],
  ["steps out of order", used(steps([0, 1], [9, 2], [4, 3])), /time 4 after time 9/, "use.0.levels.v.steps.2.from"],
  ["a short period", used({ ...steps([0, 1], [9, 2]), period: 9 }), /cuts off/, "use.0.levels.v.steps.1.from"],
  ["no frequency", used(sine(2, 1)), /either/, "use.0.levels.v.fourier"],
  ["hertz in cycles", used(mains, { unit: "cycles" }), /"cycles" is not/, "use.0.levels.v.fourier.frequency"],
  ["a negative swing", used(sine(1, 3, { period: 8 })), /-2 V at time 6 hours.*magnitude: true/, "use.0.levels.v"],
  ["a constant zero", used(0), /is 0 V.*positive/, "use.0.levels.v"],
  ["a cold row", crossed([[-300, 1], [50, 2]]), /in the data is -300 °C.*absolute zero/, "stresses.t"],
  ["one level", crossed([[50, 1], [50, 2]]), /"t" was tested at one level.*coefficient:/, "stresses.t"],
  ["a step that was never reached", tested({ profile: steps([0, 1], [60, 2]) }), /one level/, "stresses.v"],
  ["on and off at one level", tested({ profile: steps([0, 0], [20, 2]) }), /one level/, "stresses.v"],
  ["one fast cycle for all", tested({ profile: mains }), /one fast cycle/, "stresses.v"],
  ["confounding", crossed([[50, 1], [80, 2]]), /"v" changes in step with "t".*coefficient:/, "stresses.v"],
  ["an interaction on three cells", crossed(corner, [["t", "v"]]), /too few combinations/, "interactions.0"],
  ["an unknown interaction", crossed(corner, [["t", "w"]]), /unknown stress "w"/, "interactions.0.1"],
  ["a repeated interaction", crossed(corner, [["t", "v"], ["v", "t"]]), /twice/, "interactions.1"],
  ["a stress that never starts", tested({ profile: steps([0, 0], [60, 2]) }), /nothing aged/, "stresses.v"],
  ["a failure at rest", tested({ profile: steps([0, 1], [9, 2], [40, 0]) }), /failed at time 50/, "stresses"],
  [
    "unrelated periods",
    crossed(corner, [], { t: sine(20, 5, { period: 1 }), v: sine(2, 1, { period: Math.SQRT2 }) }),
    /periods 1 and 1.414/,
    "use.0.levels",
  ],
];

for (const [name, build, message, key] of mistakes) {
  Deno.test(`refuses ${name}`, () => {
    assert.throws(build, (error) => {
      assert.ok(error instanceof InputError, error.stack);
      assert.match(error.message, message);
      assert.equal(error.key.join("."), key);
      return true;
    });
  });
}
