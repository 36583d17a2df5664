export const NO_MAXIMUM = {
  spike: "The likelihood rises only by putting a spike of hazard on single failures, which is no estimate.",
  impossible: "The data are impossible wherever the search looked.",
  unidentified: "The likelihood has no maximum, so the data cannot identify this model.",
};

export const LIMIT_REASON = "The likelihood is greatest at an edge of the range searched, or along a level ridge.";

/** Why an estimate, or an end of its interval, is missing. */
export const MISSING = {
  "not-finite": "It is infinite or undefined.",
  "not-computed": "No interval is computed for it.",
  "fit-at-limit": "The fit lies at an edge of its family, where the usual intervals do not hold.",
  "end-of-range": "It lies at the end of its range, where no interval can be computed.",
  lower: "The data set no lower limit.",
  upper: "The data set no upper limit.",
  both: "The data set no limit on either side.",
};
