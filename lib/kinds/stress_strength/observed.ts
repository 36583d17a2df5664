import { greatestAge, observedCurve } from "../../life/claims/observed.ts";
import { binomialCdf } from "../../math/binomial.ts";
import type { Observations } from "../../nonparametric/observations.ts";
import { linkOfProbability, probabilityOfLink } from "./interference.ts";
import { ROLES, type SideRole } from "./schemas.ts";
import type { PairLinks } from "./tasks.ts";
import { survivalOf, type Variable } from "./variable.ts";

/** What a side's values show, whatever its model. */
export interface Evidence {
  /** At the use condition. Empty for a stated side. */
  readonly samples: readonly Observations[];
  /** Where every model says that the remaining units never fail, the greatest value observed; else Infinity. */
  readonly knownUpTo: number;
}

export const NO_EVIDENCE: Evidence = { samples: [], knownUpTo: Infinity };

/**
 * The least chance of failure that Kaplan-Meier or Turnbull allows, for the side that has this `role` against a model of
 * the other. A censored strength is taken as high as it may be, and a censored stress as low.
 */
function observedChance(role: SideRole, data: Observations, other: Variable, k: number, n: number): number {
  const curve = observedCurve(data);
  if (!curve) return 0;
  const time = Array.from(curve.time);
  const survival = [1, ...curve.survival];
  const systemFails = (holding: number): number => binomialCdf(k - 1, n, holding);
  if (role === "strength") {
    const failed = survival.map(systemFails);
    return time.reduce((sum, value, i) => sum + (failed[i + 1] - failed[i]) * survivalOf(other, value), 0);
  }
  return [..."from" in curve ? curve.from : time, greatestAge(data)].reduce(
    (sum, value, i) => sum + (survival[i] - (survival[i + 1] ?? 0)) * systemFails(survivalOf(other, value)),
    0,
  );
}

/**
 * A pair's limits, raised where the data outrank its models. An upper limit below the chance observed keeps its distance
 * from the estimate, but is measured from that chance. A stress above all that is known of the strength is a failure.
 */
export function raisedByData(
  links: PairLinks,
  sides: readonly { readonly variable: Variable; readonly evidence: Evidence }[],
  k: number,
  n: number,
): PairLinks {
  const observed = linkOfProbability(Math.max(
    0,
    ...ROLES.flatMap((role, i) =>
      sides[i].evidence.samples.map((data) => observedChance(role, data, sides[1 - i].variable, k, n))
    ),
  ));
  const unknown = survivalOf(sides[0].variable, sides[1].evidence.knownUpTo);
  const limits = links.limits.map(({ lower, upper }) => {
    const raised = upper < observed ? observed + upper - links.estimate : upper;
    return { lower, upper: unknown > 0 ? linkOfProbability(probabilityOfLink(raised) + unknown) : raised };
  });
  return { ...links, limits };
}
