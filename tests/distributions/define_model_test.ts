import assert from "node:assert/strict";
import { observationsFrom } from "../../lib/life/from_rows.ts";
import { weibull } from "../../lib/distributions/baselines/weibull.ts";
import { competing } from "../../lib/distributions/combinators/competing.ts";
import { exponentiated } from "../../lib/distributions/combinators/exponentiated.ts";
import { defineModel } from "../../lib/distributions/define_model.ts";
import { distributionOf } from "../../lib/distributions/distribution.ts";
import * as of from "../../lib/distributions/properties/mod.ts";
import { prepareData } from "../../lib/life/fit/prepare_data.ts";
import { candidateOf, plainChoice } from "../../lib/life/fit/candidate.ts";
import { sampleOf } from "../../lib/life/fit/sample.ts";
import { fitCandidate } from "../../lib/life/fit/search.ts";
import { InputError } from "../../lib/input_error.ts";
import { stressDesign } from "../../lib/stress/design.ts";
import { assertClose } from "../support/assert_close.ts";
import { lifeOf } from "./fixtures.ts";

const myWeibull = defineModel({
  id: "my-weibull",
  parameters: { scale: "scale", shape: "shape" },
  cumulativeHazard: (t, { scale, shape }) => (t / scale) ** shape,
});

const naiveChen = defineModel({
  id: "my-chen",
  parameters: { weight: "positive", exponent: { kind: "shape", starts: [0.1, 1] } },
  cumulativeHazard: (t, { weight, exponent }) => weight * (Math.exp(t ** exponent) - 1),
});

const naiveLoglogistic = defineModel({
  id: "my-loglogistic",
  parameters: { scale: "scale", shape: "shape" },
  logSurvival: (t, { scale, shape }) => Math.log(1 / (1 + (t / scale) ** shape)),
});

const naiveExponentiated = defineModel({
  id: "my-exponentiated",
  parameters: { scale: "scale", shape: "shape", power: "positive" },
  logSurvival: (t, { scale, shape, power }) => Math.log(1 - (1 - Math.exp(-((t / scale) ** shape))) ** power),
});

const myLimited = defineModel({
  id: "my-limited",
  parameters: { fraction: "fraction", scale: "scale", shape: "shape" },
  logSurvival: (t, { fraction, scale, shape }) => Math.log1p(fraction * Math.expm1(-((t / scale) ** shape))),
});

const myPerks = defineModel({
  id: "my-perks",
  parameters: { rate: "rate", odds: "positive" },
  cumulativeHazard: (t, { rate, odds }) => Math.log1p(odds / (1 + odds) * Math.expm1(rate * t)),
});

const PAIRS = [
  [myWeibull, "weibull", { scale: 1e-6, shape: 0.3 }],
  [myWeibull, "weibull", { scale: 3e7, shape: 400 }],
  [myPerks, "perks", { rate: 0.44, odds: 7e-17 }],
  [naiveChen, "chen", { weight: 0.02, exponent: 0.34 }],
  [naiveLoglogistic, "loglogistic", { scale: 20, shape: 2.5 }],
  [naiveLoglogistic, "loglogistic", { scale: 20, shape: 1 }],
  [naiveExponentiated, "exponentiated-weibull", { scale: 50, shape: 1.5, power: 2 }],
  [myLimited, "limited-failure-weibull", { fraction: 0.2, scale: 30, shape: 1.4 }],
  [exponentiated(myWeibull), "exponentiated-weibull", { scale: 91, shape: 40, power: 0.01 }],
  [competing(weibull, myWeibull), "additive-weibull", { scale1: 62, shape1: 0.7, scale2: 85, shape2: 82 }],
] as const;

for (const [model, id, parameters] of PAIRS) {
  Deno.test(`${model.id} (${Object.values(parameters).join(", ")}) behaves as ${id}`, () => {
    const mine = distributionOf(model, parameters);
    const known = lifeOf(id, parameters);
    for (const p of [1e-4, 0.1, 0.6, 0.999]) {
      const t = known.quantile(p * known.cdf(Infinity));
      const actual = mine.at(Math.log(t));
      const expected = known.at(Math.log(t));
      const flat = ({ z, s, sx, dz, ds }) => [z, s, sx, ...dz, ...ds];
      flat(expected).forEach((value, i) => {
        assert.ok(
          Math.abs(flat(actual)[i] - value) < 1e-5 * (1 + Math.abs(value)),
          `${i} at ${p}: ${flat(actual)[i]}, not ${value}`,
        );
      });
      assertClose(mine.hazard(t), known.hazard(t), 1e-8, "hazard");
    }
    for (const name of ["mean", "variance", "median", "mode", "shannonEntropy"]) {
      assertClose(of[name](mine), of[name](known), 1e-6, name);
    }
    assert.equal(of.hazardShape(mine).shape, of.hazardShape(known).shape);
    assertClose(mine.cdf(Infinity), known.cdf(Infinity), 1e-9, "share that fails");
  });
}

Deno.test("a formula that depends on the time unit gains a scale for use under stress", () => {
  assert.deepEqual([myWeibull.scaled, myPerks.scaled, naiveLoglogistic.scaled], [undefined, undefined, undefined]);
  const life = distributionOf(naiveChen.scaled!, { weight: 2, exponent: 0.5, timeScale: 10 });
  assertClose(life.cumulativeHazard(40), 2 * Math.expm1(2), 1e-12);
});

Deno.test("a faulty definition is refused with its cause", () => {
  const sound = { id: "m", parameters: { scale: "scale" }, cumulativeHazard: (t, { scale }) => t / scale };
  const faults = [
    [{ id: "../m" }, /must be letters, digits/],
    [{ parameters: {} }, /at least one parameter/],
    [{ parameters: { scale: "scael" } }, /unknown kind "scael". Did you mean "scale"/],
    [{ parameters: { scale: { kind: "scale", starts: [-1, 5] } } }, /those must be positive/],
    [{ parameters: { life: "scale" } }, /gives no number/],
    [{ cumulativeHazard: undefined }, /exactly one of/],
    [{ logSurvival: sound.cumulativeHazard }, /exactly one of/],
    [{ cumulativeHazard: undefined, logSurvival: sound.cumulativeHazard }, /must start from 0 and fall/],
    [{ cumulativeHazard: (t, { scale }) => Math.exp(-t / scale) }, /must start from 0 and rise/],
    [{ cumulativeHazard: (t, { scale }) => Math.exp(t / scale) }, /must start from 0 and rise/],
  ] as const;
  for (const [change, message] of faults) {
    assert.throws(
      () => defineModel({ ...sound, ...change } as never),
      (error) => error instanceof InputError && message.test(error.message),
    );
  }
});

const WANG = [5, 11, 21, 31, 46, 75, 98, 122, 145, 165, 195, 224, 245, 293, 321, 330, 350, 420];

function fitted(model) {
  const data = observationsFrom(WANG);
  const design = stressDesign({}, data);
  const prepared = prepareData(sampleOf(data, design), design.terms, design.use[0].history);
  return fitCandidate(candidateOf(plainChoice(model.id), model, design.terms), prepared);
}

Deno.test("the fitter finds the known maxima of Wang's data for defined and composed models", () => {
  for (
    const [model, best] of [[myWeibull, -110.4403], [naiveChen, -109.6762], [
      competing(weibull, myWeibull),
      -108.0768,
    ]] as const
  ) {
    const fit = fitted(model);
    assert.ok(fit.status === "regular", `${model.id} is ${fit.status}`);
    assertClose(fit.logLikelihood, best, 2e-6, model.id);
  }
});
