import assert from "node:assert/strict";
import reference from "../reference/fits.json" with { type: "json" };
import { analyseOne, fitOf } from "../support/analysis.ts";
import { assertClose } from "../support/assert_close.ts";

for (const { dataset, fits } of reference) {
  Deno.test(`every fit of ${dataset.id} reaches the best value known`, async () => {
    const found = await analyseOne({ ...dataset, models: fits.map(({ model }) => model) }, { intervals: "wald" });
    for (const want of fits) {
      const got = fitOf(found, want.model);
      const [use] = got.conditions;
      const regular = want.kind === "regular";
      assert.ok(
        got.logLikelihood >= want.logLikelihood - (regular ? 0.005 : 1.1),
        `${want.model}: ${got.logLikelihood}`,
      );
      if (!regular) continue;
      assert.equal(got.status, "regular", want.model);
      assertClose(got.logLikelihood, want.logLikelihood, 1e-5, want.model);
      const b10 = use.bLife["10"];
      const pairs = [
        [b10.estimate, want.b10],
        [use.bLife["50"].estimate, want.median],
        [use.mttf.estimate, want.mttf],
        [b10.lower, want.b10Wald?.[0]],
        [b10.upper, want.b10Wald?.[1]],
      ];
      for (const [actual, expected] of pairs) if (expected) assertClose(actual, expected, 2e-3, want.model);
    }
  });
}
