import { judgeRequirement, requirementTarget, type Testimony } from "../decisions/requirement.ts";
import { successRunBound } from "../decisions/success_run.ts";
import type { Basis } from "../fit/basis.ts";
import { boundWithoutFailures } from "../fit/no_failures.ts";
import type { RequirementResult } from "../results/decisions.ts";
import type { RequirementSpec } from "../spec/decision_schema.ts";
import type { History } from "../stress/design.ts";
import type { Plan } from "./check_dataset.ts";
import type { Contest } from "./contest.ts";
import type { Fitter } from "./fitter.ts";

/**
 * With no failures, each model of known shape gives a bound, the least favourable first. The exponential's shape is an
 * assumption that a list of other models does not make, so it counts only if every model's shape is known.
 */
function withoutFailures({ ranked }: Contest, basis: Basis, requirement: RequirementSpec, use: History): Testimony[] {
  const side = requirement.hazardAt === undefined ? "lower" : "upper";
  const bounds = ranked.flatMap(({ choice, candidate }) => {
    const phi = boundWithoutFailures(candidate, basis, requirement.confidence);
    if (!phi) return [];
    const target = requirementTarget(candidate, phi, use, requirement);
    return { model: choice.id, stated: Object.keys(choice.fixed).length > 0, bound: target.back(target.link(phi)) };
  });
  return bounds.filter(({ stated, bound }) => Number.isFinite(bound) && (stated || bounds.length === ranked.length))
    .sort((a, b) => (side === "lower" ? 1 : -1) * (a.bound - b.bound))
    .map(({ model, bound }) => ({
      model,
      quantity: { estimate: null, lower: null, upper: null, [side]: bound, method: "exact" },
    }));
}

function withoutModel({ all, basis }: Fitter, requirement: RequirementSpec): Testimony[] {
  const plain = basis.terms.length === 0 && all[0].entries.x.length === 0;
  const lower = plain ? successRunBound(all[0].suspensions, requirement) : null;
  return lower === null ? [] : [{ model: null, quantity: { estimate: null, lower, upper: null, method: "exact" } }];
}

export function requirementVerdicts({ brief }: Plan, contest: Contest, fitter: Fitter): RequirementResult[] {
  return brief.requirements.map(({ requirement, condition }, i) => {
    const use = contest.conditions[condition],
      judged = (by: Testimony[]): RequirementResult => judgeRequirement(requirement, use, by, brief.unit);
    if (fitter.basis.distinctFailures > 0) {
      return judged(
        contest.plausible.map(({ choice, description }) => ({
          model: choice.id,
          quantity: description.requirements[i],
        })),
      );
    }
    const assumed = withoutFailures(contest, fitter.basis, requirement, use.history);
    return judged(assumed.length > 0 ? assumed : withoutModel(fitter, requirement));
  });
}
