import type { Estimate } from "../../fit/fit.ts";
import type { Candidate } from "./candidate.ts";
import type { PreparedData } from "./prepared_data.ts";
import type { Sample } from "./sample.ts";

/** A fitted candidate with its data: all that intervals and resampling need. */
export interface FittedModel {
  readonly candidate: Candidate;
  readonly prepared: PreparedData;
  readonly fit: Estimate;
  /** All the rows, if the fit needs them. */
  readonly all?: Sample;
}
