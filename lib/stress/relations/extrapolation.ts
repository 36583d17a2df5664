import type { Extrapolation } from "../../results/stress.ts";
import type { StressDesign } from "../design.ts";
import { levelRange } from "../profiles/level_range.ts";
import { covariateOf } from "./relations.ts";

/** How far each use condition lies outside the test, for each stress, on the scale on which ln life is a line. */
export function extrapolation(design: StressDesign): Extrapolation[] {
  return design.use.flatMap(({ name, history }) =>
    design.coding.stresses.map((stress, i): Extrapolation => {
      const tested = design.tested[i];
      const used = levelRange(stress, history.values[i]);
      const [testLow, testHigh, useLow, useHigh] = [...tested, ...used].map((level) => covariateOf(stress, level));
      const spans = testHigh > testLow
        ? Math.max(0, testLow - useLow, useHigh - testHigh) / (testHigh - testLow)
        : null;
      return { condition: name, stress: stress.key, tested: [...tested], used, spans };
    })
  );
}
