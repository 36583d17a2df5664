import { Distribution } from "../../distributions/distribution.ts";
import type { Nesting } from "../../distributions/model.ts";
import type { Domain } from "../../distributions/parameter.ts";
import type { Fit } from "../../fit/fit.ts";
import type { Objective } from "./objective.ts";
import type { LocalMaximum } from "../../fit/search/local_maximum.ts";

/** A nested model that fits exactly as well. */
export interface EquivalentFit {
  readonly nesting: Nesting;
  readonly label: string;
  readonly fit: Fit;
}

const ENDS: Readonly<Record<Domain, readonly [down: string, up: string]>> = {
  positive: ["goes to 0", "grows without end"],
  negative: ["goes to 0", "falls without end"],
  fraction: ["goes to 0", "goes to 1"],
  real: ["falls without end", "grows without end"],
};

/** A move of this size along one coordinate that costs next to nothing shows that it has run off. */
const STRIDE = 3;

/** The parameters that have run to an end of their range, in words. */
function runaways(objective: Objective, { u, logLikelihood }: LocalMaximum): string[] {
  const { coordinates, lower, upper, candidate: { model } } = objective;
  return coordinates.slots.flatMap((slot, j) => {
    if (slot >= model.parameters.length) return [];
    const costs = (step: number): boolean =>
      objective.valueAt(u.map((value, i) => i === j ? value + step : value)) + logLikelihood > 1e-3;
    const middle = (coordinates.starts[j][0] + coordinates.starts[j][1]) / 2;
    const outward = u[j] > middle ? 1 : -1;
    if (u[j] > lower[j] && u[j] < upper[j] && costs(outward * STRIDE)) return [];
    const before = coordinates.transform(u)[slot];
    const after = coordinates.transform(u.map((value, i) => i === j ? value + outward : value))[slot];
    const { name, domain } = model.parameters[slot];
    return [`${name} ${ENDS[domain][after > before ? 1 : 0]}`];
  });
}

/** Whether units that reach the last failure are all gone a moment later. */
function endsInWall({ candidate, coordinates }: Objective, { u }: LocalMaximum): boolean {
  const life = new Distribution(candidate.model.kernel(0), coordinates.transform(u));
  const { last, spread } = coordinates.origin.dataScale;
  return Math.exp(life.at(last + spread / 10).z) > 50;
}

/** Names the edge of the family at which a limit lies. */
export function describeEdge(
  objective: Objective,
  maximum: LocalMaximum,
  equivalent: EquivalentFit | undefined,
): string {
  if (equivalent) {
    const further = equivalent.fit.status === "limit" ? ", which is itself at a limit" : "";
    return equivalent.nesting.kind === "interior"
      ? `No sound maximum improves on its special case, the ${equivalent.label} model${further}.`
      : `It turns into the ${equivalent.label} model${further}.`;
  }
  const running = runaways(objective, maximum);
  const how = running.length > 0 ? ` as ${running.join(" and ")}` : "";
  const wall = endsInWall(objective, maximum);
  if (maximum.cut && !wall) return `The likelihood is still rising${how}, where the range searched ends.`;
  if (wall) return `It ends in a wall at the last failure${how}: no unit could outlive the sample.`;
  return how ? `The likelihood levels off${how}.` : "The likelihood levels off along a ridge with no single summit.";
}
