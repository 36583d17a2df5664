import type { PropertiesSpec } from "../../spec/properties_schema.ts";
import { lifeUnder } from "../fit/stressed_kernel.ts";
import type { FitResult } from "../results/fit.ts";
import type { AssessedFit, AssessedModels } from "../selection/assess_models.ts";
import { propertyRequest } from "./request.ts";

/** The milliseconds of one property's table and curve. */
const PROPERTY_MS = 15;

/** The fits, with the spec's `properties` added to the recommended one and the shown ones. */
export function withDerived(
  fits: readonly FitResult[],
  spec: PropertiesSpec | undefined,
  { selection: { fitter }, plausible, assessed, conditions }: AssessedModels,
  shown: readonly AssessedFit[],
): Promise<FitResult[]> {
  const described = [plausible.at(0) ?? assessed.at(0) ?? [], shown].flat();
  return Promise.all(fits.map(async (fit) => {
    const own = described.find(({ choice }) => choice.id === fit.model);
    if (!spec || !own) return fit;
    const [leading] = described;
    const lives = conditions.map(async (condition, i) => {
      const { history, periods } = condition;
      const request = propertyRequest(spec, lifeUnder(leading.candidate, leading.description.phi, history, periods));
      const input = { choice: own.choice, prepared: fitter.prepared, phi: own.description.phi, condition, request };
      const cost = PROPERTY_MS * request.names.length;
      const derived = await fitter.context.call("deriveProperties", input, cost, `deriving properties of ${fit.model}`);
      return { ...fit.conditions[i], derived };
    });
    return { ...fit, conditions: await Promise.all(lives) };
  }));
}
