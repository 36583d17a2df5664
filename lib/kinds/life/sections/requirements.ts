import type { RequirementResult } from "../../../life/results/decisions.ts";
import { csvOnly, number, text } from "../../../render/columns.ts";
import { listed, MISSING, plainPercent } from "../../../results/format.ts";
import { type Content, markup } from "../../../render/markup.ts";
import type { Page, Section } from "../../../render/page.ts";
import { requirementValue } from "../../../requirements/words.ts";
import { badge, VERDICTS } from "../../../render/verdict.ts";
import { modelLabel, type View } from "../view.ts";
import { METHODS } from "../../../render/interval_methods.ts";
import { conditionColumn } from "./shared_columns.ts";

const BASES: Readonly<Partial<Record<NonNullable<RequirementResult["basis"]>, string>>> = {
  "estimate": "its estimate, as it has no interval",
  "modes": "the failure modes in series",
  "nonparametric": "the data alone",
  "nonparametric-estimate": "the estimate from the data alone",
};

export const requirements: Section<View> = {
  title: "Requirements",
  body(view: View, page: Page): Content {
    const { dataset, unit } = view;
    const shown = (value: number, row: RequirementResult): string => requirementValue(value, row, unit);
    const dissent = (row: RequirementResult): string => listed(row.dissent.map((model) => modelLabel(dataset, model)));
    const groupOf = ({ group, boundGroup }: RequirementResult): string | null =>
      group ?? (boundGroup ? `each; ${boundGroup} decides` : null);
    return page.table(dataset.requirements, {
      name: "requirements",
      stacked: true,
      title: "How each requirement was judged",
      note: "The verdict rests on the bound, not on the estimate: a requirement is met only if the data show it with " +
        "the stated confidence under every plausible model. The least favourable bound is shown, with its model. It is one-sided, so it differs from the ends of the intervals elsewhere.",
      columns: [
        text("Requirement", ({ name }) => name),
        conditionColumn(view, ({ condition }) => condition),
        dataset.requirements.some(groupOf) && text("Group", groupOf),
        text("Verdict", ({ verdict }) => verdict, ({ verdict }) => badge(VERDICTS[verdict])),
        csvOnly("Target", ({ target }) => target),
        number("Estimate", ({ estimate }) => estimate, shown),
        number("Bound", ({ bound }) => bound, shown),
        number("Confidence", ({ confidence }) => confidence, (level, { side }) => `${plainPercent(level)}, ${side}`),
        text(
          "Model",
          ({ model }) => model,
          ({ model, method, basis }) =>
            markup`${model ? modelLabel(dataset, model) : MISSING} <small>${
              basis && BASES[basis] || method && METHODS[method]
            }</small>`,
        ),
        csvOnly("Method", ({ method }) => method),
        dataset.requirements.some(dissent) && text("Verdict differs under", (row) => dissent(row) || null),
        csvOnly(
          "Reservations",
          ({ reservations }) => reservations?.map(({ code, text }) => `${code}: ${text}`).join(" "),
        ),
      ],
    });
  },
};
