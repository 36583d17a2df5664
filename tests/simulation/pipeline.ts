import { fitterOfDataset } from "../../lib/life/dataset_fitter.ts";
import { planMaintenance } from "../../lib/life/maintenance/maintenance.ts";
import { compareGroups } from "../../lib/life/groups/compare_groups.ts";
import { selectModes } from "../../lib/life/modes/modes.ts";
import { Populations } from "../../lib/life/claims/populations.ts";
import { requirementVerdicts } from "../../lib/life/claims/verdicts.ts";
import { Selection } from "../../lib/life/selection/selection.ts";
import { specSchema } from "../../lib/kinds/schemas.ts";
import { observationsFrom, type Row } from "../../lib/life/from_rows.ts";
import type { Random } from "../../lib/math/random.ts";
import { findRoot } from "../../lib/math/roots.ts";
import { isSignificant } from "../../lib/math/significance.ts";
import type { DatasetResults } from "../../lib/life/results/dataset.ts";
import type { DatasetSpec, Settings } from "../../lib/life/spec/dataset.ts";
import type { Cell, Study } from "./study.ts";
import { BATHTUB, LOGNORMAL, type Truth, weibull } from "./samples.ts";

/** One unit's row, and the life at use that it has left if it is still working. */
interface Unit {
  readonly row: Row;
  readonly left: number;
}

/** A simulated test, with the true quantiles at the use condition. */
export interface Test {
  readonly truth: string;
  readonly design: string;
  readonly units: number;
  readonly quantile: Truth["quantile"];
  readonly dataset?: Partial<DatasetSpec>;
  /** Of the forecast; none where every unit fails. */
  readonly horizon?: number;
  /** The least share in which a part with three times the required B10 must pass. */
  readonly power?: number;
  unit(index: number, random: Random): Unit;
}

/** The default analysis's claims, by the code that makes them in a report, without the curves and tables around them. */
export async function claims(
  rows: readonly Row[],
  dataset: DatasetSpec,
  settings: Settings,
): Promise<Pick<DatasetResults, "requirements" | "maintenance"> & { differ: boolean }> {
  const data = observationsFrom(rows);
  const { resolved: plan, fitter } = fitterOfDataset(dataset, { observations: data }, settings);
  const selection = await Selection.fit(fitter, plan.choices);
  const populations = new Populations(plan, {
    group: null,
    selection,
    modes: await selectModes(fitter, plan.modeChoices),
  }, false);
  const uses = plan.design.use.map((use) => ({ ...use, reach: Infinity }));
  const leader = selection.plausible.at(0);
  const halves = [0, 1].map((half) => ({ name: `${half}`, rows: [...rows.keys()].filter((row) => row % 2 === half) }));
  const { p } = compareGroups(
    data,
    plan.design,
    halves,
    leader && { candidate: leader.candidate, phi: leader.fit.phi },
  );
  return {
    requirements: await requirementVerdicts(populations),
    maintenance: (await planMaintenance(populations, uses)).maintenance,
    differ: isSignificant(p),
  };
}

function byCdf(name: string, cdf: (time: number) => number): Pick<Truth, "name" | "quantile"> {
  return { name, quantile: (share) => Math.exp(findRoot((x) => cdf(Math.exp(x)) - share, -200, 40)) };
}

const LOGLOGISTIC = {
  name: "Log-logistic",
  quantile: (share: number): number => 1000 * (share / (1 - share)) ** (1 / 2.5),
};

const WEAK_SHARE = byCdf(
  "A weak 15%",
  (t) => 1 - 0.15 * Math.exp(-((t / 200) ** 1.2)) - 0.85 * Math.exp(-((t / 50_000) ** 2)),
);

function watched(life: number, end: number): Unit {
  return { row: { time: Math.min(life, end), status: life <= end ? "F" : "S" }, left: life - end };
}

function complete({ name, quantile }: Pick<Truth, "name" | "quantile">, units: number, power?: number): Test {
  return {
    truth: name,
    design: "run to failure",
    units,
    quantile,
    power,
    unit: (_, random) => watched(quantile(random()), Infinity),
  };
}

/** Ends when a share has failed, on average, and forecasts half as long again. */
function stopped({ name, quantile }: Pick<Truth, "name" | "quantile">, units: number, share: number): Test {
  const end = quantile(share);
  const design = `stopped at B${100 * share}`;
  return {
    truth: name,
    design,
    units,
    quantile,
    horizon: end / 2,
    unit: (_, random) => watched(quantile(random()), end),
  };
}

/** A fleet enters service in this many equal steps, as by the month over two years. */
const COHORTS = 24;

function staggered(
  { name, quantile }: Pick<Truth, "name" | "quantile">,
  design: string,
  units: number,
  oldest: number,
): Test {
  return {
    truth: name,
    design,
    units,
    quantile,
    horizon: oldest / 2,
    unit: (_, random) => watched(quantile(random()), oldest * Math.ceil(COHORTS * random()) / COHORTS),
  };
}

function inspected({ name, quantile }: Pick<Truth, "name" | "quantile">, units: number, ages: readonly number[]): Test {
  const end = ages.at(-1)!;
  const unit: Test["unit"] = (_, random) => {
    const life = quantile(random());
    return {
      row: { lower: ages.findLast((age) => age < life) ?? 0, upper: ages.find((age) => age >= life) ?? null },
      left: life - end,
    };
  };
  return { truth: name, design: `${ages.length} inspections`, units, quantile, horizon: end / 2, unit };
}

