import { forecast } from "./forecast.ts";
import { kOutOfNKernel } from "./redundancy.ts";
import { savingTarget } from "./replacement.ts";
import { Distribution } from "../../distributions/distribution.ts";
import type { PreparedData } from "../fit/prepared_data.ts";
import { meanLifeTarget } from "../fit/targets.ts";
import { lifeUnder } from "../fit/stressed_kernel.ts";
import type { Quantity } from "../../results/quantity.ts";
import type { RequestedOutputs } from "../requested_outputs.ts";
import type { History } from "../../stress/design.ts";
import { bLifeOf } from "../describe/b_life.ts";
import { inferenceFor, type InferenceInput, type Models } from "../fit/tasks.ts";
import type { Quantities } from "../describe/lives.ts";

/** What one fit says to the questions of maintenance and redundancy, at one use condition. */
export interface Answers {
  readonly saving?: Quantity;
  readonly warranty?: Quantity;
  readonly forecast?: Quantity;
  /** In the order of the spec's systems. */
  readonly systems: readonly { readonly mttf: Quantity; readonly bLife: Quantities }[];
}

export interface Service {
  readonly history: History;
  /** The greatest age observed, as age at this condition. */
  readonly reach: number;
  /** The age of planned replacement that is to be weighed. */
  readonly replaceAt: number | null;
}

export function decide(
  input: InferenceInput & Service & { readonly requested: RequestedOutputs },
  models: Models,
): Answers {
  const inference = inferenceFor(input, models);
  const { history, reach, replaceAt, requested: { maintenance = {}, redundancy, percentages, confidence } } = input;
  const { phi, fitted: { candidate } } = inference;
  const life = (): Distribution => lifeUnder(candidate, phi, history);
  // An interval takes thousands of integrals, so for the saving a repeating profile counts at its mean rate of ageing.
  const averaged = lifeUnder(candidate, phi, history, 0);
  const { replacement: costs, warranty, forecast: outlook } = maintenance;
  return {
    saving: costs && replaceAt
      ? inference.quantity(savingTarget(averaged, costs, replaceAt, reach), confidence)
      : undefined,
    warranty: warranty && bLifeOf(inference, life(), warranty.returnRate, confidence),
    forecast: outlook && forecast([inference], input.prepared, history, outlook.horizon, confidence),
    systems: redundancy.map(({ k, n }) => {
      const system = (): Distribution => new Distribution(kOutOfNKernel(life().kernel, phi.length, k, n), phi.slice());
      return {
        mttf: inference.quantity(meanLifeTarget(system().kernel), confidence),
        bLife: Object.fromEntries(
          percentages.map((percent) => [percent, bLifeOf(inference, system(), percent / 100, confidence)]),
        ),
      };
    }),
  };
}

/** The forecast for the survivors in `prepared`, with each failure mode under its own fit. */
export function forecastByMode(
  input: {
    readonly modes: readonly InferenceInput[];
    readonly prepared: PreparedData;
    readonly history: History;
    readonly requested: RequestedOutputs;
  },
  models: Models,
): Quantity {
  const { modes, prepared, history, requested: { maintenance, confidence } } = input;
  return forecast(
    modes.map((mode) => inferenceFor(mode, models)),
    prepared,
    history,
    maintenance!.forecast!.horizon,
    confidence,
  );
}
