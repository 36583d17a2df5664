// Made-up results in which every part of the schema is filled. The numbers are plausible, and are fitted to nothing.
import { digestReport } from "../../lib/kinds/digest_report.ts";
import type { Part } from "../../lib/life/results/comparisons.ts";
import type { NonparametricResults, SurvivalEstimate } from "../../lib/results/evidence.ts";
import type { FitResult } from "../../lib/life/results/fit.ts";
import type { Quantity } from "../../lib/results/quantity.ts";
import type { DatasetResults } from "../../lib/life/results/dataset.ts";
import { type Results, resultsSchema } from "../../lib/kinds/schemas.ts";

/** Applied to every string that a user could have chosen. */
export type Say = (text: string) => string;

const GRID = Array.from({ length: 80 }, (_, i) => 25 * (i + 1));
const TIMES = [210, 380, 520, 640, 790, 930, 1100, 1350];

export function around(estimate: number, factor = 1.4): Quantity {
  return { estimate, lower: estimate / factor, upper: estimate * factor, method: "profile" };
}

const exposure = (scale: number, shape: number) => GRID.map((time) => (time / scale) ** shape);
const survivalOf = (scale: number, shape = 2) => exposure(scale, shape).map((hazard) => Math.exp(-hazard));

function lives(scale: number, shape = 2) {
  const life = (percent: number) => [percent, around(scale * (-Math.log1p(-percent / 100)) ** (1 / shape))];
  return { mttf: around(0.89 * scale), bLife: Object.fromEntries([1, 10, 50].map(life)) };
}

function estimate(stretch = 1): SurvivalEstimate {
  const time = TIMES.map((age) => age * stretch);
  const survival = TIMES.map((_, i) => 0.9 - i / 10);
  return {
    method: "kaplan-meier",
    time,
    survival,
    lower: survival.map((share) => share ** 2),
    upper: survival.map(Math.sqrt),
    end: 1500 * stretch,
    suspensions: { time: [1500 * stretch], survival: [0.2] },
    atRisk: { time: [0, 500, 1000, 1500].map((age) => age * stretch), count: [10, 8, 4, 2] },
    positions: { time, probability: survival.map((share) => 0.95 - share) },
  };
}

const test = (name: string) => ({ name, statistic: 1.2, degreesOfFreedom: 1, p: 0.27, conclusion: `${name} holds.` });

function evidence(): NonparametricResults {
  const curve = (value: (time: number) => number) => ({ time: TIMES, value: TIMES.map(value) });
  const fraction = [0, 0.25, 0.5, 0.75, 1];
  return {
    survival: estimate(),
    cumulativeHazard: curve((time) => (time / 1050) ** 2),
    hazard: { ...curve((time) => time / 6e5), bandwidth: 300 },
    meanResidualLife: curve((time) => 800 - time / 2),
    histogram: { edges: [0, 500, 1000, 1500], density: [4e-4, 8e-4, 4e-4] },
    ttt: {
      fraction,
      value: fraction.map(Math.sqrt),
      shape: "increasing",
      reading: "It rises.",
      barlowProschan: test("Trend"),
    },
    reasons: {},
  };
}

function fit(model: string, rank: number, say: Say): FitResult {
  const shape = 1.8 + rank / 5;
  const cumulativeHazard = exposure(1000, shape);
  const plausible = rank < 3;
  const hazard = cumulativeHazard.map((total, i) => shape * total / GRID[i]);
  const band = (values: number[]) => ({ lower: values.map((v) => v / 1.5), upper: values.map((v) => v * 1.5) });
  const optimum = { kind: "interior", time: 50, value: 900, without: 890, gain: 0.011, fallout: 0.06 } as const;
  const statistic = { statistic: 0.12, p: 0.4 / rank ** 2 };
  return {
    model: say(model),
    family: model,
    label: say(model),
    formula: String.raw`H(t) = (t / \text{scale})^\text{shape}`,
    status: rank === 3 ? "limit" : "regular",
    reason: rank === 3 ? say("it turns into a simpler model") : null,
    warnings: rank === 2 ? [say("It depends on the time unit.")] : [],
    parameterCount: 2,
    logLikelihood: -60 - rank,
    aic: 124 + 2 * rank,
    aicc: 126 + 2 * rank,
    bic: 125 + 2 * rank,
    rank,
    deltaAicc: 2 * rank - 2,
    weight: 0.5 ** rank,
    plausible,
    parameters: { scale: around(1000), [say("shape")]: { ...around(shape), standardError: 0.4 } },
    coefficients: { [say("voltage")]: around(2.8) },
    powerLaw: { parameter: "scale", omega: around(2e-8), gamma: around(2.8) },
    goodnessOfFit: {
      kolmogorovSmirnov: statistic,
      andersonDarling: statistic,
      cramerVonMises: statistic,
      resamples: 200,
      pp: { empirical: [0.1, 0.4, 0.8], fitted: [0.12, 0.38, 0.8 + rank / 50] },
    },
    posterior: {
      converged: rank === 1,
      chains: 4,
      draws: 4000,
      parameters: [{ name: say("shape"), prior: say("flat"), median: shape, rHat: 1.002, effectiveSampleSize: 900 }],
    },
    conditions: ["nominal", "hot"].map((name) => ({
      name: say(name),
      ...lives(1000, shape),
      reliability: [{ time: 100, value: { estimate: 0.99, lower: 0.95, upper: 0.9997, method: "wald" } }],
      hazardShape: "bathtub",
      changePoints: [{ time: 80, hazard: 2e-4, kind: "minimum" }],
      usefulLife: { from: 20, to: 240 },
      properties: { standardDeviation: { estimate: 460, lower: null, upper: null } },
      burnIn: {
        time: around(50),
        meanResidualLife: around(900),
        optima: [{ criterion: "meanResidualLife", ...optimum }],
      },
      curves: {
        cumulativeHazard,
        hazard,
        meanResidualLife: GRID.map((time) => 930 / (1 + time / 700)),
        bands: { cumulativeHazard: band(cumulativeHazard), hazard: band(hazard) },
      },
    })),
  };
}

