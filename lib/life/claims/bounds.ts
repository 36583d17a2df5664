import { finalLogCumulativeHazard } from "../../distributions/properties/tails.ts";
import { boundWithoutFailures } from "../fit/no_failures.ts";
import { lifeUnder } from "../fit/stressed_kernel.ts";
import { finiteOrNull } from "../../math/plain_number.ts";
import { type Bound, intervalEnd, leastFavourable } from "../../requirements/rule.ts";
import type { RequirementResult } from "../results/decisions.ts";
import type { Method } from "../../results/quantity.ts";
import type { RankedEstimate, Selection } from "../selection/selection.ts";
import { watchedFrom } from "../watched_from.ts";
import { greatestAge, nonparametricBound, nonparametricEstimate, observedAt } from "./observed.ts";
import { modesCount, type Population, unfittedModes } from "./populations.ts";
import { ageOf, type Question, targetOf } from "./question.ts";
import { sideOf } from "../../requirements/goal.ts";

/** Why the models alone cannot carry a claim, so that the data's own bound is called for. */
export type Cause =
  | "no-model"
  | "fixed"
  | "rejected"
  | "mode-unfitted"
  | "few-failures"
  | "open"
  | "never-fails"
  | "contradicted";

export interface LifeBound extends Bound {
  readonly basis: NonNullable<RequirementResult["basis"]>;
  readonly model: string | null;
  readonly method: Method | null;
  readonly estimate: number | null;
  /** For a bound from the data alone. */
  readonly cause?: Cause;
}

/** Every bound that one claim about one population must hold under. */
export interface Bounds {
  readonly population: Population;
  readonly bounds: readonly LifeBound[];
  /** Whether every plausible model fails its test of fit. */
  readonly rejected: boolean;
  /** The greatest age observed, as age at the use condition; 0 if unknown. */
  readonly reach: number;
  /** The age below which next to no unit was watched, in the same terms. */
  readonly watchedFrom: number;
}

/** The likelihoods that a profile takes, to weigh a task. */
const PROFILE_COST = 300;

async function fitBound(selection: Selection, entry: RankedEstimate, question: Question): Promise<LifeBound> {
  const { fitter } = selection;
  const input = { ...await selection.inferenceInput(entry), question };
  const cost = PROFILE_COST * fitter.costOf(entry.candidate);
  const quantity = await fitter.context.call("modelBound", input, cost, `bounding ${entry.choice.id}`);
  const { estimate, method = null } = quantity;
  const value = intervalEnd(quantity, sideOf(question));
  return { value, basis: method ? "model" : "estimate", model: entry.choice.id, method, estimate };
}

/** With no failures, a stated shape gives the shortest life that would give none with the chance 1 - confidence. */
function knownShapeBounds({ ranked, stated, fitter: { prepared } }: Selection, question: Question): LifeBound[] {
  return ranked.filter(({ choice }) => stated || Object.keys(choice.fixed).length > 0).flatMap(
    ({ choice, candidate }) => {
      const phi = boundWithoutFailures(candidate, prepared, question.confidence);
      if (!phi) return [];
      const { link, back } = targetOf(question, candidate, phi);
      return {
        value: finiteOrNull(back(link(phi))),
        basis: "model",
        model: choice.id,
        method: "exact",
        estimate: null,
      };
    },
  );
}

async function modesBound({ selection: { fitter }, modes }: Population, question: Question): Promise<LifeBound> {
  const fits = await Promise.all(
    modes.map(({ selection }) => Promise.all(selection.bounding.map((entry) => selection.inferenceInput(entry)))),
  );
  const cost = 10 * PROFILE_COST * modes.length * fitter.costOf(modes[0].selection.bounding[0].candidate);
  const found = await fitter.context.call("modesBound", { modes: fits, question }, cost, "bounding the failure modes");
  return { ...found, basis: "modes", model: null, method: "profile" };
}

/**
 * Every bound that a claim must hold under: that of each plausible model, that of the failure modes in series where the
 * claim lies beyond the data, and the data's own wherever the models cannot be relied on.
 */
export async function boundsOn(population: Population, question: Question): Promise<Bounds> {
  const { selection } = population;
  const { stated, summary: { failures }, fitter: { prepared } } = selection;
  const side = sideOf(question);
  const { atUse, direct, converted } = observedAt(selection, question.use);
  const status = await selection.status();
  const fitted = await Promise.all(selection.bounding.map((entry) => fitBound(selection, entry, question)));
  const discarded = status === "rejected" && !stated;
  const models = failures === 0 && fitted.length === 0
    ? knownShapeBounds(selection, question)
    : fitted.filter(({ method }) => method !== "fixed" && !discarded);
  const least = leastFavourable(side, models);
  const beyond = (ageOf(question) ?? least?.value ?? Infinity) > greatestAge(direct);
  // Within the ages seen, the pooled data show what all modes do together.
  const byMode = beyond && modesCount(population);
  const unfitted = byMode && unfittedModes(population).length > 0;
  const bounds = models.filter(({ value }) => value !== null);
  if (byMode && !unfitted) bounds.push(await modesBound(population, question));

  const immortal = fitted.length > 0 &&
    selection.bounding.every(({ candidate, fit }) =>
      finalLogCumulativeHazard(lifeUnder(candidate, fit.phi, question.use, 0)) < Infinity
    );
  const causes: [Cause, boolean][] = [
    ["rejected", discarded || status === "rejected" && !beyond && side === "lower"],
    ["fixed", fitted.length > 0 && models.length === 0],
    ["no-model", status === "none" && (failures > 0 || models.length === 0)],
    ["mode-unfitted", unfitted],
    // One or two failure times give a Weibull an estimate, but a shape too wild to pass what no failure would.
    ["few-failures", !stated && failures > 0 && !prepared.showsShape],
    ["open", models.some(({ value }) => value === null)],
    ["never-fails", !least || immortal && !stated && beyond],
  ];
  const cause = causes.find(([, applies]) => applies)?.[0];
  const ceiling = Math.min(
    ...[...new Set([atUse, direct, converted])].map((data) => nonparametricEstimate(data, question)),
  );
  const observed = { model: null, estimate: finiteOrNull(ceiling) };
  const own = (why: Cause): LifeBound => (
    { ...observed, value: nonparametricBound(direct, question), basis: "nonparametric", method: "exact", cause: why }
  );
  if (cause) bounds.push(own(cause));
  if (side === "lower" && ceiling < (leastFavourable(side, bounds)?.value ?? question.target ?? 0)) {
    bounds.push({ ...observed, value: ceiling, basis: "nonparametric-estimate", method: null, cause: "contradicted" });
    // Models that the data contradict here are no basis for a bound here, unless the spec insists.
    const instead = stated ? null : own("contradicted");
    if (instead?.value) bounds.push(instead);
  }
  return {
    population,
    bounds,
    rejected: status === "rejected",
    reach: greatestAge(converted),
    watchedFrom: converted ? watchedFrom(converted) : 0,
  };
}
