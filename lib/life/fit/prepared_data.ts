import type { Term } from "../../stress/design.ts";
import type { OBSTACLES } from "../words/fit.ts";
import type { SearchOrigin } from "./reparameterisation.ts";
import type { Sample } from "./sample.ts";

/** What every fit of one dataset starts from. Plain data, and small whatever the number of rows. */
export interface PreparedData extends SearchOrigin {
  readonly terms: readonly Term[];
  /** The working sample: all the data, or a close reduction of them. */
  readonly sample: Sample;
  /** A rougher reduction, for the many starts of a search. */
  readonly coarse: Sample;
  /** Whether `sample` is a reduction, so that a fit must be polished on all the rows. */
  readonly reduced: boolean;
  readonly distinctFailures: number;
  /** Whether there are enough of them for an estimate of shape to be worth anything. */
  readonly showsShape: boolean;
  readonly suspendedUnits: number;
  readonly failedUnits: number;
  /** Whether the clock stopped units that were still running. The number of failures is then a matter of chance. */
  readonly endedOnTime: boolean;
  /** Why no model at all can be fitted. */
  readonly obstacle: keyof typeof OBSTACLES | null;
}
