import assert from "node:assert/strict";
import { LifeInference } from "../../lib/life/fit/inference.ts";
import { parameterTarget } from "../../lib/life/fit/targets.ts";
import { boundWithoutFailures } from "../../lib/life/fit/no_failures.ts";
import { seededRandom } from "../../lib/math/random.ts";
import { analyseOne, fitOne } from "../support/analysis.ts";
import { assertClose } from "../support/assert_close.ts";
import { readyToFit } from "../support/fitting.ts";

const AT_125 = {
  stresses: { temp: { relation: "arrhenius", unit: "C", coefficient: 0.7, profile: 125 } },
  use: [{ name: "use", levels: { temp: 55 } }],
  models: ["exponential"],
  requirements: [{ hazardAt: 1000, atMost: 1e-7, confidence: 0.6 }],
};
const FACTOR = Math.exp(0.7 / 8.617333262e-5 * (1 / 328.15 - 1 / 398.15));

Deno.test("a failure at the last readout counts 2r + 2 degrees of freedom, unless it stopped the test", async () => {
  const data = [{ time: 1000, status: "F", count: 1 }, { time: 1000, status: "S", count: 230 }];
  // R: qchisq(0.6, c(4, 4, 2)).
  for (const [stoppedOn, quantile] of [[undefined, 4.044626], ["time", 4.044626], ["failure", 1.832581]]) {
    const [{ bound }] = (await analyseOne({ ...AT_125, data, stoppedOn })).requirements;
    assertClose(bound, quantile / (2 * 231_000 * FACTOR), 1e-6, stoppedOn);
  }
});

Deno.test("a failure between readouts counts from the earlier one in a bound on the rate", async () => {
  const [{ bound }] = (await analyseOne({ ...AT_125, data: "lower,upper,count\n168,500,1\n1000,,230" })).requirements;
  assertClose(bound, 4.044626 / (2 * 230_168 * FACTOR), 1e-6);
});

Deno.test("each limit of a known shape takes the end of an interval that is worse for it", async () => {
  const data = "entry,lower,upper,count\n0,0,10,1\n5,10,20,2\n0,25,25,1\n5,30,,6";
  const { parameters: { scale } } = await fitOne({ model: "weibull", fixed: { shape: 2 } }, { data });
  // Sums of t² less entry²: 6,025 and 6,725. R: qchisq(0.975, 10) and qchisq(0.025, 8).
  assertClose(scale.lower, Math.sqrt(2 * 6025 / 20.483177), 1e-6);
  assertClose(scale.upper, Math.sqrt(2 * 6725 / 2.179731), 1e-6);
});

Deno.test("a test that stopped on a failure gets close to the exact limit of a shape, and one on time a wider interval", async () => {
  const data = [310, 620, 840, 990].map((time) => ({ time, status: "F", count: 1 }));
  data.push({ time: 990, status: "S", count: 5000 });
  const [onFailure, onTime] = await Promise.all(
    ["failure", "time"].map(async (stoppedOn) => (await fitOne("weibull", { data, stoppedOn })).parameters.shape),
  );
  // Among so many units, 2 β Σ ln(last / t) is chi-square with 2r - 2 degrees. R: qchisq(0.975, 6).
  assertClose(onFailure.upper, 14.449375 / (2 * Math.log(990 ** 3 / (310 * 620 * 840))), 0.02);
  assert.ok(onTime.upper > 1.05 * onFailure.upper);
});

function lowerBound(rows, { shape, confidence, dataset }) {
  const { prepared, candidate: candidateOf, fit: fitOf } = readyToFit(rows, dataset);
  const model = shape === 1 ? ["exponential"] : ["weibull", { fixed: { shape } }];
  const candidate = candidateOf(...model);
  const target = parameterTarget(candidate, 0, prepared.reference);
  if (prepared.failedUnits === 0) return Math.exp(target.link(boundWithoutFailures(candidate, prepared, confidence)));
  const fit = fitOf(...model);
  if (fit.status !== "regular") return 0;
  return new LifeInference({ candidate, prepared, fit }, "corrected-profile").quantity(target, 2 * confidence - 1)
    .lower;
}

Deno.test("neither one more failure nor a less exact time improves a known-shape bound", () => {
  const random = seededRandom("monotone");
  const pick = (list) => list[Math.floor(random() * list.length)];
  for (let run = 0; run < 300; run++) {
    const stressed = random() < 0.4;
    const late = random() < 0.3;
    const end = pick([30, 100, 1000]);
    const dataset = {
      stoppedOn: pick([undefined, "failure"]),
      ...stressed && {
        stresses: { v: { relation: "inverse-power", coefficient: 2 } },
        use: [{ name: "use", levels: { v: 1 } }],
      },
    };
    const question = { shape: pick([0.5, 1, 1, 3]), confidence: pick([0.55, 0.6, 0.9, 0.99]), dataset };
    let rows = Array.from({ length: pick([1, 2, 5, 20]) }, () => {
      const life = -100 * Math.log(random());
      const lower = Math.min(life, end);
      return {
        lower,
        upper: life < end ? life : null,
        entry: late ? lower * random() / 2 : 0,
        ...stressed && { levels: { v: pick([2, 3]) } },
      };
    });
    let bound = lowerBound(rows, question);
    assert.ok(bound > 0);
    for (let change = 0; change < 4; change++) {
      const row = pick(rows);
      const earlier = row.entry + (row.lower - row.entry) * pick([0, random(), 0.999]);
      const worse = row.upper === null
        ? { upper: row.lower }
        : { lower: earlier, upper: row.upper * (1 + 3 * random()) };
      rows = rows.map((each) => each === row ? { ...row, ...worse } : each);
      const next = lowerBound(rows, question);
      assert.ok(next <= bound * (1 + 1e-6), `${next} after ${bound}: ${JSON.stringify({ question, rows })}`);
      bound = next;
    }
  }
});

Deno.test("units inspected once get a bounded correction", async () => {
  const working = [60, 74, 74, 44, 47, 41, 30, 17, 25, 7, 9, 5].map((count, i) => `${i + 1},S,${count}`);
  const data = ["years,status,count", ...working, "9,L,1", "11,L,1", "12,L,1"].join("\n");
  const { parameters: { shape }, conditions: [{ bLife }] } = await fitOne("weibull", { data });
  // SciPy: the root of the deviance is 1.96 + 0.75 / √3 at this shape.
  assertClose(shape.lower, 1.8601, 2e-3);
  assert.ok(bLife["10"].upper < 100);
});