const TEMPERATURES: readonly number[] = [110, 130, 150];
const USE = 55;
const TEST_HOURS = 2000;

/** Weibull modes, each with its scale at use and its activation energy. Several are told apart in the data. */
function accelerated(
  truth: string,
  units: number,
  modes: readonly { scale: number; shape: number; energy: number }[],
): Test {
  const { quantile } = byCdf(
    truth,
    (t) => -Math.expm1(-modes.reduce((sum, { scale, shape }) => sum + (t / scale) ** shape, 0)),
  );
  const unit: Test["unit"] = (index, random) => {
    const temperature = TEMPERATURES[index % TEMPERATURES.length];
    const factors = modes.map(({ energy }) =>
      Math.exp(energy / 8.617333262e-5 * (1 / (USE + 273.15) - 1 / (temperature + 273.15)))
    );
    const atUse = modes.map(({ scale, shape }) => weibull(shape, scale).quantile(random()));
    const onTest = atUse.map((life, i) => life / factors[i]);
    const first = Math.min(...onTest);
    const mode = modes.length > 1 && first <= TEST_HOURS && { mode: `mode ${onTest.indexOf(first)}` };
    return {
      row: { ...watched(first, TEST_HOURS).row, levels: { temperature }, ...mode },
      left: first <= TEST_HOURS ? -1 : Math.min(...atUse.map((life, i) => life - TEST_HOURS * factors[i])),
    };
  };
  const dataset: Partial<DatasetSpec> = {
    stresses: { temperature: { relation: "arrhenius", unit: "C" } },
    use: [{ name: "use", levels: { temperature: USE } }],
  };
  return { truth, design: "three temperatures", units, quantile, dataset, horizon: quantile(0.1), unit };
}

export const TESTS: readonly Test[] = [
  stopped(weibull(0.7), 60, 0.4),
  stopped(weibull(1), 60, 0.3),
  complete(weibull(2), 30, 0.9),
  stopped(weibull(2), 40, 0.5),
  complete(weibull(3), 30, 0.9),
  stopped(LOGNORMAL, 30, 0.7),
  stopped(LOGLOGISTIC, 40, 0.6),
  stopped(BATHTUB, 60, 0.7),
  staggered(WEAK_SHARE, "ages up to 3,000", 150, 3000),
  staggered(weibull(2, 12_000), "a young fleet, ages up to 2,000", 1000, 2000),
  inspected(weibull(2), 50, [200, 400, 600, 800, 1000]),
  inspected(WEAK_SHARE, 300, [100, 250, 500, 1000, 2000]),
  accelerated("Weibull, shape 2, 0.7 eV", 60, [{ scale: 150_000, shape: 2, energy: 0.7 }]),
  accelerated("Two modes, 1.1 and 0.35 eV", 60, [{ scale: 4e6, shape: 2, energy: 1.1 }, {
    scale: 40_000,
    shape: 2,
    energy: 0.35,
  }]),
];

/** The spec of a simulated test: B10 and B1 at their true values, B10 at a third of its own, and a forecast. */
export function datasetOf({ quantile, dataset, horizon }: Test): DatasetSpec {
  const requirements = [[10, 1], [1, 1], [10, 3]].map(([bLife, margin]) => ({
    bLife,
    atLeast: quantile(bLife / 100) / margin,
    confidence: 0.9,
  }));
  return { id: "simulated", requirements, ...horizon && { maintenance: { forecast: { horizon } } }, ...dataset };
}

export const SETTINGS: Settings = specSchema.parse({ confidence: 0.9, datasets: [{ id: "simulated" }] });

function cellOf(test: Test): Cell {
  const dataset = datasetOf(test);
  return {
    labels: [test.truth, test.units, test.design],
    runs: 1000,
    bounds: [[0, 0.13], [0, 0.13], [test.power ?? 0, 1], [0.85, 1], [0, 0.07]],
    async run(random): Promise<(boolean | null)[]> {
      const units = Array.from({ length: test.units }, (_, i) => test.unit(i, random));
      const settings = { ...SETTINGS, seed: Math.floor(1e9 * random()) };
      const { requirements, maintenance, differ } = await claims(units.map(({ row }) => row), dataset, settings);
      const { lower = null, upper = null } = maintenance.at(0)?.forecast?.failures ?? {};
      const failures = units.filter(({ left }) => left > 0 && left <= test.horizon!).length;
      const covered = lower === null || upper === null ? null : lower <= failures && failures <= upper;
      return [...requirements.map(({ verdict }) => verdict === "met"), covered, differ];
    },
  };
}

/** How often the default analysis, with its own choice of model, keeps the promise of its confidence level. */
export function pipelineStudy(): Study {
  return {
    name: "pipeline",
    head: [
      "Truth",
      "Units",
      "Test",
      "Runs",
      "B10 at its limit passes",
      "B1 at its limit passes",
      "Three times B10 passes",
      "Forecast covers",
      "Halves differ",
    ],
    cells: TESTS.map(cellOf),
  };
}
