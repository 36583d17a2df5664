import assert from "node:assert/strict";
import * as fc from "fast-check";
import { burnInOptimum } from "../../lib/life/burn_in/optimum.ts";
import { replacementAge } from "../../lib/life/maintenance/replacement.ts";
import { CATALOGUE } from "../../lib/distributions/catalogue.ts";
import { Distribution } from "../../lib/distributions/distribution.ts";
import * as of from "../../lib/distributions/properties/mod.ts";
import { burnInOptimumSchema, criterionSchema } from "../../lib/life/results/decisions.ts";
import { thetaAt } from "./fixtures.ts";

const SPEC = {
  mission: 4,
  hazardBelow: 0.02,
  cost: { setup: 0.5, perTime: 0.05, shopFailure: 20, fieldFailure: 500, warranty: 4 },
};

for (const model of CATALOGUE) {
  Deno.test(`${model.id} gives sound properties at the edges of its search box`, async () => {
    const share = fc.oneof(fc.constantFrom(0, 1), fc.integer({ min: 0, max: 1000 }).map((n) => n / 1000));
    const property = fc.property(fc.array(fc.tuple(share, fc.boolean()), { minLength: 6, maxLength: 6 }), (drawn) => {
      const box = (parameter, i) => ({ ...parameter, starts: drawn[i][1] ? parameter.range : parameter.starts });
      const theta = thetaAt({ parameters: model.parameters.map(box) }, drawn.map(([value]) => value));
      const life = new Distribution(model.kernel(0), theta);
      const { z } = life.at(3);
      // As in any fit, some units fail by the last failure and some last until then.
      fc.pre(z > -12 && z < 5);
      const [mean, deviation, skewness, kurtosis] = [of.mean, of.standardDeviation, of.skewness, of.kurtosis]
        .map((property) => property(life));
      assert.ok(mean! >= 0 && deviation! >= 0 && of.mode(life) >= 0);
      assert.ok(!Number.isNaN(of.shannonEntropy(life)));
      if (skewness !== null) assert.ok(kurtosis! >= (1 + skewness ** 2) * (1 - 1e-6), "Pearson's inequality");
      for (const { time, hazard } of of.hazardShape(life).changePoints) assert.ok(Number.isFinite(time + hazard));
      for (const criterion of criterionSchema.options) burnInOptimumSchema.parse(burnInOptimum(life, criterion, SPEC));
      const { costRate, runToFailureCostRate } = replacementAge(life, { plannedCost: 1, failureCost: 10 });
      assert.ok(costRate <= runToFailureCostRate);
    });
    await fc.assert(property, { seed: 1, numRuns: 8 });
  });
}
