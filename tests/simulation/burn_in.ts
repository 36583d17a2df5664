import { analyseDataset } from "../../lib/life/analyse_dataset.ts";
import { observationsFrom } from "../../lib/life/from_rows.ts";
import { specSchema } from "../../lib/kinds/schemas.ts";
import type { Cell, Study } from "./study.ts";
import { BATHTUB, EXPONENTIAL, LOGNORMAL, type Truth, weibull } from "./samples.ts";

type Range = readonly [number, number] | null;
type Life = Pick<Truth, "name" | "quantile">;

const SETTINGS = specSchema.parse({ resamples: 0, datasets: [{ id: "simulated" }] });

const RARE: Range = [0, 0.05];
const COMMON: Range = [0.8, 1];

/** The weak units have a Weibull life of scale 100, and the rest never fail. */
function weakShare(weak: number, shape: number): Life {
  return {
    name: `${100 * weak}% weak, shape ${shape}`,
    quantile: (share) => share < weak ? weibull(shape).quantile(share / weak) / 10 : Infinity,
  };
}

function cell(life: Life, units: number, end: number, wanted: { pays: Range; early: Range; wearOut: Range }): Cell {
  return {
    labels: [life.name, units, end < Infinity ? `stopped at ${end}` : "complete"],
    runs: 200,
    bounds: [wanted.pays, null, wanted.pays === COMMON ? RARE : null, wanted.early, wanted.wearOut],
    async run(random): Promise<boolean[]> {
      const rows = Array.from({ length: units }, () => life.quantile(random()))
        .map((time) => ({ time: Math.min(time, end), status: time <= end ? "F" as const : "S" as const }));
      const loaded = { observations: observationsFrom(rows), reading: null };
      const { burnIn, conditions: [{ findings }] } = await analyseDataset({ id: "simulated" }, loaded, SETTINGS);
      const verdict = burnIn.at(0)?.verdict ?? "cannot-tell";
      return [
        ...["recommended", "cannot-tell", "not-worthwhile"].map((each) => each === verdict),
        findings!.earlyFailures === "shown",
        findings!.wearOut === "shown",
      ];
    },
  };
}

/** How often the default analysis gives each verdict on burn-in, and says that it sees early failures or wear-out. */
export function burnInStudy(): Study {
  const neither = { pays: RARE, early: RARE, wearOut: RARE };
  const wearing = { pays: RARE, early: RARE, wearOut: null };
  const weak = { pays: COMMON, early: COMMON, wearOut: RARE };
  return {
    name: "burn-in",
    head: [
      "Truth",
      "Units",
      "Test",
      "Runs",
      "Recommended",
      "Cannot tell",
      "Not worthwhile",
      "Early failures",
      "Wear-out",
    ],
    cells: [
      cell(EXPONENTIAL, 20, Infinity, neither),
      cell(EXPONENTIAL, 50, Infinity, neither),
      cell(EXPONENTIAL, 200, 100, neither),
      cell(weibull(3), 30, Infinity, { ...wearing, wearOut: COMMON }),
      cell(weibull(2), 200, 300, wearing),
      cell(LOGNORMAL, 50, Infinity, wearing),
      cell(BATHTUB, 200, Infinity, { pays: COMMON, early: COMMON, wearOut: COMMON }),
      cell(weibull(0.5), 50, Infinity, weak),
      cell(weakShare(0.05, 0.7), 500, 2000, weak),
      cell(weakShare(0.05, 3), 500, 500, weak),
    ],
  };
}
