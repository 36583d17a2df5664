import type { Distribution } from "../../distributions/distribution.ts";
import { meanResidualLives } from "../../distributions/mean_life.ts";
import type { Inference } from "../../fit/intervals/inference.ts";
import { normalQuantile } from "../../math/normal.ts";
import { quantileOfSorted } from "../../math/sample_quantile.ts";
import { moveTo } from "../fit/stressed_kernel.ts";
import type { Curves } from "../results/fit.ts";
import { evenlySpaced, seriesOf } from "../../results/series.ts";

/** A band is the envelope of the curves that are most extreme at this many times. */
const EXTREMES = 12;

/** So many draws of a posterior place a band as finely as it is drawn. */
const BAND_DRAWS = 800;

/** ln H and ln h along a grid. */
function logCurves(life: Distribution, logTimes: readonly number[]): [number[], number[]] {
  const totals: number[] = [];
  const rates: number[] = [];
  for (const x of logTimes) {
    const { z, s } = life.at(x);
    totals.push(z);
    rates.push(z + s - x);
  }
  return [totals, rates];
}

/**
 * The range of each curve over the Wald region of the parameters. Limits made age by age from a slope go wild where the
 * hazard turns sharply; these are all real curves of the model.
 */
function waldBands(
  inference: Inference,
  lifeAt: (phi: Float64Array) => Distribution,
  logTimes: readonly number[],
  confidence: number,
): Curves["bands"] {
  const life = lifeAt(inference.phi);
  const deviate = normalQuantile((1 + confidence) / 2);
  const [totals, rates] = logCurves(life, logTimes).map((logs) => ({ lower: logs, upper: [...logs] }));
  for (const x of evenlySpaced(logTimes, EXTREMES)) {
    const { dz, ds } = life.at(x);
    for (const gradient of [dz.slice(), dz.map((slope, i) => slope + ds[i])]) {
      for (const phi of inference.extremes(gradient, deviate)) {
        logCurves(lifeAt(phi), logTimes).forEach((logs, which) => {
          const { lower, upper } = which === 0 ? totals : rates;
          for (let i = 0; i < logs.length; i++) {
            if (logs[i] < lower[i]) lower[i] = logs[i];
            if (logs[i] > upper[i]) upper[i] = logs[i];
          }
        });
      }
    }
  }
  const [cumulativeHazard, hazard] = [totals, rates].map(({ lower, upper }) => (
    { lower: seriesOf(lower.map(Math.exp)), upper: seriesOf(upper.map(Math.exp)) }
  ));
  return { cumulativeHazard, hazard };
}

/** The central posterior limits of each curve, age by age. */
function posteriorBands(
  inference: Inference,
  lifeAt: (phi: Float64Array) => Distribution,
  logTimes: readonly number[],
  confidence: number,
): Curves["bands"] {
  const life = lifeAt(inference.phi);
  const draws = evenlySpaced(inference.draws, BAND_DRAWS);
  const [totals, rates] = [0, 1].map(() => logTimes.map(() => new Float64Array(draws.length)));
  draws.forEach((phi, draw) => {
    moveTo(life, phi);
    for (let i = 0; i < logTimes.length; i++) {
      const { z, s } = life.at(logTimes[i]);
      totals[i][draw] = z;
      rates[i][draw] = z === -Infinity ? z : z + s - logTimes[i];
    }
  });
  const [cumulativeHazard, hazard] = [totals, rates].map((columns) => {
    for (const column of columns) column.sort();
    const limit = (share: number): (number | null)[] =>
      seriesOf(columns.map((column) => Math.exp(quantileOfSorted(column, share))));
    return { lower: limit((1 - confidence) / 2), upper: limit((1 + confidence) / 2) };
  });
  return { cumulativeHazard, hazard };
}

/** A fit's curves on a grid. With `confidence`, a regular fit also gets bands. */
export function curvesOf(
  inference: Inference,
  lifeAt: (phi: Float64Array) => Distribution,
  grid: readonly number[],
  confidence?: number,
): Curves {
  const life = lifeAt(inference.phi);
  const logTimes = grid.map(Math.log);
  const [cumulativeHazard, hazard] = logCurves(life, logTimes).map((logs) => seriesOf(logs.map(Math.exp)));
  const bands = inference.method === "bayes" ? posteriorBands : waldBands;
  return {
    cumulativeHazard,
    hazard,
    meanResidualLife: seriesOf(meanResidualLives(life, grid)),
    bands: confidence && inference.method ? bands(inference, lifeAt, logTimes, confidence) : null,
  };
}
