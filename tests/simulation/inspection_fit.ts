import { type FitContext, Fitter } from "../../lib/life/fit/fitter.ts";
import { type LifeTasks, runTask } from "../../lib/life/run_task.ts";
import { Selection } from "../../lib/life/selection/selection.ts";
import { callThrough } from "../../lib/engine/task.ts";
import { plainChoice } from "../../lib/life/fit/candidate.ts";
import { specSchema } from "../../lib/kinds/schemas.ts";
import { observationsFrom, type Row } from "../../lib/life/from_rows.ts";
import type { Random } from "../../lib/math/random.ts";
import { goodnessP } from "../../lib/life/results/fit.ts";
import type { DatasetSpec } from "../../lib/life/spec/dataset.ts";
import { stressDesign } from "../../lib/stress/design.ts";
import type { Cell, Study } from "./study.ts";
import { BATHTUB, LOGNORMAL, type Truth, WEIBULL } from "./samples.ts";

/** How one unit is watched: what is recorded of its life, or nothing if it failed before it was first seen. */
type Plan = (life: number, unit: number, random: Random) => Row | null;

const BENCH: FitContext = {
  call: callThrough<LifeTasks>((task) => Promise.try(runTask, task)),
  models: [],
  settings: specSchema.parse({ datasets: [{ id: "simulated" }], resamples: 0 }),
};

const BY_VOLTAGE: Partial<DatasetSpec> = {
  stresses: { voltage: { relation: "inverse-power" } },
  use: [{ name: "use", levels: { voltage: 5 } }],
};

function inspected(life: number, times: readonly number[], entry: number = 0): Row {
  return { entry, lower: times.findLast((time) => time < life) ?? entry, upper: times.find((time) => time >= life) };
}

const every = (step: number, count: number, from: number = 0): number[] =>
  Array.from({ length: count }, (_, i) => from + step * (i + 1));

const recorded = (round: (steps: number) => number): Plan => (life) =>
  life > 2000 ? { time: 2000, status: "S" } : { time: 200 * Math.max(round(life / 200), 1) };

const atVoltage = (life: number, voltage: number): Row => (
  { ...inspected(life * (10 / voltage) ** 2, every(150, 8)), levels: { voltage } }
);

const PLANS = {
  "8 readouts": (life) => inspected(life, every(200, 8)),
  "readouts until all fail": (life) => inspected(life, every(300, 400)),
  "8 early readouts": (life) => inspected(life, every(20, 8)),
  "each on its own schedule": (life, _, random) => inspected(life, every(100 + 300 * random(), 6)),
  "each inspected once": (life, _, random) => inspected(life, [2000 * random()]),
  "half timed exactly": (life, unit) => unit % 2 === 0 && life < 1600 ? { time: life } : inspected(life, every(400, 4)),
  "late entry": (life, _, random) => {
    const entry = 800 * random();
    return life > entry ? inspected(life, every(200, 5, entry), entry) : null;
  },
  "three voltages": (life, unit) => atVoltage(life, 10 + 3 * (unit % 3)),
  "a voltage for each unit": (life, _, random) => atVoltage(life, 10 + 6 * random()),
  "readouts written as exact": recorded(Math.ceil),
  "rounded to 200": recorded(Math.round),
} satisfies Record<string, Plan>;

function rejection(truth: Truth, model: string, units: number, plan: keyof typeof PLANS): Cell {
  return {
    labels: [truth.name, model, units, plan],
    runs: 1000,
    bounds: [model === truth.model ? [0, 0.075] : [0.8, 1]],
    async run(random): Promise<boolean[] | null> {
      const watch: Plan = PLANS[plan];
      const rows = Array.from({ length: units }, (_, i) => watch(truth.quantile(random()), i, random) ?? []).flat();
      const data = observationsFrom(rows);
      const fitter = new Fitter(BENCH, data, stressDesign(rows[0].levels ? BY_VOLTAGE : {}, data));
      const selection = await Selection.fit(fitter, [plainChoice(model)]);
      const [fit] = selection.plausible;
      const p = fit ? goodnessP(await selection.goodnessOfFit(fit)) : null;
      return p === null ? null : [p < 0.05];
    },
  };
}

/** How often the grouped test rejects a true model at 5%, and a false one. Samples too small to test are left out. */
export function inspectionFitStudy(): Study {
  const plans = (Object.keys(PLANS) as (keyof typeof PLANS)[]).filter((plan) => plan !== "8 early readouts");
  return {
    name: "inspection-fit",
    head: ["Truth", "Model", "Units", "Test", "Runs", "Rejected"],
    cells: [
      ...plans.flatMap((plan) => [40, 300].map((units) => rejection(WEIBULL, "weibull", units, plan))),
      rejection(WEIBULL, "weibull", 1000, "8 early readouts"),
      rejection(LOGNORMAL, "lognormal", 100, "8 readouts"),
      rejection(BATHTUB, "weibull", 100, "8 readouts"),
      rejection(BATHTUB, "weibull", 100, "each on its own schedule"),
      rejection(BATHTUB, "weibull", 100, "readouts written as exact"),
    ],
  };
}
