import { SIGNIFICANCE } from "../math/significance.ts";
import { counted, listed, percent, plain, pValue, significant, stressUnit, withUnit } from "../results/format.ts";
import type { FitResult } from "../results/fit.ts";
import type { DatasetResults } from "../results/results.ts";
import { DISAGREEMENT } from "./averaging.ts";

/** What the caveats are drawn from. */
export interface Findings {
  readonly results: Omit<DatasetResults, "caveats">;
  /** The least age observed, at the first use condition. */
  readonly watchedFrom: number;
  readonly roundedTimes: boolean;
  readonly unusedPriors: boolean;
}

type Check = (findings: Findings, chosen: FitResult) => string | false | null | undefined;

const FEW_FAILURES = 10;
const FAILURES_PER_PARAMETER = 5;

const assumedShape: Check = ({ results: { fits } }, { parameters, label }) => {
  const shaped = (fit: Pick<FitResult, "parameters">): boolean =>
    Object.entries(fit.parameters).some(([name, { method }]) => name !== "scale" && method !== "fixed");
  return !shaped({ parameters }) && !fits.some((fit) => fit.plausible && fit.status === "regular" && shaped(fit)) &&
    `The ${label} model assumes how the failure rate changes with age, and no other fit here checks that.`;
};

const lateEntry: Check = ({ watchedFrom, results: { unit } }) =>
  watchedFrom > 0 &&
  `Next to no unit was watched before ${
      withUnit(significant(watchedFrom, 2), unit ?? "time units")
    }. Earlier failures would ` +
    "have gone unseen, so every life and reliability here assumes that the model holds back to age 0.";

const fewFailures: Check = ({ results: { data: { failures } } }, { parameterCount }) => {
  if (failures < FEW_FAILURES) {
    return `Only ${counted(failures, "unit")} failed: too few to check the model, and the intervals are approximate.`;
  }
  return failures < FAILURES_PER_PARAMETER * parameterCount &&
    `${failures} failures are few for a model with ${parameterCount} parameters. Rely on the intervals, not the estimates.`;
};

const poorFit: Check = ({ results: { fits }, roundedTimes }, chosen) => {
  const pOf = (fit: FitResult): number => fit.goodnessOfFit?.andersonDarling?.p ?? NaN, p = pOf(chosen);
  if (!(p <= SIGNIFICANCE)) return false;
  const subject = fits.some((fit) => pOf(fit) > SIGNIFICANCE) ? "The recommended model" : "Even the best model";
  const ties = roundedTimes ? ", though tied times may be the cause" : "";
  return `${subject} fits the data badly (Anderson-Darling p-value ${pValue(p)})${ties}. ` +
    "Compare its curve with the data before using its numbers.";
};

