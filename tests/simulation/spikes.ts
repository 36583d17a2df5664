import { findModel } from "../../lib/distributions/catalogue.ts";
import { prepareData } from "../../lib/life/fit/prepare_data.ts";
import { candidateOf, plainChoice } from "../../lib/life/fit/candidate.ts";
import { type Estimate, type Fit, hasEstimate } from "../../lib/fit/fit.ts";
import { sampleOf } from "../../lib/life/fit/sample.ts";
import { fitCandidate } from "../../lib/life/fit/search.ts";
import { observationsFrom, type Row } from "../../lib/life/from_rows.ts";
import type { DatasetSpec } from "../../lib/life/spec/dataset.ts";
import { stressDesign } from "../../lib/stress/design.ts";
import type { Cell, Study } from "./study.ts";

const MODELS = [
  "weibull",
  "lognormal",
  "exponentiated-weibull",
  "modified-weibull",
  "additive-weibull",
  "limited-failure-weibull",
];

const BY_TEMPERATURE: Partial<DatasetSpec> = {
  stresses: { temp: { relation: "arrhenius", unit: "C" } },
  use: [{ name: "use", levels: { temp: 55 } }],
};

/** Hours between inspections, by temperature. */
const READOUTS: ReadonlyMap<number, number> = new Map([[125, 500], [150, 168], [175, 48]]);

/** The truth is a Weibull of shape 2. A fitted shape above the first of these is steep, and above the second a spike. */
const FALSE_SHAPES = [20, 100];

/** 200,000 hours at 55 °C, with 0.7 eV. */
const scaleAt = (temp: number): number => 2e5 * Math.exp(0.7 / 8.617333e-5 * (1 / (temp + 273.15) - 1 / 328.15));

const PLANS = {
  "complete": (life) => ({ time: life }),
  "stopped at 2,000 hours": (life) => ({ time: Math.min(life, 2000), status: life < 2000 ? "F" : "S" }),
  "8 inspections": (life, temp) => {
    const step = READOUTS.get(temp)!;
    const passed = Math.min(Math.floor(life / step), 8);
    return { lower: passed * step, upper: passed < 8 ? (passed + 1) * step : null };
  },
} satisfies Record<string, (life: number, temp: number) => Row>;

function spikes(temperatures: readonly number[], each: number, plan: keyof typeof PLANS): Cell {
  const stressed = temperatures.length > 1;
  return {
    labels: [temperatures.length, each, plan],
    runs: 1000,
    bounds: stressed ? [[0, 0.08], [0, 0.02]] : [null, null],
    run(random): boolean[] {
      const rows = temperatures.flatMap((temp) =>
        Array.from({ length: each }, () => ({
          ...PLANS[plan](scaleAt(temp) * Math.sqrt(-Math.log(random())), temp),
          ...stressed && { levels: { temp } },
        }))
      );
      const data = observationsFrom(rows);
      const design = stressDesign(stressed ? BY_TEMPERATURE : {}, data);
      const prepared = prepareData(sampleOf(data, design), design.terms, design.use[0].history);
      const known = new Map<string, Fit>();
      const aicc = ({ logLikelihood, u: { length: k } }: Estimate): number =>
        2 * k * rows.length / (rows.length - k - 1) - 2 * logLikelihood;
      const [best] = MODELS.flatMap((id) => {
        const candidate = candidateOf(plainChoice(id), findModel(id), design.terms);
        const fit = fitCandidate(candidate, prepared, known);
        return hasEstimate(fit) && fit.status === "regular" ? { model: candidate.model, fit } : [];
      }).sort((a, b) => aicc(a.fit) - aicc(b.fit));
      const shapes = best.model.parameters.flatMap(({ name }, i) =>
        name.startsWith("shape") ? Math.exp(best.fit.phi[i]) : []
      );
      return FALSE_SHAPES.map((limit) => shapes.some((shape) => shape > limit));
    },
  };
}

/** How often the best regular fit to one Weibull is falsely steep. The test at one temperature is for comparison. */
export function spikesStudy(): Study {
  const three = [...READOUTS.keys()];
  return {
    name: "spikes",
    head: ["Temperatures", "Units at each", "Test", "Runs", ...FALSE_SHAPES.map((shape) => `Shape over ${shape}`)],
    cells: [
      spikes(three, 10, "complete"),
      spikes(three, 20, "stopped at 2,000 hours"),
      spikes(three, 20, "8 inspections"),
      spikes([150], 30, "complete"),
    ],
  };
}
