import { verdictsOf } from "../../results/digest.ts";
import type { Bundle } from "../build/bundle.ts";
import { EXIT } from "../exit_status.ts";

export interface Built extends Bundle {
  readonly name: string;
}

export interface FailedBuild {
  readonly name: string;
  readonly message: string;
  readonly status: number;
}

/** What became of a spec. */
export type BuildOutcome = Built | FailedBuild;

export function isBuilt(outcome: BuildOutcome): outcome is Built {
  return "files" in outcome;
}

export function isFailedBuild(outcome: BuildOutcome): outcome is FailedBuild {
  return !isBuilt(outcome);
}

export function exitStatusOf(outcomes: readonly BuildOutcome[]): number {
  const statusOf = (outcome: BuildOutcome): number => {
    if (isFailedBuild(outcome)) return outcome.status;
    return verdictsOf(outcome.digest).every(({ verdict }) => verdict === "met") ? EXIT.done : EXIT.notMet;
  };
  return outcomes.reduce<number>((worst, outcome) => Math.max(worst, statusOf(outcome)), EXIT.done);
}
