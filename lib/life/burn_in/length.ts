import type { Distribution } from "../../distributions/distribution.ts";
import { findRoot } from "../../math/roots.ts";
import type { BurnInLimit, BurnInOptimum } from "../results/decisions.ts";
import { gainsAt } from "./gain.ts";
import { burnInOptimum } from "./optimum.ts";
import type { BurnInQuestion } from "./question.ts";

/** The burn-in that one model would advise. */
export interface BurnInLength extends Pick<BurnInOptimum, "kind" | "time" | "reason"> {
  /** Null where it is the best length. */
  readonly limitedBy: BurnInLimit | null;
}

/** Unless the spec allows it or prices it, what scraps more than this share is not called a burn-in. */
const MOST_FALLOUT = 0.5;

/** The search goes this many times the greatest age observed, to tell a gain that levels off from one that does not. */
const HORIZON = 10;

/** Early failures are over by this many times the age of the last failure. */
const PAST_LAST_FAILURE = 2;

/** Where no length is best, the one that is weighed keeps within this fallout, and this share of the ages observed. */
const DEFAULT_FALLOUT = 0.25;
const DEFAULT_SHARE_OF_REACH = 0.1;

/** Once the weak units are gone, more burn-in adds next to nothing. A far shorter one with this much of the gain wins. */
const ENOUGH_GAIN = 0.99;

/** "Far shorter", as a share of the length: less of an interior optimum, near which the gain is flat, than of a cap. */
const FAR_SHORTER = { interior: 0.5, capped: 0.7 };

/** A gain is sought at these shares of the greatest fallout, and where time costs money at these of the longest length. */
const SHARES_OF_FALLOUT: readonly number[] = [0.4, 0.1, 0.02];
const SHARES_OF_LENGTH: readonly number[] = [0.3, 0.1, 0.03, 0.01, 0.003, 0.001];

/** The longest burn-in that the user's own caps allow. */
export function statedCap(life: Distribution, { spec }: BurnInQuestion): number {
  return Math.min(spec.maxDuration ?? Infinity, spec.maxFallout ? life.quantile(spec.maxFallout) : Infinity);
}

/** The user's caps, with these in place of those that are not given. Costs price the fallout themselves. */
function capOf(life: Distribution, question: BurnInQuestion, duration: number, fallout: number): number {
  const { spec, criterion } = question;
  const byFallout = spec.maxFallout || criterion === "cost" ? Infinity : life.quantile(fallout);
  return Math.min(statedCap(life, question), spec.maxDuration ?? duration, byFallout);
}

function bestWithin(life: Distribution, question: BurnInQuestion, cap: number, limit: BurnInLimit): BurnInLength {
  const { kind, time, gain, reason } = burnInOptimum(life, question.criterion, { ...question.spec, maxDuration: cap });
  if (time && gain && question.criterion !== "hazard") {
    const excess = (x: number): number => gainsAt(life, question, [Math.exp(x)])[0] - ENOUGH_GAIN * gain;
    const longest = Math.log(time * FAR_SHORTER[kind === "capped" ? kind : "interior"]);
    const enough = excess(longest) > 0 ? Math.exp(findRoot(excess, longest - 30, longest, 1e-6)) : NaN;
    if (enough > 0) return { kind: "interior", time: enough, limitedBy: limit === "default" ? limit : null };
  }
  return { kind, time, reason, limitedBy: kind === "capped" || limit === "default" ? limit : null };
}

/** The best length with no cap but the user's, as far as it is sought. */
function soughtLength(life: Distribution, question: BurnInQuestion): BurnInLength {
  const priced = question.criterion === "cost" && question.spec.stress;
  const horizon = Math.max(HORIZON * question.reach, priced ? HORIZON * question.spec.cost!.warranty : 0);
  const cap = capOf(life, question, horizon, MOST_FALLOUT);
  const best = bestWithin(life, question, cap, "spec");
  return best.limitedBy && cap < statedCap(life, question) ? { ...best, limitedBy: "default" } : best;
}

/**
 * The best length, if the data support one: within the ages observed unless a chamber hastens it, and
 * near the failures unless a cost or a target sets it. Otherwise a modest length, which is not called the best.
 */
export function advisedLength(life: Distribution, question: BurnInQuestion): BurnInLength {
  const { criterion, spec, reach, lastFailure } = question;
  const best = soughtLength(life, question);
  const setByUser = criterion === "cost" || criterion === "hazard";
  const furthest = spec.maxDuration ??
    Math.min(spec.stress ? Infinity : reach, setByUser ? Infinity : PAST_LAST_FAILURE * lastFailure);
  if (!best.time || best.limitedBy !== "default" && best.time <= furthest) return best;
  const share = setByUser || spec.maxFallout ? 1 : DEFAULT_SHARE_OF_REACH;
  const modest = setByUser ? reach : Math.min(Number((share * reach).toPrecision(2)), question.mostFailures);
  return bestWithin(life, question, capOf(life, question, modest, DEFAULT_FALLOUT), "default");
}

/** The lengths at which a gain must be ruled out before burn-in is called not worthwhile. No default cap bounds them. */
export function lengthsToRuleOut(life: Distribution, question: BurnInQuestion): number[] {
  const { criterion, reach, lastFailure } = question;
  const longest = capOf(life, question, reach, MOST_FALLOUT);
  const failuresEnded = PAST_LAST_FAILURE * lastFailure <= reach;
  const lengths = [
    soughtLength(life, question).time ?? 0,
    failuresEnded ? Math.min(lastFailure, statedCap(life, question)) : 0,
    ...SHARES_OF_FALLOUT.map((share) => life.quantile(share * Math.min(life.cdf(longest), MOST_FALLOUT))),
    longest,
    ...criterion === "cost" ? SHARES_OF_LENGTH.map((share) => share * longest) : [],
  ];
  return [...new Set(lengths)].filter((time) => time > 0 && time < Infinity);
}

/**
 * The one length that the verdict weighs, from each plausible model's own, the recommended model's first. That one
 * stands unless it would not pay under some model and another's would under all. A target hazard takes the longest.
 */
export function commonLength(
  lives: readonly Distribution[],
  lengths: readonly BurnInLength[],
  question: BurnInQuestion,
): BurnInLength {
  if (!lengths[0].time) return lengths[0];
  if (question.criterion === "hazard") return lengths.reduce((a, b) => (b.time ?? 0) > a.time! ? b : a);
  const paysUnderAll = ({ time }: BurnInLength): boolean =>
    Boolean(time) && lives.every((life) => gainsAt(life, question, [time!])[0] >= question.spec.minGain);
  return lengths.find(paysUnderAll) ?? lengths[0];
}
