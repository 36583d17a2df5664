/**
 * Bathtub as a library: life data in, results and a report out. Nothing here touches the disk or the network.
 *
 * ```ts
 * import { strictEqual } from "node:assert";
 * import { analyse, renderReport } from "@bathtub/bathtub";
 *
 * const results = await analyse({
 *   models: ["exponential"],
 *   datasets: [{ id: "pumps", unit: "hours", data: [150, 340, 560, "950+"] }],
 * });
 * const [{ conditions: [{ mttf }] }] = results.datasets[0].fits;
 * strictEqual(Math.round(mttf.estimate!), 667);
 * strictEqual(renderReport(results).has("index.html"), true);
 * ```
 *
 * @module
 */

export { analyse, type AnalyseOptions, type SpecInput } from "./lib/library/analyse.ts";
export { InputError } from "./lib/input_error.ts";
export { type RenderOptions, renderReport } from "./lib/library/render_report.ts";
export type { FitResult } from "./lib/life/results/fit.ts";
export type { Quantity } from "./lib/results/quantity.ts";
export type { DatasetResults } from "./lib/life/results/dataset.ts";
export type { Results } from "./lib/kinds/schemas.ts";
export { parseSpec } from "./lib/library/parse_spec.ts";

export { findModel } from "./lib/distributions/catalogue.ts";
export { alphaPower, poisson } from "./lib/distributions/combinators/alpha_power.ts";
export { beta } from "./lib/distributions/combinators/beta.ts";
export { competing } from "./lib/distributions/combinators/competing.ts";
export { exponentiated } from "./lib/distributions/combinators/exponentiated.ts";
export { limitedFailure, mixture } from "./lib/distributions/combinators/mixture.ts";
export { shifted } from "./lib/distributions/combinators/shifted.ts";
export { defineModel, type ModelDefinition } from "./lib/distributions/define_model.ts";
export { type Distribution, distributionOf } from "./lib/distributions/distribution.ts";
export { type Model, named } from "./lib/distributions/model.ts";
export * from "./lib/distributions/properties/mod.ts";
export { seededRandom } from "./lib/math/random.ts";

export { burnInOptimum } from "./lib/life/burn_in/optimum.ts";
export { kOutOfN } from "./lib/life/maintenance/redundancy.ts";
export { replacementAge } from "./lib/life/maintenance/replacement.ts";

export { observationsFrom, type Row } from "./lib/life/from_rows.ts";
export { kaplanMeier } from "./lib/nonparametric/kaplan_meier.ts";
export { survivalEstimate } from "./lib/nonparametric/survival_estimate.ts";
