import type { RequirementResult } from "../results/decisions.ts";
import { counted, listed, plain, significant, withUnit } from "../../results/format.ts";
import type { DatasetResults } from "../results/dataset.ts";
import type { Reservation } from "../../results/verdict.ts";
import { labelOf } from "../selection/fit_result.ts";
import type { Bounds } from "../claims/bounds.ts";
import { ageOf, type Question } from "../claims/question.ts";
import { hasFreeShape, type Selection } from "../selection/selection.ts";

/** With fewer failures than this, a test of fit has next to no power. */
export const FEW_FAILURES = 10;

/** Those of the texts that apply, in order. */
export function reservationsAmong(texts: Readonly<Record<string, string | false | null | undefined>>): Reservation[] {
  return Object.entries(texts).flatMap(([code, text]) => text ? { code, text } : []);
}

export function fewFailuresText(failures: number): string {
  return `Only ${counted(failures, "unit")} failed: too few to check the model, and the intervals are approximate.`;
}

function assumptionText({ ranked }: Selection): string {
  const models = `the ${listed(ranked.map(labelOf))} model${ranked.length > 1 ? "s" : ""}`;
  const constant = ranked.every(({ choice: { family, fixed } }) =>
    family === "exponential" || family === "weibull" && fixed.shape === 1
  );
  return `This assumes ${constant ? "a constant failure rate" : models}, as the spec states.`;
}

/** What stands against any claim that rests on a population's fits. */
export function modelReservations(selection: Selection, rejected: boolean): Reservation[] {
  const { stated, bounding, summary: { failures } } = selection;
  return reservationsAmong({
    "poor-fit": rejected && `${stated ? "The model" : "Every plausible model"} fits the data badly.`,
    "assumed-model": stated && assumptionText(selection),
    "few-failures": failures < FEW_FAILURES && bounding.some(({ candidate }) => hasFreeShape(candidate)) &&
      fewFailuresText(failures),
  });
}

/** What stands against one verdict, beside the cautions of its dataset. */
export function claimReservations(
  { population: { selection }, rejected, reach }: Bounds,
  question: Question,
  basis: RequirementResult["basis"],
  unit: string | null,
): Reservation[] {
  const general = modelReservations(selection, rejected);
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

/** A dataset's results, with its cautions added to the reservations of each claim. */
export function withReservations(results: DatasetResults, general: readonly Reservation[]): DatasetResults {
  const carried = (results.cautions ?? []).filter(({ code }) => !NOT_CARRIED.has(code));
  const ofGroups = carried.filter(({ code }) => code !== "groups-differ");
  return {
    ...results,
    requirements: results.requirements.map((result) => {
      const pooled = result.group === null && result.boundGroup === undefined;
      return { ...result, reservations: [...result.reservations!, ...pooled ? carried : ofGroups] };
    }),
    burnIn: results.burnIn.map((advice) => ({ ...advice, reservations: [...general, ...carried] })),
    maintenance: results.maintenance.map((plan) => ({ ...plan, reservations: [...general, ...carried] })),
  };
}