function part(name: string, scale: number): Part {
  const fitted = { model: "weibull", status: "regular", reason: null, logLikelihood: -30, coefficients: {} } as const;
  const curves = { survival: survivalOf(scale), estimate: estimate(scale / 1000) };
  return { name, units: 10, failures: 8, ...fitted, parameters: { scale: around(scale) }, ...lives(scale), ...curves };
}

function stress(say: Say): DatasetResults["stress"] {
  const voltage = say("voltage");
  const level = [50, 80, 100, 120];
  const stretch = (volts: number) => (50 / volts) ** 2.8;
  const life = level.map((volts) => 325 * stretch(volts));
  return {
    model: say("weibull"),
    terms: [{ key: voltage, relation: "inverse-power", unit: say("V"), meaning: "exponent" }],
    levels: [80, 120].map((volts) => ({
      label: say(`${volts} V`),
      levels: { [voltage]: volts },
      units: 10,
      failures: 8,
      accelerationFactor: around(1 / stretch(volts)),
      survival: estimate(stretch(volts)),
      fitted: { time: GRID.map((time) => time * stretch(volts)), survival: survivalOf(1000) },
    })),
    checks: [test(say("One shape"))],
    extrapolation: [{ condition: say("nominal"), stress: voltage, tested: [80, 120], used: [50, 50], spans: 0.75 }],
    lifeStress: [{
      stress: voltage,
      axis: "log",
      heldAt: { [say("humidity")]: say("daily cycle") },
      level,
      lines: [{ percent: 10, life, lower: life.map((age) => age / 2), upper: life.map((age) => age * 2) }],
      points: TIMES.map((time, i) => ({ level: 80, time: time * stretch(80), failed: i < 7 })),
      use: [{ name: say("nominal"), level: 50 }],
    }],
    residuals: [-2, -0.5, 0.4].map((value) => ({ level: say("80 V"), value, failed: value < 0 })),
    profiles: [{
      stress: voltage,
      name: say("hot"),
      role: "use",
      periodic: false,
      time: [0, 5, 5, 9],
      level: [50, 50, 60, 60],
    }],
  };
}

function decisions(say: Say) {
  const condition = say("nominal");
  const sentence = say("A sentence.");
  const time = [0, 50, 100];
  const model = say("weibull");
  const best = { time: 50, gain: around(0.011), fallout: 0.06 };
  return {
    fixedShapeBounds: [{ shape: 2, scale: around(800), b10: around(260) }],
    requirements: (["met", "not-met", "cannot-judge"] as const).map((verdict, i) => ({
      name: say(`B10 life of at least ${200 + 100 * i} hours`),
      condition,
      metric: "bLife" as const,
      at: 10,
      target: 200 + 100 * i,
      side: "lower" as const,
      confidence: 0.9,
      model,
      estimate: 325,
      bound: verdict === "cannot-judge" ? null : 299.96,
      method: "profile" as const,
      verdict,
      sentence,
      dissent: i ? [] : [say("lognormal")],
    })),
    burnIn: [{
      condition,
      verdict: "cannot-tell" as const,
      sentence,
      criterion: "meanResidualLife" as const,
      minGain: 0.05,
      chamberTime: 4,
      ...best,
      models: [model, say("lognormal")].map((model) => ({ model, ...best })),
      tradeOff: [{ model, time, gain: [0, 0.011, 0], fallout: [0, 0.06, 0.08] }],
    }],
    maintenance: [{
      condition,
      replacement: { age: 400, costRate: 0.01, runToFailureCostRate: 0.02, sentence },
      warranty: { returnRate: 0.02, length: around(140), sentence },
      forecast: { horizon: 100, survivors: 2, failures: { estimate: 0.5, lower: 0, upper: 2 }, sentence },
    }],
    redundancy: [{ name: say("pair"), condition, k: 1, n: 2, ...lives(1300) }],
  };
}

