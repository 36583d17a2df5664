import { isSignificant } from "../../math/significance.ts";
import { listed, percent, pValue, significant, withUnit } from "../../results/format.ts";
import { type FitResult, goodnessP } from "../results/fit.ts";
import { spanningInterval } from "../../requirements/span.ts";
import type { DatasetResults } from "../results/dataset.ts";
import type { Reservation } from "../../results/verdict.ts";
import { extrapolationText } from "./extrapolation.ts";
import { fewFailuresText, lateEntryText, reservationsAmong } from "./reservations.ts";
import { FEW_FAILURES } from "../few_failures.ts";

/** What the cautions are drawn from. */
export interface Circumstances {
  readonly results: DatasetResults;
  /** The least age observed, at the first use condition. */
  readonly watchedFrom: number;
  /** Whether every plausible model fails its test of fit. */
  readonly rejected: boolean;
  readonly roundedTimes: boolean;
  readonly unusedPriors: boolean;
  /** The failure modes that have no relation to stress of their own. */
  readonly unfittedModes: readonly string[];
}

type Check = (circumstances: Circumstances, chosen: FitResult) => string | false | null | undefined;

/** With fewer failures than this for each parameter, the estimates follow single units. */
const FAILURES_PER_PARAMETER = 5;

const assumedShape: Check = ({ results: { fits } }, { parameters, label }) => {
  const shaped = (fit: Pick<FitResult, "parameters">): boolean =>
    Object.entries(fit.parameters).some(([name, { method }]) => name !== "scale" && method !== "fixed");
  return !shaped({ parameters }) && !fits.some((fit) => fit.plausible && fit.status === "regular" && shaped(fit)) &&
    `The ${label} model assumes how the failure rate changes with age, and no other fit here checks that.`;
};

const lateEntry: Check = ({ watchedFrom, results: { unit } }) => lateEntryText(watchedFrom, unit);

const fewFailures: Check = ({ results: { data: { failures } } }, { parameterCount }) => {
  if (failures < FEW_FAILURES) return fewFailuresText(failures);
  return failures < FAILURES_PER_PARAMETER * parameterCount &&
    `${failures} failures are few for a model with ${parameterCount} parameters. Rely on the intervals, not the estimates.`;
};

const poorFit: Check = ({ results: { fits }, rejected, roundedTimes }, chosen) => {
  const p = goodnessP(chosen.goodnessOfFit);
  if (!rejected && !isSignificant(p)) return false;
  const subject = rejected && fits.length > 1 ? "Every plausible model" : `The ${chosen.label} model`;
  const ties = roundedTimes ? ", even allowing for tied times" : "";
  return `${subject} fits the data badly${isSignificant(p) ? ` (p-value ${pValue(p!)})` : ""}${ties}. ` +
    "Compare the curves with the data before using these numbers.";
};

/** Once this share has failed the data hold the median, and the lives need no caution for lying beyond them. */
const ENOUGH_FAILED = 0.5;

const beyondData: Check = ({ results: { conditions: [{ evidence }] } }, { conditions: [use] }) => {
  const share = 1 - (evidence?.survival.survival.at(-1) ?? 0);
  if (!evidence || share >= ENOUGH_FAILED) return false;
  const beyond = Object.entries(use.bLife).filter(([, { estimate }]) =>
    !(estimate! <= evidence.survival.end) || !estimate
  )
    .map(([key]) => Number(key)).sort((a, b) => a - b).map((key) => `B${key}`);
  return `By the greatest age observed, an estimated ${
    percent(share)
  } of units have failed. Beyond it, the model's form alone gives ` +
    `${listed([...beyond, "MTTF"])}.`;
};

/** The checks of lives read the first use condition; the tables have the others. */
const atFirstUse = ({ conditions }: DatasetResults): string => conditions.length > 1 ? ` (${conditions[0].name})` : "";

