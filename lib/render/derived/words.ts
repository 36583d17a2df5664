import type { Derived, DerivedPoint } from "../../results/derived.ts";
import { labelWithUnit, perUnit, plain, withUnit } from "../../results/format.ts";

export interface PropertyWords {
  readonly title: string;
  readonly meaning: string;
  /** What it is a function of. */
  readonly of: "age" | "order" | "argument" | "share";
  /** The power of time in its unit; `order` for a moment. */
  readonly dimension: number | "order";
  /** When it is infinite or undefined. */
  readonly absence?: string;
}

const HEAVY_TAIL = "It is infinite if the tail is too heavy, or if some units never fail.";
const NONE_FAILED = "It is undefined at an age by which no unit can have failed.";
const NO_MEAN = "It is undefined if the mean life is infinite.";
const IMMORTAL = "It is undefined if some units never fail.";

export const PROPERTIES: Readonly<Record<Derived["property"], PropertyWords>> = {
  rawMoment: {
    title: "Moments",
    meaning: "E[Tʳ], where T is the life. The first is the MTTF.",
    of: "order",
    dimension: "order",
    absence: HEAVY_TAIL,
  },
  centralMoment: {
    title: "Central moments",
    meaning: "E[(T − MTTF)ʳ], for a whole r. The second is the variance.",
    of: "order",
    dimension: "order",
    absence: `It is infinite if the tail is too heavy. ${NO_MEAN}`,
  },
  incompleteMoment: {
    title: "Incomplete moment",
    meaning: "The part of E[Tʳ] that comes from units that fail by age t.",
    of: "age",
    dimension: "order",
  },
  conditionalMoment: {
    title: "Conditional moment",
    meaning: "E[Tʳ | T > t]: the moment of the whole life of the units that reach age t.",
    of: "age",
    dimension: "order",
    absence: HEAVY_TAIL,
  },
  momentGeneratingFunction: {
    title: "Moment generating function",
    meaning: "E[exp(uT)], whose derivatives at u = 0 are the moments.",
    of: "argument",
    dimension: 0,
    absence: "It is infinite once a positive u reaches the failure rate of very old units.",
  },
  characteristicFunction: {
    title: "Characteristic function",
    meaning: "E[exp(iuT)]: its real part is E[cos uT], and its imaginary part E[sin uT].",
    of: "argument",
    dimension: 0,
    absence: IMMORTAL,
  },
  residualSurvival: {
    title: "Residual survival",
    meaning: "S(t + x) / S(t): the chance that a unit of age t survives a further span x.",
    of: "age",
    dimension: 0,
  },
  meanResidualLife: {
    title: "Mean residual life",
    meaning: "E[T − t | T > t]: the mean life left to a unit of age t.",
    of: "age",
    dimension: 1,
    absence: HEAVY_TAIL,
  },
  varianceResidualLife: {
    title: "Variance of residual life",
    meaning: "The variance of the life left to a unit of age t.",
    of: "age",
    dimension: 2,
    absence: HEAVY_TAIL,
  },
  residualMoment: {
    title: "Moment of residual life",
    meaning: "E[(T − t)ʳ | T > t]: the moment of the life left to a unit of age t.",
    of: "age",
    dimension: "order",
    absence: HEAVY_TAIL,
  },
  reversedSurvival: {
    title: "Reversed survival",
    meaning: "F(t − x) / F(t): the chance that a unit found failed at age t failed more than a span x before.",
    of: "age",
    dimension: 0,
    absence: NONE_FAILED,
  },
  meanWaitingTime: {
    title: "Mean waiting time",
    meaning: "E[t − T | T ≤ t]: the mean time since its failure of a unit that is found failed at age t.",
    of: "age",
    dimension: 1,
    absence: NONE_FAILED,
  },
  reversedMoment: {
    title: "Moment of reversed life",
    meaning: "E[(t − T)ʳ | T ≤ t]: the moment of the time since failure.",
    of: "age",
    dimension: "order",
    absence: NONE_FAILED,
  },
  reversedHazard: {
    title: "Reversed hazard",
    meaning: "f / F: the rate of failure just before age t, among the units that have failed by then.",
    of: "age",
    dimension: -1,
    absence: NONE_FAILED,
  },
  millsRatio: {
    title: "Mills ratio",
    meaning: "S / f, the reciprocal of the failure rate. It peaks where a bathtub is lowest.",
    of: "age",
    dimension: 1,
    absence: "It is infinite at an age at which no unit can fail.",
  },
  failureOdds: {
    title: "Odds of failure",
    meaning: "F / S: the number of units failed by age t for each one that still works.",
    of: "age",
    dimension: 0,
  },
  glaserEta: {
    title: "Glaser's η",
    meaning: "−f′ / f. If it only rises, so does the failure rate; if it falls and then rises, that may be a bathtub.",
    of: "age",
    dimension: -1,
    absence: NONE_FAILED,
  },
  renyiEntropy: {
    title: "Rényi entropy",
    meaning: "ln(∫ fʳ dt) / (1 − r), in nats. Order 1 is Shannon's. It depends on the unit of time.",
    of: "order",
    dimension: 0,
    absence: `Where the integral diverges, it is infinite below order 1 and minus infinity above. ${IMMORTAL}`,
  },
  lorenzCurve: {
    title: "Lorenz curve",
    meaning: "The share of all life that is lived by the share p of units that fail first. With equal lives it is p.",
    of: "share",
    dimension: 0,
    absence: NO_MEAN,
  },
  bonferroniCurve: {
    title: "Bonferroni curve",
    meaning: "The mean life of the share p of units that fail first, over the mean life of all.",
    of: "share",
    dimension: 0,
    absence: NO_MEAN,
  },
};

export const MISSING_WORDS: Readonly<Record<NonNullable<DerivedPoint["missing"]>, string>> = {
  "infinite": "infinite",
  "minus-infinite": "minus infinity",
  "undefined": "undefined",
  "not-computable": "out of range",
};

const POWERS: ReadonlyMap<number | "order", string> = new Map<number | "order", string>([
  [1, ""],
  [2, "²"],
  [3, "³"],
  [4, "⁴"],
  ["order", "ʳ"],
]);

/** The title with its unit, such as "Variance of residual life (hours²)". */
export function measureText({ title, dimension }: PropertyWords, unit: string | null, order?: number): string {
  if (dimension === -1) return `${title} (${perUnit(unit)})`;
  const power = dimension === "order" ? order ?? dimension : dimension;
  return labelWithUnit(title, power === 0 || unit === null ? null : `${unit}${POWERS.get(power) ?? `^${power}`}`);
}

/** What sets one series of a property apart from the others; empty if there is only one. */
export function variantText({ order, span, part }: Derived, unit: string | null): string {
  if (order !== undefined) return `r = ${plain(order)}`;
  if (span !== undefined) return `x = ${withUnit(plain(span), unit)}`;
  return part ? `${part} part` : "";
}

export function placeText({ of }: PropertyWords, at: number, unit: string | null): string {
  if (of === "age") return `t = ${withUnit(plain(at), unit)}`;
  return `${{ order: "r", argument: "u", share: "p" }[of]} = ${plain(at)}`;
}
