/** A program written against release 0.1.0. It uses every export, and prints what the calls return. Only add to it. */
import * as bathtub from "../../mod.ts";
import type {
  AnalyseOptions,
  Complex,
  DatasetResults,
  Distribution,
  FitResult,
  HazardProfile,
  Model,
  ModelDefinition,
  Quantity,
  RenderOptions,
  Results,
  Row,
  SpecInput,
} from "../../mod.ts";

const definition: ModelDefinition<"start" | "growth"> = {
  id: "gompertz",
  label: "Gompertz",
  formula: "H = a (e^{b t} - 1) / b",
  parameters: { start: "rate", growth: { kind: "rate", starts: [0.001, 1] } },
  cumulativeHazard: (t, { start, growth }) => start / growth * Math.expm1(growth * t),
};
const gompertz: Model = bathtub.defineModel(definition);
const everyKind = bathtub.defineModel({
  id: "every-kind",
  parameters: { a: "scale", b: "shape", c: "positive", d: "fraction", e: "real" },
  logSurvival: (t, { a, b, c, d, e }) => -c * d * Math.exp(e) * (t / a) ** b,
});
const weibull = bathtub.findModel("W");
const exponential = bathtub.findModel("exponential");
const life: Distribution = bathtub.distributionOf(weibull, { scale: 100, shape: 2 });
const bathtubLife = bathtub.distributionOf(bathtub.findModel("additive-weibull"), {
  scale1: 300,
  shape1: 0.5,
  scale2: 100,
  shape2: 5,
});

/** A model's parameters by name, and its survival with each at a value of its own. */
function described(model: Model): unknown {
  const values = Object.fromEntries(model.parameters.map(({ name }, i) => [name, 0.3 + i / 10]));
  return { values, survival: bathtub.distributionOf(model, values).survival(0.7) };
}

const spec: SpecInput = { models: ["gompertz"], resamples: 0, datasets: [{ id: "seals", file: "seals.csv" }] };
const options: AnalyseOptions = { files: { "seals.csv": "time\n31\n52\n58\n66\n70\n75\n" }, models: [gompertz] };
const results: Results = await bathtub.analyse(spec, options);
const dataset: DatasetResults = results.datasets[0];
const fit: FitResult = dataset.fits[0];
const mttf: Quantity = fit.conditions[0].mttf;
const limits: (number | null)[] = [mttf.estimate, mttf.lower, mttf.upper];
const layout: RenderOptions = {
  name: "Seals",
  templates: { "report.html": "{{ title }}" },
  baseline: results,
  paper: "letter",
  indexLink: "../index.html",
  pdfLink: "report.pdf",
};
const files: Map<string, string> = bathtub.renderReport(results, layout);

const yaml = "{ models: [exponential], datasets: [{ id: fans, file: fans.csv }] }";
const parsed = bathtub.parseSpec(yaml, "fans.yaml");
const fromBytes = await bathtub.analyse(parsed, { files: { "fans.csv": new TextEncoder().encode("time\n1\n2\n6\n") } });
const refusal = await bathtub.analyse({ datasets: [] }).catch((error: unknown) => error);
const error: bathtub.InputError = new bathtub.InputError("No such column.", ["datasets", 0]);

const rows: Row[] = [{ time: 20, status: "F", count: 2, entry: 5, mode: "wear" }, { time: 30, status: "S" }];
const inspected: Row[] = [
  { lower: 0, upper: 10, group: "A", levels: { volts: 5 } },
  { lower: 10, upper: null, group: "B", levels: { volts: 6 } },
];
const observations = bathtub.observationsFrom(rows);
const { method, time, survival, lower, upper } = bathtub.survivalEstimate(observations, 0.9);

const transform: Complex | null = bathtub.characteristicFunction(life, 0.01);
const profile: HazardProfile = bathtub.hazardShape(bathtubLife);
const cost = { setup: 0.5, perTime: 0.1, shopFailure: 20, fieldFailure: 500, warranty: 10 };
const burnIn = { mission: 10, hazardBelow: 0.01, cost, maxDuration: 60, maxFallout: 0.5 };
const renamed = bathtub.named("mine", weibull, { label: "Mine" });

