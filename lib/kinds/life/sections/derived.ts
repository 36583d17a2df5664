import { derivedMarkup } from "../../../render/derived/markup.ts";
import { type Content, markup } from "../../../render/markup.ts";
import { folded, type Page, type Section } from "../../../render/page.ts";
import { conditionAgeAxis } from "../figures/condition_axis.ts";
import { conditionText, type ConditionView, conditionViews, MAX_CONDITIONS_DRAWN, type View } from "../view.ts";

function derivedAt(view: ConditionView, page: Page): Content {
  const { drawn, index, dataset, condition, unit } = view;
  const models = drawn.flatMap((style) => {
    const { derived } = style.fit.conditions[index];
    return derived ? { name: style.fit.label, style, derived } : [];
  });
  const suffix = dataset.conditions.length > 1 ? condition.name : undefined;
  const ages = conditionAgeAxis(view);
  return derivedMarkup({ sets: [models], noun: "Model", ages, unit, suffix }, page, index < MAX_CONDITIONS_DRAWN);
}

export const derived: Section<View> = {
  title: "Derived properties",
  body(view: View, page: Page): Content {
    const [first, ...others] = conditionViews(view);
    const body = first && derivedAt(first, page);
    if (!body) return null;
    const where = conditionText(view.dataset, first.condition);
    return markup`<p class="aside">These follow from each model's estimate${where && `, at ${where}`}. They have no
      intervals, and those that depend on the tail go beyond the data. <i>T</i> is the life, <i>f</i> its density,
      <i>S</i> reliability and <i>F</i> = 1 − <i>S</i>.</p>${body}${
      others.map((other) => folded(`At ${conditionText(view.dataset, other.condition)}`, derivedAt(other, page)))
    }`;
  },
};
