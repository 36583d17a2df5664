import { isSignificant } from "../../math/significance.ts";
import type { Test } from "../../results/quantity.ts";
import type { Assumption, Obstacle, StressCheck } from "../stress/checks.ts";

const NAMES: Readonly<Record<Assumption, string>> = {
  shape: "One shape at every level",
  relation: "The relation fits",
};

const OBSTACLES: Readonly<Record<Obstacle, string>> = {
  "stress-varies": "It cannot be checked, as the stress changed during the test. See the residuals.",
  "too-few-failures": "It cannot be checked: too few units failed, at too few levels.",
  "needs-a-level": "It cannot be checked: that needs failures at one more level.",
};

const MECHANISM = "The failure mechanism may change with stress, which would void the prediction for use.";
const PREDICTION = "so life at use may be far from its prediction.";

const CONCLUSIONS = {
  shape: {
    levels: {
      held: "The levels are consistent with one shape.",
      failed: `The shape differs between test levels. ${MECHANISM}`,
    },
    trend: {
      held: "The shape shows no trend with stress.",
      failed: `The shape changes with stress. ${MECHANISM}`,
    },
  },
  relation: {
    levels: {
      held: "The levels are consistent with the relation.",
      failed: `The test levels do not follow the stress relation, ${PREDICTION}`,
    },
    trend: {
      held: "The lives show no curvature about the relation.",
      failed: `The lives curve away from the stress relation, ${PREDICTION}`,
    },
  },
} as const;

function stressCheckResult(assumption: Assumption, check: StressCheck, label: string): Test {
  const name = `${NAMES[assumption]} (${label})`;
  if (typeof check === "string") {
    return { name, statistic: null, degreesOfFreedom: null, p: null, conclusion: OBSTACLES[check] };
  }
  const { against, ...numbers } = check;
  return { name, ...numbers, conclusion: CONCLUSIONS[assumption][against][isSignificant(check.p) ? "failed" : "held"] };
}

/** `label` names the family in which the checks were made. */
export function stressCheckResults({ shape, relation }: Record<Assumption, StressCheck>, label: string): Test[] {
  return [stressCheckResult("shape", shape, label), stressCheckResult("relation", relation, label)];
}
