import { statedCap } from "../burn_in/length.ts";
import type { BurnInQuestion } from "../burn_in/question.ts";
import type { BurnInVerdict, ModelBurnIn } from "../burn_in/verdict.ts";
import type { BurnInReason, Criterion } from "../results/decisions.ts";
import { fixed, listed, percent, perUnit, plain, plainPercent, withUnit } from "../../results/format.ts";
import { NO_BEST_LENGTH } from "./burn_in_reasons.ts";

/** All that a sentence on burn-in may quote. */
export interface BurnInFacts {
  readonly verdict: BurnInVerdict;
  readonly question: BurnInQuestion;
  /** The recommended model first. */
  readonly models: readonly (ModelBurnIn & { readonly label: string })[];
  readonly unit: string | null;
  /** The same ageing under a harsher stress. */
  readonly hastened: { readonly time: number; readonly label: string } | null;
  readonly units: number;
  readonly unitsFromNew: number;
}

/** A greater gain than this would round to a 100% that nothing achieves. */
const NEARLY_ALL = 0.995;

function age(time: number, { unit }: BurnInFacts): string {
  return withUnit(plain(time, 3), unit ?? "time units");
}

function gainText(gain: number, { question }: BurnInFacts): string {
  return question.criterion !== "meanResidualLife" && gain >= NEARLY_ALL ? "over 99%" : percent(gain);
}

/** What a burn-in is meant to do, to follow "would". */
function benefit({ question: { criterion, spec }, unit }: BurnInFacts): string {
  const benefits: Record<Criterion, string> = {
    meanResidualLife: "lengthen mean life",
    mission: `cut failures in the first ${withUnit(plain(spec.mission!), unit ?? "time units")} of service`,
    hazard: "lower the failure rate",
    cost: "cut the cost per shipped unit",
  };
  return benefits[criterion];
}

function named(models: BurnInFacts["models"]): string {
  const labels = models.map(({ label }) => label);
  if (labels.length > 2) return `${labels[0]} and ${labels.length - 1} other plausible models`;
  return `the ${listed(labels)} model${labels.length > 1 ? "s" : ""}`;
}

function duration(facts: BurnInFacts): string {
  const { verdict: { time }, hastened } = facts;
  return age(time!, facts) + (hastened ? ` of use (${age(hastened.time, facts)} at ${hastened.label})` : "");
}

function effect(facts: BurnInFacts): string {
  const { verdict: { gain, fallout }, question: { criterion, spec }, unit } = facts;
  const change = criterion === "hazard"
    ? `bring the estimated failure rate down to ${plain(spec.hazardBelow!)} ${perUnit(unit)}`
    : `${benefit(facts)} by ${gainText(gain.estimate!, facts)}`;
  return `would ${change} and scrap ${percent(fallout!)} of units`;
}

function recommendation(facts: BurnInFacts): string {
  const { verdict: { limitedBy, time }, question: { reach } } = facts;
  const advice = {
    best: `Burn in for ${duration(facts)}: that ${effect(facts)}.`,
    spec: `Burn in for ${duration(facts)}: that ${effect(facts)}, which is as far as the caps allow.`,
    default: `Burn-in pays: ${duration(facts)}, for example, ${effect(facts)}. The data show no best length, ` +
      "so weigh a longer one against its cost.",
  }[limitedBy ?? "best"];
  return time! > reach ? `${advice} That age is beyond the data, which end at ${age(reach, facts)}.` : advice;
}

const against = (why: string): string => `Burn-in is not worthwhile: ${why}.`;
const unsure = (why: string): string => `The data cannot tell whether burn-in pays: ${why}.`;
const weighed = (facts: BurnInFacts, doubt: string): string =>
  unsure(`a burn-in of ${duration(facts)} ${effect(facts)}, ${doubt}`);
const worthwhile = ({ verdict }: BurnInFacts): string => plainPercent(verdict.minGain);

export const NO_MODEL_SENTENCE = unsure("they do not show how the failure rate changes with age");

const SENTENCES: Readonly<Record<BurnInReason, (facts: BurnInFacts) => string>> = {
  "pays": recommendation,
  "no-gain"(facts): string {
    const cap = statedCap(facts.models[0].life, facts.question);
    const none = cap < Infinity ? `none of up to ${age(cap, facts)}` : "none";
    return against(`${none} would ${benefit(facts)} by ${worthwhile(facts)}, under any plausible model`);
  },
  "target-met-from-new": () => against("every plausible model puts the failure rate below the target from new"),
  "no-model": () => NO_MODEL_SENTENCE,
  "poor-fit": () => unsure("every plausible model fits them badly, and they show no gain by themselves"),
  "modes-under-stress": (facts) =>
    weighed(facts, "but stress hastens the failure modes differently, and these fits pool them"),
  "stress-drifts": () => NO_BEST_LENGTH.stressDrifts,
  "mean-infinite": () => unsure("the mean life is infinite, so give burnIn a mission or costs"),
  "not-watched-from-new": ({ units, unitsFromNew }) =>
    unsure(
      unitsFromNew === 0
        ? "no unit was watched from new, so early failures would have gone unseen"
        : `the data hold the first ages of only ${fixed(unitsFromNew)} of the ${fixed(units)} units, ` +
          "so early failures could have gone unseen",
    ),
  "target-not-reached"({ models }): string {
    const hopeful = models.filter(({ length }) => length.kind !== "unreachable");
    return unsure(
      hopeful.length > 0
        ? `the target failure rate is reached only under ${named(hopeful)}`
        : "it may lower the failure rate, but by the best estimates not to the target",
    );
  },
  "gain-not-ruled-out"(facts): string {
    const hopeful = facts.models.find(({ ownGain }) => (ownGain.estimate ?? 0) >= facts.verdict.minGain);
    const hope = hopeful
      ? `under the ${hopeful.label} model it would ${benefit(facts)} by ${gainText(hopeful.ownGain.estimate!, facts)}`
      : `a gain of ${worthwhile(facts)} or more cannot be ruled out`;
    return unsure(`the recommended model shows no gain, but ${hope}`);
  },
  "gain-too-small": (facts) =>
    weighed(facts, `but a gain of ${worthwhile(facts)}, which would pay, cannot be ruled out`),
  "models-disagree"(facts): string {
    const doubters = facts.models.filter(({ gain }) => !((gain.estimate ?? -Infinity) >= facts.verdict.minGain));
    return weighed(facts, `but it would not pay under ${named(doubters)}`);
  },
  "no-interval": (facts) => weighed(facts, "but no fit gives that gain an interval"),
  "gain-may-be-chance"(facts): string {
    const bounding = facts.models.filter(({ model }) => model === facts.verdict.boundModel);
    return weighed(facts, `but that gain could be chance${facts.models.length > 1 ? ` under ${named(bounding)}` : ""}`);
  },
};

export function burnInSentence(facts: BurnInFacts): string {
  return SENTENCES[facts.verdict.reason](facts);
}
