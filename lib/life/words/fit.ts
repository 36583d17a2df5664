import type { Domain } from "../../distributions/parameter.ts";
import type { Candidate } from "../fit/candidate.ts";

/** Why no model at all can be fitted. */
export const OBSTACLES = {
  "no-failures": "No unit failed, so the data give only a lower bound on life, for an assumed shape.",
  "no-coefficient": "The failures do not span enough stress levels to show how stress shortens life. " +
    "Give the stress a known `coefficient`, or test until units fail at more levels.",
};

export const RULES_OUT_ROWS = "The fit to a reduced sample rules out some of the rows.";
export const RESTS_ON_PRIORS = "The likelihood alone has no maximum, so the estimate rests on the priors.";

/** Why an estimate is not a finite number. */
export const NOT_FINITE = {
  parameter: "It is beyond the range of numbers.",
  quantile: "Infinite: this model says that so many units never fail.",
  mean: "Infinite: under this model some units last too long for a mean to exist.",
  hazard: "Too large to write.",
};

export function stoppedBy(error: unknown): string {
  return `Its computation stopped: ${error instanceof Error ? error.message : error}`;
}

export function tooFewForParameters(times: number, parameters: number): string {
  const subject = times === 1 ? "One distinct failure time" : `${times} distinct failure times`;
  return `${subject} cannot identify ${parameters} parameters.`;
}

export function tooFewForShape({ model, family }: Candidate): string {
  const shape = model.parameters.find(({ name }) => name === "shape" || name === "sigma")?.name;
  const advice = shape ? ` Fix it at a known value, as in { model: ${family}, fixed: { ${shape}: 2 } }.` : "";
  return `No estimate exists: so few failure times cannot show the spread of life.${advice}`;
}

/** A parameter that has run to an end of its range. */
export interface Runaway {
  readonly name: string;
  readonly domain: Domain;
  readonly rises: boolean;
}

export type Edge =
  | { readonly code: "unwatched" }
  | { readonly code: "special-case" | "nested"; readonly label: string; readonly atLimit: boolean }
  | { readonly code: "wall" | "box" | "level"; readonly runaways: readonly Runaway[] };

const ENDS: Readonly<Record<Domain, readonly [down: string, up: string]>> = {
  positive: ["goes to 0", "grows without end"],
  negative: ["goes to 0", "falls without end"],
  fraction: ["goes to 0", "goes to 1"],
  real: ["falls without end", "grows without end"],
};

export function limitReason(edge: Edge): string {
  if (edge.code === "unwatched") {
    return "It piles its failures at ages before any unit was watched, where the data say nothing.";
  }
  if ("label" in edge) {
    const model = `the ${edge.label} model${edge.atLimit ? ", which is itself at a limit" : ""}.`;
    return edge.code === "nested"
      ? `It turns into ${model}`
      : `No sound maximum improves on its special case, ${model}`;
  }
  const running = edge.runaways.map(({ name, domain, rises }) => `${name} ${ENDS[domain][Number(rises)]}`);
  const how = running.length > 0 ? ` as ${running.join(" and ")}` : "";
  if (edge.code === "box") return `The likelihood is still rising${how}, where the range searched ends.`;
  if (edge.code === "wall") return `It ends in a wall at the last failure${how}: no unit could outlive the sample.`;
  return `The likelihood levels off${how || " along a ridge with no single summit"}.`;
}

/** `significant` is null where the test has no p-value. */
export function nestedConclusion(outer: string, significant: boolean | null, atLimit: boolean): string {
  if (significant === null) {
    return "No p-value: some parameters lose their meaning in the simpler model. Compare by AICc.";
  }
  const caveat = atLimit ? " It lies at a limit, so the p-value is only a guide." : "";
  return `${outer} fits ${significant ? "significantly better" : "no better than chance would make it"}.${caveat}`;
}
