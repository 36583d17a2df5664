import { InputError, type KeyPath } from "../input_error.ts";
import { suggest } from "../text/suggest.ts";
import { chen } from "./baselines/chen.ts";
import { gamma, generalizedGamma } from "./baselines/gamma.ts";
import { loglogistic } from "./baselines/loglogistic.ts";
import { lognormal } from "./baselines/lognormal.ts";
import { modifiedWeibull } from "./baselines/modified_weibull.ts";
import { perks } from "./baselines/perks.ts";
import { perks4, perks5 } from "./baselines/perks_law.ts";
import { exponential, rayleigh, weibull } from "./baselines/weibull.ts";
import * as bewpFamily from "./bewp_family.ts";
import * as composites from "./composites.ts";
import type { Model } from "./model.ts";

const STANDARD: readonly Model[] = [exponential, weibull, lognormal, loglogistic, gamma];

/** The families whose hazard can fall and then rise. */
const BATHTUB: readonly Model[] = [
  bewpFamily.exponentiatedWeibull,
  composites.aptw,
  bewpFamily.betaWeibull,
  bewpFamily.betaExponentiatedWeibull,
  bewpFamily.bewp,
  composites.exponentiatedPerks,
  composites.aexp,
  chen,
  composites.chenPerks,
  composites.chenWeibull,
  composites.perksWeibull,
  composites.additivePerks,
  composites.additiveWeibull,
  modifiedWeibull,
  composites.weibullExtension,
  perks4,
  perks5,
];

export const CATALOGUE: readonly Model[] = [
  ...STANDARD,
  rayleigh,
  generalizedGamma,
  composites.weibull3p,
  bewpFamily.exponentiatedExponential,
  perks,
  composites.sarhanZaindin,
  ...BATHTUB,
  composites.limitedFailureWeibull,
  composites.weibullMixture,
];

const DEFAULT: readonly Model[] = [
  exponential,
  weibull,
  lognormal,
  loglogistic,
  bewpFamily.exponentiatedWeibull,
  modifiedWeibull,
  composites.additiveWeibull,
  composites.limitedFailureWeibull,
];

export const MODEL_GROUPS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    "default": DEFAULT,
    "standard": STANDARD,
    "bathtub": BATHTUB,
    "bewp-family": bewpFamily.BEWP_SUBMODELS,
    "all": CATALOGUE,
  }).map(([name, models]) => [name, models.map(({ id }) => id)]),
);

const NAMED: readonly Model[] = [...new Set([...CATALOGUE, ...bewpFamily.BEWP_SUBMODELS])];

/** Abbreviations that mean different models to different readers. */
const AMBIGUOUS: ReadonlyMap<string, string> = new Map([
  ["MWE", 'Write "modified-weibull" (Lai) or "weibull-extension" (Xie).'],
  ["exp", 'Write "exponential", or "exponentiated-perks" (EXP).'],
]);

/** A model by its id or a paper's abbreviation, in any letter case. `extra` models come first. */
export function findModel(name: string, extra: readonly Model[] = [], key?: KeyPath): Model {
  const models = [...extra, ...NAMED];
  const wanted = name.trim().toLowerCase();
  const exact = models.find(({ id, aliases }) => id === name || aliases.includes(name));
  if (exact) return exact;
  const advice = AMBIGUOUS.get(wanted) ?? AMBIGUOUS.get(wanted.toUpperCase());
  if (advice) throw new InputError(`model "${name}" is ambiguous. ${advice}`, key);
  const found = models.find(({ id, aliases }) => [id, ...aliases].some((known) => known.toLowerCase() === wanted));
  if (found) return found;
  const hint = suggest(wanted, [...models.map(({ id }) => id), ...MODEL_GROUPS.keys()]);
  throw new InputError(`unknown model "${name}".${hint || " `bathtub models` lists them."}`, key);
}