const beyondData: Check = ({ results: { conditions: [{ evidence }] } }, { conditions: [use] }) => {
  const share = 1 - (evidence?.survival.survival.at(-1) ?? 0);
  if (!evidence || share >= 0.5) return false;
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
const atFirstUse = ({ conditions }: Findings["results"]): string =>
  conditions.length > 1 ? ` (${conditions[0].name})` : "";

const disagreement: Check = ({ results }) => {
  const { conditions: [use], unit } = results;
  const ranges = use.headlines.filter(({ disagree }) => disagree).map(({ label, lowest, highest }) => {
    const [low, high] = [lowest!, highest ?? lowest!].map((end) => significant(end, 2));
    return `${label} (${highest === null ? `${withUnit(low, unit)} or more` : withUnit(`${low} to ${high}`, unit)})`;
  });
  return ranges.length > 0 && `Models that fit about equally well disagree${atFirstUse(results)} on ${listed(ranges)}.`;
};

const narrowInterval: Check = ({ results }, chosen) => {
  const { fits, unit } = results;
  const lowerOf = (fit: FitResult): number => fit.conditions[0].bLife["10"].lower ?? Infinity;
  const [widest] = fits.filter(({ plausible }) => plausible).sort((a, b) => lowerOf(a) - lowerOf(b));
  return lowerOf(chosen) < Infinity && lowerOf(widest) * DISAGREEMENT < lowerOf(chosen) &&
    `The intervals take the recommended model as true. Under ${widest.label}, which the data also allow, ` +
      `B10${atFirstUse(results)} could be as low as ${withUnit(significant(lowerOf(widest), 2), unit)}.`;
};

/** A level at which nothing failed gives no evidence that the relation holds down to it. */
const farFromTest: Check = ({ results: { stress } }) => {
  const distances = (stress?.extrapolation ?? []).map((row) => {
    const failed = stress!.levels.filter(({ failures }) => failures > 0).map(({ levels }) =>
      Number(levels[row.stress])
    );
    const constant = failed.length > 0 && stress!.profiles.every(({ role }) => role !== "test");
    const seen = constant && !failed.some(Number.isNaN) ? [Math.min(...failed), Math.max(...failed)] : row.tested;
    return { ...row, seen };
  });
  const outside = distances.filter(({ seen, used }) => used[0] < seen[0] || used[1] > seen[1])
    .sort((a, b) => (a.spans ?? 1e9) - (b.spans ?? 1e9));
  const phrases = [...new Map(outside.map((row) => [row.stress, row])).values()].map(
    ({ stress: key, used, seen, tested, spans }) => {
      const unit = stressUnit(stress!.terms.find((term) => term.key === key));
      const range = ([low, high]: readonly number[]): string =>
        withUnit(low === high ? plain(low, 4) : `${plain(low, 4)} to ${plain(high, 4)}`, unit);
      const where = `${seen}` === `${tested}` ? "that was tested" : "at which units failed";
      return `${key} is ${range(used)}, ${spans && spans >= 1 ? "far " : ""}outside the ${range(seen)} ${where}`;
    },
  );
  return phrases.length > 0 &&
    `In use, ${
      phrases.join("; and ")
    }. The lives assume that the stress relation holds there, which this test cannot show.`;
};

const failedChecks: Check = ({ results: { stress } }) =>
  stress?.checks.filter(({ p }) => p !== null && p < SIGNIFICANCE).map(({ conclusion }) => conclusion).join(" ");

const pooledGroups: Check = ({ results: { groups } }) =>
  groups?.differ &&
  `The groups in "${groups.column}" differ, and the headline numbers pool them. See each group's own.`;

const modesDiffer: Check = ({ results: { modes, unit } }, { conditions: [{ bLife }] }) => {
  const outside = Object.entries(modes?.system?.bLife ?? {}).flatMap(([key, { estimate }]) =>
    estimate !== null && (estimate < (bLife[key].lower ?? 0) || estimate > (bLife[key].upper ?? Infinity))
      ? `B${key} is ${withUnit(significant(estimate, 2), unit)}`
      : []
  );
  return outside.length > 0 && `Fitted mode by mode, ${listed(outside)}, outside the interval given here.`;
};

const ownWarnings: Check = (_, { label, warnings }) => warnings.map((warning) => `${label}: ${warning}`).join(" ");

const CHECKS: readonly Check[] = [
  poorFit,
  failedChecks,
  pooledGroups,
  modesDiffer,
  lateEntry,
  assumedShape,
  fewFailures,
  farFromTest,
  beyondData,
  disagreement,
  narrowInterval,
  ownWarnings,
];

/** What a reviewer must know before relying on the headline numbers, gravest first. */
export function caveatsOf(findings: Findings): string[] {
  const { fits, recommended } = findings.results, chosen = fits.find(({ model }) => model === recommended);
  return [
    ...chosen ? CHECKS.map((check) => check(findings, chosen)) : [],
    findings.unusedPriors &&
    'The priors play no part in the headline numbers. They count only with "intervals: bayes", ' +
      "and only in a model that has the parameter and can be fitted.",
  ].filter((caveat): caveat is string => Boolean(caveat));
}