export function dataset(id: string, say: Say): DatasetResults {
  const fits = ["weibull", "lognormal", "gamma", "chen", "perks"].map((model, i) => fit(model, i + 1, say));
  const counts = { rows: 10, units: 10, failures: 8, exact: 8, leftCensored: 0, intervalCensored: 0, suspensions: 2 };
  return {
    id,
    title: say("Capacitors"),
    notes: say("Tested in *two* ovens."),
    source: say("Made up"),
    unit: say("hours"),
    reading: {
      file: say("data.csv"),
      sha256: "ab".repeat(32),
      format: say("CSV"),
      columns: [{ role: say("time"), header: say("Hours") }],
      codes: [{ code: say("F"), meaning: "failure", rows: 8 }],
      rowsUsed: 10,
      skipped: [{ reason: say("empty"), rows: 1, examples: [4] }],
      notes: [say("A note.")],
      warnings: [say("A warning.")],
    },
    data: { ...counts, truncated: 0, firstFailure: 210, lastFailure: 1350, longestTime: 1500, totalTime: 8920 },
    recommended: say("weibull"),
    recommendation: say("It fits best."),
    caveats: [say("Only 8 failures.")],
    fits: [...fits, {
      ...fit("bewp", 9, say),
      status: "degenerate",
      reason: say("only spikes"),
      rank: null,
      conditions: [],
    }],
    conditions: ["nominal", "hot"].map((name) => ({
      name: say(name),
      levels: { [say("voltage")]: name === "hot" ? say("steps") : 50 },
      grid: GRID,
      evidence: evidence(),
      headlines: [{ key: "b10", label: "B10", averaged: 340, lowest: 325, highest: 700, disagree: true }],
      averaged: { cumulativeHazard: exposure(1000, 2.1), hazard: GRID.map((time) => time / 5e5) },
    })),
    ...decisions(say),
    nestedTests: [{ ...test("Nested"), inner: say("weibull"), outer: say("gamma"), boundary: true }],
    stress: stress(say),
    modes: {
      modes: [part(say("open"), 1200), part(say("short"), 1800)],
      system: { ...lives(1000), survival: survivalOf(1000) },
      designedOut: [{ mode: say("open"), ...lives(1800), survival: survivalOf(1800) }],
      reason: say("one mode has too few failures"),
    },
    groups: { column: say("lot"), groups: [part(say("A"), 900), part(say("B"), 1100)], tests: [test(say("Log-rank"))] },
    reproductions: [{
      source: say("A paper"),
      model: say("weibull"),
      parameters: [{ name: say("shape"), printed: 1.9, best: 2 }],
      rows: [{ label: "Log-likelihood", printed: -61.2, recomputed: -61.21, best: -61 }],
      bestStatus: "regular",
      sentence: say("It reproduces."),
      note: say("Table 2."),
    }],
  };
}

export function fixture(say: Say = (text) => text, ids = ["caps"]): Results {
  const signOff = [{ role: say("Quality"), name: say("(name)"), date: say("2026-01-02") }];
  return resultsSchema.parse({
    format: 1,
    version: "1.2.3",
    title: say("Made-up capacitors"),
    notes: say("# Scope\n\nFor tests."),
    document: { part: say("C-1"), revision: say("B"), author: say("Test lab"), date: say("2026-01-01"), signOff },
    settings: { confidence: 0.95, intervals: "profile", resamples: 200, seed: 1 },
    datasets: ids.map((id) => dataset(id, say)),
  });
}

/** A report as the site gets it, from the cache too. */
export function siteReport(name: string, results: Results, baseline?: Results) {
  return JSON.parse(JSON.stringify({ name, ...digestReport(results, name, baseline) }));
}

/** Markup, quotes, a path, a formula, a slot, an entity and characters that XML forbids. */
export const ATTACK =
  `=1+1 </title></style></script><script>alert(1)</script><img src=x onerror=alert(1)> "'\` ../../x {{script}} &lt; ]]> $& | \0\ud800`;

export const hostile: Say = (text) => `${ATTACK} ${text}`;
