import type { RequirementResult } from "../results/decisions.ts";
import { counted, listed, plain, significant, withUnit } from "../../results/format.ts";
import type { DatasetResults } from "../results/dataset.ts";
import type { Reservation } from "../../results/verdict.ts";
import type { Bounds } from "../claims/bounds.ts";
import { ageOf, type Question } from "../claims/question.ts";
import { hasFreeShape, type RankedFit, type Selection } from "../selection/selection.ts";
import { FEW_FAILURES } from "../few_failures.ts";
import { extrapolationText } from "./extrapolation.ts";
import { labelOf } from "./fit_result.ts";

/** Those of the texts that apply, in order. */
export function reservationsAmong(texts: Readonly<Record<string, string | false | null | undefined>>): Reservation[] {
  return Object.entries(texts).flatMap(([code, text]) => text ? { code, text } : []);
}

export function fewFailuresText(failures: number): string {
  return `Only ${counted(failures, "unit")} failed: too few to check the model, and the intervals are approximate.`;
}

export function lateEntryText(watchedFrom: number, unit: string | null): string | false {
  return watchedFrom > 0 &&
    `Next to no unit was watched before ${
        withUnit(significant(watchedFrom, 2), unit ?? "time units")
      }. Earlier failures ` +
      "would have gone unseen, so every life and reliability here assumes that the model holds back to age 0.";
}

function assumptionText(ranked: readonly RankedFit[]): string {
  const models = `the ${listed(ranked.map(labelOf))} model${ranked.length > 1 ? "s" : ""}`;
  const constant = ranked.every(({ choice: { family, fixed } }) =>
    family === "exponential" || family === "weibull" && fixed.shape === 1
  );
  return `This assumes ${constant ? "a constant failure rate" : models}, as the spec states.`;
}

/** What stands against any claim that rests on these fits of a population. */
export function modelReservations(
  selection: Selection,
  rejected: boolean,
  fits: readonly RankedFit[] = selection.bounding,
): Reservation[] {
  const { stated, ranked, summary: { failures } } = selection;
  const freeShape = fits.some(({ candidate }) => hasFreeShape(candidate));
  return reservationsAmong({
    "poor-fit": rejected && `${stated ? "The model" : "Every plausible model"} fits the data badly.`,
    "assumed-model": stated ? assumptionText(ranked) : fits.length > 0 && !freeShape && assumptionText(fits),
    "few-failures": failures < FEW_FAILURES && freeShape &&
      fewFailuresText(failures),
  });
}

/** What stands against one verdict, beside the cautions of its dataset. */
export function claimReservations(
  { population: { selection }, bounds, rejected, reach, watchedFrom }: Bounds,
  question: Question,
  basis: RequirementResult["basis"],
  unit: string | null,
): Reservation[] {
  const fits = selection.ranked.filter(({ choice }) => bounds.some(({ model }) => model === choice.id));
  const general = modelReservations(selection, rejected, fits);
  if (!basis || basis === "nonparametric" || basis === "nonparametric-estimate") {
    return general.filter(({ code }) => code === "poor-fit");
  }
  const { metric, at, target } = question;
  const age = ageOf(question) ?? 0;
  const share = metric === "bLife" ? at! / 100 : metric === "reliability" ? 1 - target! : 1;
  const { units } = selection.summary;
  return [
    ...general,
    ...reservationsAmong({
      "late-entry": lateEntryText(watchedFrom, unit),
      "beyond-data": reach > 0 && age > reach &&
        `This rests on the model's form: the data end at ${withUnit(significant(reach), unit)}, and it is asked of ` +
          `${plain(age / reach, age > 1.5 * reach ? 2 : 4)} times that age.`,
      "beyond-sample": age <= reach && share * units < 1 &&
        `This rests on the model's form: ${counted(units, "unit")} cannot show what happens to one in ${
          plain(1 / share, 2)
        }.`,
    }),
  ];
}

/** The cautions of a dataset that are about its headline numbers, or that a claim states for its own population. */
const NOT_CARRIED: ReadonlySet<string> = new Set([
  "poor-fit",
  "few-failures",
  "assumed-shape",
  "beyond-data",
  "models-disagree",
  "nonparametric-curve",
]);

/** The cautions of a dataset that bear on a claim at one of its use conditions. */
export function claimCautions(results: DatasetResults, condition: string): Reservation[] {
  return (results.cautions ?? []).filter(({ code }) => !NOT_CARRIED.has(code)).flatMap((caution) =>
    caution.code === "stress-extrapolation"
      ? reservationsAmong({ [caution.code]: extrapolationText(results, condition) })
      : caution
  );
}

/** A dataset's results, with its cautions added to the reservations of each claim. */
export function withReservations(results: DatasetResults, general: readonly Reservation[]): DatasetResults {
  const at = (condition: string): Reservation[] => [...general, ...claimCautions(results, condition)];
  return {
    ...results,
    requirements: results.requirements.map((result) => {
      const pooled = result.group === null && result.boundGroup === undefined;
      const carried = claimCautions(results, result.condition)
        .filter(({ code }) => code !== "late-entry" && (pooled || code !== "groups-differ"));
      return { ...result, reservations: [...result.reservations!, ...carried] };
    }),
    burnIn: results.burnIn.map((advice) => ({ ...advice, reservations: at(advice.condition) })),
    maintenance: results.maintenance.map((plan) => ({ ...plan, reservations: at(plan.condition) })),
  };
}
