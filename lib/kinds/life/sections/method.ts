import type { ResultsEnvelope } from "../../../results/envelope.ts";
import type { DatasetResults } from "../../../life/results/dataset.ts";
import { fixed, plainPercent } from "../../../results/format.ts";
import type { Content } from "../../../render/markup.ts";
import { facts } from "../../../render/page.ts";

const INTERVALS: ReadonlyMap<string, string> = new Map([
  ["corrected-profile", "the profile likelihood, corrected for small samples"],
  ["profile", "the profile likelihood"],
  ["wald", "the Wald approximation on a transformed scale"],
  ["bootstrap", "the bootstrap"],
  ["bayes", "the posterior distribution"],
]);

interface Datasets {
  readonly settings: ResultsEnvelope["settings"];
  readonly datasets: readonly DatasetResults[];
}

export function method({ settings: { confidence, intervals, resamples }, datasets }: Datasets): Content {
  const fitted = datasets.some(({ fits }) => fits.some(({ conditions }) => conditions.length > 0));
  return facts("findings terms", [
    ["B-life", "The age by which a given percentage of units has failed: 10% for B10."],
    [
      "MTTF",
      "Mean time to failure. It is no guaranteed life: often more than half of the units fail before it.",
    ],
    [
      "Suspension",
      "A unit that had not failed when last seen. It counts as evidence that life is at least that long. The units " +
      "“at risk” at an age are those still working and under observation.",
    ],
    ["Weibull shape", "Below 1 the failure rate falls with age, at 1 it is constant, and above 1 it rises."],
    [
      "Intervals",
      fitted &&
      `A ${plainPercent(confidence)} interval is the range of values that the data${
          intervals === "bayes" ? " and the prior" : ""
        } support, if a plausible model is right. ` +
        `Headline intervals come from ${
          INTERVALS.get(intervals) ?? intervals
        }, unless the note beside them names another method. ` +
        "Bands on fitted curves are approximate (by Wald's method), so they can differ from the intervals. " +
        "Numbers are rounded to what their intervals support; " +
        "the CSV files hold every digit.",
    ],
    [
      "Fitting",
      fitted &&
      "Each model is fitted by maximum likelihood, from many starting points. A fit “at a limit” lies at the edge of " +
        "its family, where it turns into a simpler model or ends in a wall at the last failure. A fit that only puts " +
        "a spike on a few failures is no estimate, and is not ranked.",
    ],
    [
      "Choice",
      fitted &&
      "AICc scores a model's fit against its number of parameters; lower is better. A model is “plausible” unless it " +
        "trails the best sound fit by over 4. The Weibull is recommended if it is plausible, and otherwise the simplest " +
        "model within 2 of the best. Verdicts and headline intervals must hold under every plausible model.",
    ],
    [
      "Tests of fit",
      !fitted
        ? null
        : resamples > 0
        ? `P-values come from ${
          fixed(resamples)
        } datasets simulated from the fitted model with the data's own censoring, each fitted afresh.`
        : "Resampling was turned off, so the tests of fit have no p-values.",
    ],
    [
      "Stress",
      datasets.some(({ stress }) => stress) &&
      "Stress speeds up ageing, and exposure adds up over time. This holds only if units fail in the same way in the " +
        "test as in use, which statistics cannot confirm: examine the failed parts.",
    ],
    [
      "Burn-in",
      fitted &&
      "Running every unit for a while before shipping, so that weak ones fail in the factory. The verdict weighs " +
        "the interval of the gain, and whether the plausible models agree.",
    ],
  ]);
}
