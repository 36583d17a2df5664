import { PARSIMONY_MARGIN } from "../../fit/ranking.ts";
import { fixed, listed, percent, plain, significant, withUnit } from "../../results/format.ts";
import { LIKELIHOOD_TOLERANCE } from "../reproduction/agreement.ts";
import type { Statistic } from "../reproduction/statistics.ts";
import type { Reproduction } from "../results/comparisons.ts";
import type { DatasetResults } from "../results/dataset.ts";
import { type Findings, showsBathtub } from "../results/findings.ts";

type ComparedFit = Omit<Reproduction, "sentence">;
type PrintedFigure = Reproduction["rows"][number];

const KNOWN_P = "Its p-value, as if the parameters were known";

/** In the order of a published fit's rows. */
export const STATISTIC_LABELS: Readonly<Record<Statistic, string>> = {
  logLikelihood: "Log-likelihood",
  aic: "AIC",
  bic: "BIC",
  mttf: "MTTF",
  ks: "Kolmogorov-Smirnov distance",
  ksP: KNOWN_P,
  andersonDarling: "Anderson-Darling A",
  andersonDarlingP: KNOWN_P,
  cramerVonMises: "Cramér-von Mises W",
  cramerVonMisesP: KNOWN_P,
  burnInTime: "Burn-in time",
  meanResidualLife: "Mean residual life after it",
  barlowProschanP: "Barlow-Proschan p-value",
};

/** As a sentence or a narrow column names them. */
export const STATISTIC_NAMES: Readonly<Record<Statistic, string>> = {
  logLikelihood: "log-likelihood",
  aic: "AIC",
  bic: "BIC",
  mttf: "MTTF",
  ks: "K-S",
  ksP: "p of K-S",
  andersonDarling: "A",
  andersonDarlingP: "p of A",
  cramerVonMises: "W",
  cramerVonMisesP: "p of W",
  burnInTime: "burn-in time",
  meanResidualLife: "mean residual life",
  barlowProschanP: "Barlow-Proschan p",
};

/** A sentence names a distance, and leaves its p-value to the table. */
const DISTANCE_P_VALUES: ReadonlySet<Statistic | undefined> = new Set(["ksP", "andersonDarlingP", "cramerVonMisesP"]);

const UNUSABLE = {
  "out-of-range": "A printed parameter is outside the model's range, so nothing can be recomputed.",
  "other-model": "The printed parameters do not translate into this model's, so nothing can be recomputed.",
};

/** A recomputed figure over this many times the others of its row says only that the parameters are far off. */
const OFF_SCALE = 100;

/** A statistic to the digits that a comparison needs. */
export function statisticText(value: number, key?: Statistic): string {
  if (key === "logLikelihood" || key === "aic" || key === "bic") return fixed(value, 2);
  if (key?.endsWith("P")) return value < 0.001 ? "<0.001" : fixed(value, 3);
  return significant(value, Math.abs(value) < 100 ? 3 : Math.abs(value) < 1000 ? 4 : 5);
}

/** The same for what the printed parameters give, with a bound in place of a figure that is off the scale. */
export function recomputedText(value: number, { key, printed, best }: Omit<PrintedFigure, "label">): string {
  const usual = Math.max(Math.abs(printed ?? 0), Math.abs(best ?? 0));
  const bound = 10 ** Math.floor(Math.log10(OFF_SCALE * Math.max(usual, 10)));
  if (usual === 0 || Math.abs(value) <= bound) return statisticText(value, key);
  return value < 0 ? `below ${fixed(-bound)}` : `over ${fixed(bound)}`;
}

/** Whether a printed figure follows from the printed parameters or from our fit; undefined if neither can be had. */
function isReproduced({ recomputedAgrees, bestAgrees }: PrintedFigure): boolean | undefined {
  return recomputedAgrees || (bestAgrees ?? recomputedAgrees);
}

function rowOf({ rows }: ComparedFit, key: Statistic): PrintedFigure | undefined {
  return rows.find((row) => row.key === key);
}

function namesOf(rows: readonly PrintedFigure[]): string[] {
  return rows.map(({ key, label }) => key ? STATISTIC_NAMES[key] : label);
}

function likelihoodSentence({ rows: [row] }: ComparedFit, implied: number | undefined): string {
  const { recomputed, best } = row;
  if (best === null) return "We find no estimate for this model.";
  const ours = fixed(best, 2);
  if (implied !== undefined && implied > best + LIKELIHOOD_TOLERANCE) {
    return `The source's log-likelihood${row.printed === null ? ", by its AIC," : ""} is ${fixed(implied, 2)}, ` +
      `above that of the best sound fit that we find, ${ours}.`;
  }
  if (recomputed === null) return `Our fit has a log-likelihood of ${ours}.`;
  return Math.abs(best - recomputed) < LIKELIHOOD_TOLERANCE
    ? "The printed parameters fit as well as ours."
    : `The log-likelihood is ${recomputedText(recomputed, row)} at the printed parameters, and ${ours} at ours.`;
}

