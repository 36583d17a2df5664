import { gainWithInterval } from "./gain.ts";
import { type BurnInLength, lengthsToRuleOut } from "./length.ts";
import type { BurnInQuestion } from "./question.ts";
import type { BurnInGains } from "./verdict.ts";
import { withoutInterval } from "../../fit/intervals/inference.ts";
import { lifeUnder } from "../fit/stressed_kernel.ts";
import type { Quantity } from "../../results/quantity.ts";
import type { History } from "../../stress/design.ts";
import { type Cuts, type FitFindings, fitFindings } from "./findings.ts";
import { inferenceFor, type InferenceInput, type Models } from "../fit/tasks.ts";

export interface EarlyLifeInput extends InferenceInput {
  readonly history: History;
  readonly question: BurnInQuestion;
  readonly own: BurnInLength;
  readonly weighed: BurnInLength;
  /** Null where the data can show no change in the hazard. */
  readonly cuts: Cuts | null;
}

export interface EarlyLife extends BurnInGains {
  readonly findings: FitFindings | null;
}

/** The intervals of one fit at one use condition that the findings and the verdict on burn-in need. */
export function assessEarlyLife(input: EarlyLifeInput, models: Models): EarlyLife {
  const { history, question, own, weighed, cuts } = input;
  const inference = inferenceFor(input, models);
  const [life, { kernel }] = [0, 1].map(() => lifeUnder(inference.fitted.candidate, inference.phi, history, 0));
  const gainAt = gainWithInterval(inference, life, kernel, question, input.settings.confidence);
  const gainOf = ({ time, reason }: BurnInLength): Quantity => time ? gainAt(time) : withoutInterval(time, reason);
  const ownGain = gainOf(own);
  // A fit at a limit has only its estimate to offer.
  const mayBeEnough = ({ estimate, upper, open }: Quantity): boolean =>
    open === "upper" || open === "both" || (upper ?? estimate ?? Infinity) >= question.spec.minGain;
  return {
    ownGain,
    gain: weighed.time && weighed.time === own.time ? ownGain : gainOf(weighed),
    mayPay: own.kind === "undefined" || Boolean(own.time) && mayBeEnough(ownGain) ||
      lengthsToRuleOut(life, question).some((time) => mayBeEnough(gainAt(time))),
    findings: cuts && fitFindings(inference, life, kernel, cuts),
  };
}
