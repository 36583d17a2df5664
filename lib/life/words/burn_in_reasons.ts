/** Why a burn-in has no best length. */
export const NO_BEST_LENGTH = {
  stressDrifts: "Burn-in is weighed only at a steady or repeating stress, and this use condition has neither.",
  meanInfinite: "The mean life is infinite, with or without burn-in.",
  meanTooShort: "The mean life is too short to compute.",
  noMission: "No mission time is given.",
  noCosts: "No costs are given.",
  noTarget: "No target hazard is given.",
  longerIsBetter:
    "A longer burn-in is always better in the end, so there is no best time. Set maxDuration or maxFallout.",
  helpsTooLate: "Burn-in does harm until fewer than one unit in a million is left, and only then begins to help.",
  targetNeverMet: "The hazard does not fall to the target while any units are left.",
  targetBeyondCap: (age: number): string =>
    `The hazard falls to the target only at an age of ${Number(age.toPrecision(4))}, beyond the cap on burn-in.`,
};

/** Why the gain of a burn-in has no estimate, or no lower limit. */
export const NO_GAIN = {
  undefined: "It is undefined under this model.",
  meanInfinite: "The mean life is infinite under this model.",
  openBelow: "The data set no lower limit.",
};
