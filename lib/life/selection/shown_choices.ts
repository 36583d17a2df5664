import { findModel, MODEL_GROUPS } from "../../distributions/catalogue.ts";
import type { Model } from "../../distributions/model.ts";
import { InputError, type KeyPath } from "../../input_error.ts";
import type { StressDesign } from "../../stress/design.ts";
import { suggest } from "../../text/suggest.ts";
import { type Choice, constraintsOf, plainChoice, resolveChoices } from "../fit/candidate.ts";
import type { DatasetSpec } from "../spec/dataset.ts";

/**
 * The models that figures overlay: those of `show`, or else those with a published entry. Each is one of `listed`, or a
 * further choice with an id of its own.
 */
export function shownChoices(
  { show, published = [], priors = {} }: DatasetSpec,
  listed: readonly Choice[],
  design: StressDesign,
  models: readonly Model[],
): Choice[] {
  const ids = listed.map(({ id }) => id);
  const unconstrained = (family: string): Choice =>
    listed.find((choice) => choice.family === family && constraintsOf(choice).length === 0) ??
      { ...plainChoice(family), id: ids.includes(family) ? `${family} (unconstrained)` : family, priors };
  const named = (name: string, key: KeyPath): Choice[] => {
    if (ids.includes(name)) return [listed[ids.indexOf(name)]];
    try {
      const isGroup = MODEL_GROUPS.has(name.trim().toLowerCase());
      return resolveChoices([name], design, models).map(({ family }) =>
        !isGroup && listed.find((choice) => choice.id === family && choice.family === family) || unconstrained(family)
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const ownId = suggest(name, listed.filter(({ id, family }) => id !== family).map(({ id }) => id));
      throw new InputError(ownId ? `unknown model "${name}".${ownId}` : error.message, key);
    }
  };
  const choices = show?.flatMap((name, i) => named(name, ["show", i])) ??
    published.map(({ model }) => unconstrained(findModel(model, models).id));
  return [...new Map(choices.map((choice) => [choice.id, choice])).values()];
}
