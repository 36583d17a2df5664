/** A maximum of the likelihood, as plain data. */
export interface Estimate {
  readonly status: "regular" | "limit";
  /** The edge, for a limit. */
  readonly reason: string | null;
  /** For a limit that equals the fit of a nested model: that model's family. */
  readonly reducesTo?: string;
  /** `unwatched`: a limit that puts its events where nothing was observed. Its predictions say nothing. */
  readonly edge?: "unwatched";
  readonly logLikelihood: number;
  /** In the likelihood's search coordinates. */
  readonly u: Float64Array;
  readonly phi: Float64Array;
  /** Of u; null for a limit. */
  readonly covariance: Float64Array | null;
  /** The working sample is too rough a reduction for this fit, so a profile must be checked on all the rows. */
  readonly needsAllRows?: boolean;
  /** Other sound maxima that are nearly as high, in u. A likelihood interval must reach them too. */
  readonly others: readonly Float64Array[];
}

export interface NoEstimate {
  readonly status: "degenerate" | "failed";
  readonly reason: string;
}

export type Fit = Estimate | NoEstimate;

export function hasEstimate(fit: Fit): fit is Estimate {
  return fit.status === "regular" || fit.status === "limit";
}
