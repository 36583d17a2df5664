import { verdictsOf } from "../../results/digest.ts";
import type { Bundle } from "../build/bundle.ts";
import { EXIT } from "../exit_status.ts";

export interface Built extends Bundle {
  readonly name: string;
}

export interface Broken {
  readonly name: string;
  readonly message: string;
  readonly status: number;
}

/** What became of a spec. */
export type Outcome = Built | Broken;

export function isBuilt(outcome: Outcome): outcome is Built {
  return "files" in outcome;
}

export function isBroken(outcome: Outcome): outcome is Broken {
  return !isBuilt(outcome);
}

export function exitStatusOf(outcomes: readonly Outcome[]): number {
  const statusOf = (outcome: Outcome): number => {
    if (isBroken(outcome)) return outcome.status;
    return verdictsOf(outcome.digest).every(({ verdict }) => verdict === "met") ? EXIT.done : EXIT.notMet;
  };
  return outcomes.reduce<number>((worst, outcome) => Math.max(worst, statusOf(outcome)), EXIT.done);
}