const returned = {
  analyse: [fit.model, limits.map((limit) => typeof limit), fromBytes.datasets[0].data.totalTime],
  InputError: [refusal instanceof bathtub.InputError, error instanceof Error, error.name, error.message, error.key],
  renderReport: [files.get("index.html"), bathtub.renderReport(results).has("index.html")],
  parseSpec: [parsed.datasets[0].id, parsed.confidence, bathtub.parseSpec(new TextEncoder().encode(yaml), "f").seed],

  findModel: [weibull.id, weibull.label, bathtub.findModel("gompertz", [gompertz]).label],
  defineModel: [described(gompertz), described(everyKind)],
  named: [renamed.id, renamed.label, bathtub.named("yours", weibull).id],
  alphaPower: described(bathtub.alphaPower(weibull)),
  poisson: described(bathtub.poisson(weibull)),
  beta: described(bathtub.beta(weibull)),
  competing: described(bathtub.competing(weibull, exponential)),
  exponentiated: [described(bathtub.exponentiated(weibull)), described(bathtub.exponentiated(weibull, "theta"))],
  limitedFailure: described(bathtub.limitedFailure(weibull)),
  mixture: described(bathtub.mixture(weibull, exponential)),
  shifted: described(bathtub.shifted(weibull)),

  distributionOf: {
    cumulativeHazard: life.cumulativeHazard(50),
    logSurvival: life.logSurvival(50),
    survival: life.survival(50),
    cdf: life.cdf(50),
    logHazard: life.logHazard(50),
    hazard: life.hazard(50),
    logDensity: life.logDensity(50),
    density: life.density(50),
    quantile: life.quantile(0.1),
  },
  bonferroniCurve: bathtub.bonferroniCurve(life, 0.3),
  centralMoment: bathtub.centralMoment(life, 3),
  characteristicFunction: [transform?.re, transform?.im],
  conditionalMoment: bathtub.conditionalMoment(life, 50, 2),
  failureOdds: bathtub.failureOdds(life, 50),
  glaserEta: bathtub.glaserEta(life, 50),
  hazardShape: profile,
  incompleteMoment: bathtub.incompleteMoment(life, 50, 2),
  kurtosis: bathtub.kurtosis(life),
  limitingHazard: bathtub.limitingHazard(bathtub.distributionOf(exponential, { scale: 4 })),
  localModes: bathtub.localModes(life),
  lorenzCurve: bathtub.lorenzCurve(life, 0.3),
  mean: bathtub.mean(life),
  meanResidualLife: bathtub.meanResidualLife(life, 50),
  meanWaitingTime: bathtub.meanWaitingTime(life, 50),
  median: bathtub.median(life),
  millsRatio: bathtub.millsRatio(life, 50),
  mode: bathtub.mode(life),
  momentGeneratingFunction: bathtub.momentGeneratingFunction(life, 0.01),
  orderStatistic: bathtub.orderStatistic(life, 2, 5).survival(50),
  randomLives: bathtub.randomLives(life, 2, () => 0.5),
  rawMoment: bathtub.rawMoment(life, 2),
  reliableLife: bathtub.reliableLife(life, 0.9),
  renyiEntropy: bathtub.renyiEntropy(life, 2),
  residualMoment: bathtub.residualMoment(life, 50, 2),
  residualSurvival: bathtub.residualSurvival(life, 50, 10),
  reversedHazard: bathtub.reversedHazard(life, 50),
  reversedMoment: bathtub.reversedMoment(life, 50, 2),
  reversedSurvival: bathtub.reversedSurvival(life, 50, 10),
  seededRandom: bathtub.seededRandom("lot", 7)(),
  shannonEntropy: bathtub.shannonEntropy(life),
  skewness: bathtub.skewness(life),
  standardDeviation: bathtub.standardDeviation(life),
  tailIndex: bathtub.tailIndex(bathtub.distributionOf(bathtub.findModel("loglogistic"), { scale: 1, shape: 3 })),
  variance: bathtub.variance(life),
  varianceResidualLife: bathtub.varianceResidualLife(life, 50),

  burnInOptimum: [
    bathtub.burnInOptimum(bathtubLife, "meanResidualLife"),
    ...(["mission", "hazard", "cost"] as const).map((name) => bathtub.burnInOptimum(bathtubLife, name, burnIn)),
  ].map(({ reason: _sentence, ...optimum }) => optimum),
  kOutOfN: bathtub.kOutOfN(life, 2, 5).survival(50),
  replacementAge: bathtub.replacementAge(life, { plannedCost: 1, failureCost: 10 }),

  observationsFrom: [observations.lower, observations.count, bathtub.observationsFrom(inspected).lower],
  kaplanMeier: [bathtub.kaplanMeier(observations, 0.9), bathtub.kaplanMeier(bathtub.observationsFrom([4, 9]))],
  survivalEstimate: { method, time, survival, lower, upper },
};

console.log(JSON.stringify({ exports: Object.keys(bathtub), returned }));
