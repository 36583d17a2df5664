import { seededRandom } from "../../math/random.ts";
import { type Batch, Refitter } from "../../fit/intervals/bootstrap.ts";
import { LifeLikelihood } from "../fit/life_likelihood.ts";
import type { SampleLikelihood } from "../fit/sample_likelihood.ts";
import { lifeUnder } from "../fit/stressed_kernel.ts";
import type { FittedModel } from "../fit/fitted_model.ts";
import { Censoring } from "./censoring.ts";
import { type EdfStatistics, edfStatistics, type Residuals } from "./edf.ts";
import { stratumOfWindows, type WindowStratum } from "./windows.ts";
import { simulateStratum } from "./simulate.ts";

/** Cox-Snell residuals: the cumulative hazard that each unit met while it was watched. */
export function residualsOf(
  likelihood: SampleLikelihood,
  phi: Float64Array,
  strata: readonly WindowStratum[],
): Residuals {
  const residuals: Residuals = { value: [], failed: [], count: [] };
  strata.forEach(({ windows }, group) => {
    const life = likelihood.lifeOf(group, phi);
    const hazardAt = (x: number): number => Math.exp(life.at(x).z);
    for (const { entry, x, failed, count } of windows) {
      residuals.value.push(hazardAt(x) - (entry > -Infinity ? hazardAt(entry) : 0));
      residuals.failed.push(failed);
      residuals.count.push(count);
    }
  });
  return residuals;
}

/** A stratum with fewer units than this cannot show when its test would have stopped, so all the units show it. */
const FEW_UNITS = 5;

function censoringsOf(strata: readonly WindowStratum[]): Censoring[] {
  let pooled: Censoring | undefined;
  return strata.map(({ windows }) =>
    windows.reduce((sum, { count }) => sum + count, 0) < FEW_UNITS
      ? pooled ??= new Censoring(strata.flatMap((stratum) => stratum.windows))
      : new Censoring(windows)
  );
}

/** The parametric bootstrap of a fit's distance from its data: simulate from the fit, refit, and measure again. */
export class ParametricBootstrap {
  readonly residuals: Residuals;
  readonly #likelihood: LifeLikelihood;
  readonly #refitter: Refitter;
  readonly #phi: Float64Array;

  /** `altered` says that the strata hold only part of the data, to which the model is first fitted again. */
  constructor(fitted: FittedModel, readonly strata: readonly WindowStratum[], altered: boolean) {
    const { candidate, prepared, fit: { u } } = fitted;
    const likelihood = this.#likelihood = new LifeLikelihood(candidate, prepared, strata.map(stratumOfWindows));
    const start = altered && new Refitter(likelihood, u).refit() || u;
    this.#refitter = new Refitter(likelihood, start);
    this.#phi = likelihood.coordinates.transform(start).slice();
    this.residuals = residualsOf(likelihood, this.#phi, strata);
  }

  /** Resamples with too few failures for the fit to exist are left out, as such data would have been. */
  simulate({ seed, from, to }: Batch): EdfStatistics[] {
    const likelihood = this.#likelihood;
    const { candidate, coordinates } = likelihood;
    const found: EdfStatistics[] = [];
    const lives = this.strata.map(({ history }) => lifeUnder(candidate, this.#phi, history, Infinity));
    const censorings = censoringsOf(this.strata);
    const needed = Math.max(1, Math.min(coordinates.lower.length, 2));
    for (let index = from; index < to; index++) {
      const random = seededRandom(seed, "goodness", index);
      const strata = this.strata.map((stratum, i) => simulateStratum(stratum, lives[i], censorings[i], random));
      const sample = strata.map(stratumOfWindows);
      if (sample.reduce((sum, { failures }) => sum + failures.x.length, 0) < needed) continue;
      likelihood.sample = sample;
      const u = this.#refitter.refit();
      if (u) found.push(edfStatistics(residualsOf(likelihood, coordinates.transform(u), strata)));
    }
    return found;
  }
}