/** Figure by figure. `implied` is the log-likelihood that the source prints, or that its AIC implies. */
export function reproductionSentence(compared: ComparedFit, implied: number | undefined): string {
  const { parameters, unusable } = compared;
  const rows = compared.rows.filter(({ key }) => !DISTANCE_P_VALUES.has(key));
  const matched = [
    ...parameters.filter(({ bestAgrees }) => bestAgrees).map(({ name }) => name),
    ...namesOf(rows.filter(isReproduced)),
  ];
  const missed = namesOf(rows.filter((row) => isReproduced(row) === false));
  return [
    unusable && UNUSABLE[unusable],
    matched.length > 0 && `We reproduce ${listed(matched)}.`,
    missed.length > 0 && `We could not reproduce ${listed(missed)}.`,
    likelihoodSentence(compared, implied),
  ].filter(Boolean).join(" ");
}

/** The source's name for the model. */
export function printedName({ name, label, model }: ComparedFit): string {
  return name && name !== model ? name : label ?? model;
}

function burnInFinding(one: Reproduction, unit: string | null): string | false {
  const time = rowOf(one, "burnInTime");
  const life = rowOf(one, "meanResidualLife");
  if (!time) return false;
  const peaks = (["recomputed", "best"] as const).flatMap((which) => {
    const age = time[which];
    if (age === null) return [];
    const whose = which === "best" ? "Under our fit" : "With the printed parameters";
    if (age === 0) return [`${whose}, mean residual life is longest with no burn-in.`];
    const top = life?.[which];
    const start = one.claim?.figure === "mean-residual-life" && one.claim[which]?.[0];
    const gain = top && start ? `, ${percent(top / start - 1)} above that of a new unit` : "";
    return [`${whose}, mean residual life peaks at ${withUnit(significant(age), unit)}${gain}.`];
  });
  return peaks.join(" ");
}

function mttfFinding(one: Reproduction, unit: string | null): string | false {
  const row = rowOf(one, "mttf");
  if (!row || row.best === null) return false;
  const given = row.recomputed === null ? "" : `; the printed parameters give ${significant(row.recomputed)}`;
  return `Our fit of ${printedName(one)} gives an MTTF of ${withUnit(significant(row.best), unit)}${given}.`;
}

function rankFinding(one: Reproduction, same: readonly Reproduction[]): string | false {
  const own = one.bestAic;
  const rivals = same.flatMap((other) =>
    other !== one && typeof other.bestAic === "number" ? [{ ...other, aic: other.bestAic }] : []
  ).sort((a, b) => a.aic - b.aic);
  if (typeof own !== "number" || rivals.length === 0) return false;
  const [rival] = rivals;
  const gap = Math.abs(rival.aic - own);
  const place = 1 + rivals.filter(({ aic }) => aic < own).length;
  const unfitted = same.filter(({ bestAic }) => bestAic === null).map(printedName);
  return `With each model fitted afresh, ${printedName(one)} is number ${place} of ${rivals.length + 1} by AIC, ` +
    `${fixed(gap, 1)} ${place > 1 ? "behind" : "ahead of"} ${printedName(rival)}` +
    (rival.bestStatus === "limit" ? ", which is at a limit" : "") +
    (gap < PARSIMONY_MARGIN ? ": too little to choose by." : ".") +
    (unfitted.length > 0 ? ` There is no estimate for ${listed(unfitted)}.` : "");
}

function bathtubFinding(findings: Findings | undefined): string | false {
  if (!findings) return false;
  if (showsBathtub(findings)) return "The data do show a bathtub: both early failures and wear-out.";
  if (findings.earlyFailures === "ruled-out") return "The data rule out early failures, and so a bathtub.";
  if (findings.wearOut === "ruled-out") return "The data rule out wear-out, and so a bathtub.";
  return "The data neither show a bathtub nor rule it out.";
}

function likelihoodFinding(one: Reproduction): string | false {
  const row = [rowOf(one, "logLikelihood"), rowOf(one, "aic")].find((found) => typeof found?.printed === "number");
  if (!row || row.recomputed === null) return false;
  const printed = `The source's ${namesOf([row])} is ${plain(row.printed!)}`;
  if (row.recomputedAgrees) return `${printed}, which the printed parameters do give.`;
  const ours = row.best === null ? "" : `, and ${statisticText(row.best, row.key)} at ours`;
  return `${printed}. We get ${recomputedText(row.recomputed, row)} at the printed parameters${ours}.`;
}

/** What the results say of a source's claim for one of its models. */
export function claimFindings(one: Reproduction, dataset: DatasetResults): string[] {
  const { reproductions, unit, conditions, burnIn, fits } = dataset;
  const recommended = fits.find(({ model }) => model === dataset.recommended);
  const same = reproductions.filter(({ source }) => source === one.source);
  const checked = same.flatMap(({ rows }) => rows.map(isReproduced)).filter((found) => found !== undefined);
  return [
    burnInFinding(one, unit),
    rowOf(one, "burnInTime") && burnIn[0]?.sentence,
    rankFinding(one, same),
    one.claim?.bathtub && bathtubFinding(conditions[0]?.findings),
    likelihoodFinding(one),
    mttfFinding(one, unit),
    one.bestStatus === "limit" &&
    `Our fit of ${printedName(one)} is at a limit: the data do not settle its parameters.`,
    checked.length > 0 &&
    `We reproduce ${checked.filter(Boolean).length || "none"} of the source's ${checked.length} printed statistics.`,
    recommended && `The lives in this report are those of the model that we recommend: ${recommended.label}.`,
  ].filter((finding): finding is string => Boolean(finding));
}
