import { analyseDataset } from "../../lib/life/analyse_dataset.ts";
import { observationsFrom, type Row } from "../../lib/life/from_rows.ts";
import { findModel } from "../../lib/distributions/catalogue.ts";
import { prepareData } from "../../lib/life/fit/prepared_data.ts";
import { candidateOf, plainChoice } from "../../lib/life/fit/candidate.ts";
import { Inference } from "../../lib/fit/intervals/inference.ts";
import { quantileTarget } from "../../lib/fit/intervals/target.ts";
import { sampleOf } from "../../lib/life/fit/sample.ts";
import { fitCandidate } from "../../lib/fit/search/search.ts";
import type { Random } from "../../lib/math/random.ts";
import type { DatasetResults } from "../../lib/life/results/dataset.ts";
import type { DatasetSpec, Settings } from "../../lib/life/spec/dataset.ts";
import { specSchema } from "../../lib/kinds/schemas.ts";
import { stressDesign } from "../../lib/stress/design.ts";
import { burnInStudy } from "./burn_in.ts";
import { BATHTUB, type Censoring, LOGNORMAL, sampleFrom, type Truth, WEIBULL } from "./samples.ts";

/** One row of a table. A run gives a yes, a no or no answer for each column, or null if the sample has no fit. */
export interface Cell {
  readonly labels: readonly (string | number)[];
  readonly runs: number;
  run(random: Random): Promise<(boolean | null)[] | null> | (boolean | null)[] | null;
  /** The range that each column's share must lie in, if any. */
  readonly bounds: readonly (readonly [number, number] | null)[];
}

export interface Study {
  readonly name: string;
  readonly head: readonly string[];
  readonly cells: readonly Cell[];
}

const DEFAULTS: Settings = specSchema.parse({ datasets: [{ id: "simulated" }] });

function analyse(
  rows: Row[],
  settings: Partial<Settings>,
  dataset: Partial<DatasetSpec> = {},
): Promise<DatasetResults> {
  const loaded = { observations: observationsFrom(rows), reading: null };
  return analyseDataset({ id: "simulated", ...dataset }, loaded, { ...DEFAULTS, ...settings });
}

function coverage(truth: Truth, units: number, censoring: Censoring): Cell {
  const candidate = candidateOf(plainChoice(truth.model), findModel(truth.model), []);
  const classic = truth !== BATHTUB;
  return {
    labels: [truth.name, units, censoring],
    runs: classic ? 4000 : 1000,
    bounds: [classic ? [0.87, 0.94] : null, null, null],
    run(random): boolean[] | null {
      const data = observationsFrom(sampleFrom(truth, units, censoring, random));
      const design = stressDesign({}, data);
      const prepared = prepareData(sampleOf(data, design), [], design.use[0].history);
      const fit = fitCandidate(candidate, prepared);
      if (fit.status !== "regular") return null;
      return ([DEFAULTS.intervals, "profile", "wald"] as const).map((method) => {
        const b10 = new Inference({ candidate, prepared, fit }, method).quantity(
          quantileTarget(candidate.model.kernel(0), 0.1),
          0.8,
        );
        return (b10.lower ?? 0) <= truth.quantile(0.1);
      });
    },
  };
}

const VOLTAGES: readonly number[] = [10, 15, 20];
const ACCELERATED: Partial<DatasetSpec> = {
  stresses: { voltage: { relation: "inverse-power" } },
  use: [{ name: "use", levels: { voltage: 5 } }],
};

function rejection(truth: Truth, units: number, censoring: Censoring, stressed: boolean = false): Cell {
  return {
    labels: [truth.name + (stressed ? ", three voltages" : ""), units, censoring],
    runs: 2000,
    bounds: [[0.03, 0.07], [0.03, 0.07], [0.03, 0.07]],
    async run(random): Promise<boolean[] | null> {
      const rows = stressed
        ? VOLTAGES.flatMap((voltage) =>
          sampleFrom(truth, units / VOLTAGES.length, censoring, random)
            .map((row) => ({ ...row, time: row.time! * (10 / voltage) ** 3, levels: { voltage } }))
        )
        : sampleFrom(truth, units, censoring, random);
      const settings = { models: [truth.model], intervals: "wald" as const, seed: Math.floor(1e9 * random()) };
      const [{ goodnessOfFit: tests }] = (await analyse(rows, settings, stressed ? ACCELERATED : {})).fits;
      return tests?.andersonDarling
        ? [tests.kolmogorovSmirnov, tests.andersonDarling, tests.cramerVonMises].map((test) => test!.p! <= 0.05)
        : null;
    },
  };
}

const PLANS: readonly [number, Censoring][] = [
  [10, "complete"],
  [30, "complete"],
  [20, "stopped at half failed"],
  [20, "stopped at the median"],
  [60, "stopped at the median"],
  [100, "stopped at B10"],
  [1000, "stopped at B1"],
  [20, "staggered, half censored"],
];

export const STUDIES: readonly Study[] = [
  {
    name: "coverage",
    head: ["Truth", "Units", "Test", "Runs", "Default", "`profile`", "`wald`"],
    cells: [
      ...[WEIBULL, LOGNORMAL].flatMap((truth) => PLANS.map(([units, censoring]) => coverage(truth, units, censoring))),
      coverage(BATHTUB, 30, "complete"),
      coverage(BATHTUB, 200, "complete"),
    ],
  },
  {
    name: "goodness",
    head: ["Truth", "Units", "Test", "Runs", "Kolmogorov-Smirnov", "Anderson-Darling", "Cramér-von Mises"],
    cells: [
      rejection(WEIBULL, 20, "complete"),
      rejection(WEIBULL, 40, "stopped at the median"),
      rejection(WEIBULL, 40, "staggered, half censored"),
      rejection(WEIBULL, 30, "staggered, a tenth censored"),
      rejection(LOGNORMAL, 20, "complete"),
      rejection(LOGNORMAL, 40, "staggered, half censored"),
      rejection(WEIBULL, 30, "complete", true),
    ],
  },
  burnInStudy(),
];
