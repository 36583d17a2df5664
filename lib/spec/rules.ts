import type { KeyPath } from "../input_error.ts";
import { listed, quote } from "../text/quote.ts";
import type { ModelEntry, PriorSpec } from "./model_schema.ts";
import { nameOf, type Problem } from "./problem.ts";

export type Problems = Generator<Problem>;

export function* exactlyOne<T extends object>(value: T, names: (keyof T & string)[], key: KeyPath): Problems {
  const given = names.filter((name) => value[name] !== undefined).map(quote);
  if (given.length === 0) yield { key, message: `${nameOf(key)} needs ${listed(names.map(quote), "or")}.` };
  if (given.length > 1) yield { key, message: `${nameOf(key)} has ${listed(given, "and")}. Keep one of them.` };
}

/** Reports each name that an earlier item of the list at `key` already has. */
export function* repeatedNames(names: readonly unknown[], key: KeyPath, field: string): Problems {
  const seen = new Set<unknown>();
  for (const [index, name] of names.entries()) {
    if (name !== undefined && seen.has(name)) {
      const message = `two items of ${nameOf(key)} have the ${field} ${quote(name)}. Give each its own.`;
      yield { key: [...key, index, field], message };
    }
    seen.add(name);
  }
}

export function* priorRules(priors: Record<string, PriorSpec> | undefined, within: KeyPath): Problems {
  for (const [name, prior] of Object.entries(priors ?? {})) {
    const key = [...within, "priors", name];
    yield* exactlyOne(prior, ["between", "normal", "gamma", "inverseGamma"], key);
    if (prior.between && prior.between[0] >= prior.between[1]) {
      yield { key: [...key, "between"], message: '"between" must go from a lower value to a higher one.' };
    }
  }
}

export function* modelRules(models: readonly ModelEntry[] | undefined, key: KeyPath): Problems {
  for (const [index, entry] of (models ?? []).entries()) {
    if (typeof entry !== "string") yield* priorRules(entry.priors, [...key, index]);
  }
}