const disagreement: Check = ({ results }) => {
  const { conditions: [use], unit } = results;
  const ranges = use.headlines.filter(({ disagree }) => disagree).map(({ label, lowest, highest }) => {
    const [low, high] = [lowest!, highest ?? lowest!].map((end) => significant(end, 2));
    return `${label} (${highest === null ? `${withUnit(low, unit)} or more` : withUnit(`${low} to ${high}`, unit)})`;
  });
  return ranges.length > 0 && `Models that fit about equally well disagree${atFirstUse(results)} on ${listed(ranges)}.`;
};

const failedChecks: Check = ({ results: { stress } }) =>
  stress?.checks.filter(({ p }) => isSignificant(p)).map(({ conclusion }) => conclusion).join(" ");

const pooledGroups: Check = ({ results: { groups } }) =>
  groups?.differ &&
  `The groups in "${groups.column}" differ, and the headline numbers pool them. See each group's own.`;

const modesDiffer: Check = ({ results: { modes, unit, fits } }) => {
  const pooled = fits.filter(({ plausible }) => plausible);
  const outside = Object.entries(modes?.system?.bLife ?? {}).flatMap(([key, { estimate }]) => {
    const { lower, upper } = spanningInterval(
      pooled.map(({ model, conditions }) => ({ model, quantity: conditions[0].bLife[key] })),
    );
    return estimate !== null && (estimate < (lower ?? 0) || estimate > (upper ?? Infinity))
      ? `B${key} is ${withUnit(significant(estimate, 2), unit)}`
      : [];
  });
  return outside.length > 0 &&
    `Fitted mode by mode, ${listed(outside)}, outside what the models of all failures allow.`;
};

const ownWarnings: Check = (_, { label, warnings }) => warnings.map((warning) => `${label}: ${warning}`).join(" ");

const modeUnfitted: Check = ({ unfittedModes }) =>
  unfittedModes.length > 0 &&
  `Failures by ${
      listed(unfittedModes.map((name) => `"${name}"`))
    } show no relation to stress of their own. If stress ` +
    "hastens them less than the rest, they rule in use, and life is far shorter than the estimates here.";

/** The second check is that of the relation. It does not apply if the spec states all the coefficients. */
const relationUnchecked: Check = ({ results: { stress } }, { coefficients }) =>
  stress?.checks[1].p === null && Object.values(coefficients).some(({ method }) => method !== "fixed") &&
  `The form of the stress relation is assumed. ${stress.checks[1].conclusion}`;

/** By code, gravest first. */
const CHECKS: Readonly<Record<string, Check>> = {
  "mode-unfitted": modeUnfitted,
  "poor-fit": poorFit,
  "failed-check": failedChecks,
  "groups-differ": pooledGroups,
  "modes-differ": modesDiffer,
  "late-entry": lateEntry,
  "assumed-shape": assumedShape,
  "few-failures": fewFailures,
  "stress-extrapolation": ({ results }) => extrapolationText(results),
  "relation-unchecked": relationUnchecked,
  "beyond-data": beyondData,
  "models-disagree": disagreement,
  "fit-warning": ownWarnings,
};

/** What a reviewer must know before relying on the headline numbers, gravest first. */
export function cautionsOf(circumstances: Circumstances): Reservation[] {
  const { results: { fits, recommended }, unusedPriors } = circumstances;
  const chosen = fits.find(({ model }) => model === recommended);
  // A test with no failures has no fit, but is as far from use.
  const found = chosen
    ? Object.fromEntries(Object.entries(CHECKS).map(([code, check]) => [code, check(circumstances, chosen)]))
    : { "stress-extrapolation": extrapolationText(circumstances.results) };
  return reservationsAmong({
    ...found,
    "unused-priors": unusedPriors &&
      'The priors play no part in the headline numbers. They count only with "intervals: bayes", ' +
        "and only in a model that has the parameter and can be fitted.",
  });
}
