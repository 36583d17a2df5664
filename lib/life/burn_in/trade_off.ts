import type { BurnInAdvice } from "../results/decisions.ts";
import { gainsAt } from "./gain.ts";
import { statedCap } from "./length.ts";
import type { BurnInQuestion } from "./question.ts";
import type { ModelBurnIn } from "./verdict.ts";

const POINTS = 48;

/** Beside the shown ones. */
const MOST_MODELS = 5;

/** The curves run to this many times the length weighed, or else to this fallout. */
const LENGTHS = 5;
const FALLOUT = 0.3;

/** They also run this far past a shown model's own length, so that its peak is seen to be one. */
const PAST_SHOWN = 1.5;

/** Gain and fallout against the length of burn-in. The first model is the recommended one. */
export function tradeOff(
  models: readonly ModelBurnIn[],
  shown: readonly string[],
  weighed: number,
  question: BurnInQuestion,
): BurnInAdvice["tradeOff"] {
  const [{ life, length }] = models;
  const wanted = Math.max(
    Math.min(life.quantile(FALLOUT), weighed ? LENGTHS * weighed : Infinity),
    ...models.filter(({ model }) => shown.includes(model)).map(({ length }) => PAST_SHOWN * (length.time ?? 0)),
  );
  const end = Math.max(Math.min(statedCap(life, question), question.reach, wanted), weighed);
  if (!(end > 0 && end < Infinity) || length.kind === "undefined") return [];
  const time = Array.from({ length: POINTS + 1 }, (_, i) => end * (i / POINTS) ** 2);
  const short = (value: number): number | null => Number.isFinite(value) ? Number(value.toPrecision(5)) : null;
  return models.filter(({ model }, i) => i < MOST_MODELS || shown.includes(model)).map(({ model, life }) => ({
    model,
    time: time.map((age) => short(age)!),
    gain: gainsAt(life, question, time).map(short),
    fallout: time.map((age) => short(life.cdf(age))),
  }));
}
