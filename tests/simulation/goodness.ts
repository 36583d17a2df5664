import { analyseDataset } from "../../lib/life/analyse_dataset.ts";
import { observationsFrom, type Row } from "../../lib/life/from_rows.ts";
import type { DatasetResults } from "../../lib/life/results/dataset.ts";
import type { DatasetSpec, Settings } from "../../lib/life/spec/dataset.ts";
import { specSchema } from "../../lib/kinds/schemas.ts";
import { type Censoring, LOGNORMAL, sampleFrom, type Truth, WEIBULL } from "./samples.ts";
import type { Cell, Study } from "./study.ts";

const DEFAULTS: Settings = specSchema.parse({ datasets: [{ id: "simulated" }] });

function analyse(
  rows: Row[],
  settings: Partial<Settings>,
  dataset: Partial<DatasetSpec> = {},
): Promise<DatasetResults> {
  const loaded = { observations: observationsFrom(rows), reading: null };
  return analyseDataset({ id: "simulated", ...dataset }, loaded, { ...DEFAULTS, ...settings });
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

/** How often the 5% tests of distance reject the true model. */
export function goodnessStudy(): Study {
  return {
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
  };
}
