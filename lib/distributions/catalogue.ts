import { InputError, type KeyPath } from "../input_error.ts";
import { suggest } from "../text/suggest.ts";
import { aexpIpl } from "./aexp_ipl.ts";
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

/** Every model that has a name, in a group or not. */
export const NAMED_MODELS: readonly Model[] = [...new Set([...CATALOGUE, ...bewpFamily.BEWP_SUBMODELS, aexpIpl])];

/** Abbreviations that mean different models to different readers. */
const AMBIGUOUS: ReadonlyMap<string, string> = new Map([
  ["MWE", 'Write "modified-weibull" (Lai) or "weibull-extension" (Xie).'],
  ["exp", 'Write "exponential", or "exponentiated-perks" (EXP).'],
]);

/** Papers mark a model under the inverse power law with this. The law itself is the spec's, under `stresses`. */
const IPL_MARK = /^IPL-?|-IPL$/i;

/** Without regard to letter case, or to whether words are joined by spaces, dashes or hyphens. */
function normalised(name: string): string {
  return name.trim().toLowerCase().replace(/[\s–]+/g, "-");
}

function lookUp(name: string, models: readonly Model[], key?: KeyPath): Model | undefined {
  const exact = models.find(({ id, aliases }) => id === name || aliases.includes(name));
  if (exact) return exact;
  const wanted = normalised(name);
  const advice = AMBIGUOUS.get(wanted) ?? AMBIGUOUS.get(wanted.toUpperCase());
  if (advice) throw new InputError(`model "${name}" is ambiguous. ${advice}`, key);
  return models.find(({ id, aliases }) => [id, ...aliases].some((known) => normalised(known) === wanted));
}

/** A model by its id or a paper's abbreviation, in any letter case, with or without "-IPL". `extra` models come first. */
export function findModel(name: string, extra: readonly Model[] = [], key?: KeyPath): Model {
  const models = [...extra, ...NAMED_MODELS];
  const wanted = name.trim().replace(/[\s–]+/g, "-");
  const bare = wanted.replace(IPL_MARK, "");
  const found = lookUp(name, models, key) ??
    (bare === wanted ? undefined : lookUp(`${bare}-IPL`, models, key) ?? lookUp(bare, models, key));
  if (found) return found;
  const hint = suggest(normalised(name), [...models.map(({ id }) => id), ...MODEL_GROUPS.keys()]);
  throw new InputError(`unknown model "${name}".${hint || " `bathtub models` lists them."}`, key);
}
