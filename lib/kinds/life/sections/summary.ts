import type { RequirementResult } from "../../../life/results/decisions.ts";
import type { Reservation } from "../../../results/verdict.ts";
import { number } from "../../../render/columns.ts";
import { reliabilityFigure } from "../figures/reliability.ts";
import { labelWithUnit, listed, plain, plainPercent } from "../../../results/format.ts";
import { type Content, markup } from "../../../render/markup.ts";
import { bullets, type Page, type Section } from "../../../render/page.ts";
import { badge, VERDICTS } from "../../../render/verdict.ts";
import { cautionTexts, conditionViews, modelLabel, type View } from "../view.ts";
import { findings } from "./findings.ts";
import { publishedClaims } from "./published_claim.ts";
import { headlineNumbers } from "./headline.ts";
import { leadSentence, leadWithoutModel } from "./lead_sentence.ts";

/** What a verdict calls a reservation that "Before you rely on this" spells out. */
const SHORT_RESERVATIONS: Readonly<Record<string, string>> = {
  "stated": "the spec's own caveat",
  "mode-unfitted": "a failure mode with no fit",
  "failed-check": "a failed check of the stress relation",
  "groups-differ": "groups that differ",
  "modes-differ": "other lives by failure mode",
  "late-entry": "early ages unseen",
  "few-failures": "few failures",
  "stress-extrapolation": "use outside the stresses tested",
  "relation-unchecked": "an unchecked stress relation",
  "fit-warning": "a warning on the fit",
  "unused-priors": "unused priors",
};

/** A claim's own reservations in full, and by name those that it shares with its dataset's cautions. */
export function reservationsMarkup({ dataset }: View, reservations: readonly Reservation[] = []): Content {
  const cautions = cautionTexts(dataset);
  const own = reservations.filter(({ text }) => !cautions.includes(text));
  const shared = reservations.filter((one) => !own.includes(one)).map(({ code }) =>
    SHORT_RESERVATIONS[code] ?? "a doubt about the file"
  );
  const texts = [
    ...own.map(({ text }) => text),
    ...shared.length > 0 ? [`Mind the cautions: ${listed([...new Set(shared)])}.`] : [],
  ];
  return texts.length > 0 && markup` <span class="reservations">${texts.join(" ")}</span>`;
}

function requirementMarkup(view: View, requirement: RequirementResult): Content {
  const { verdict, name, condition, group, sentence, reservations, dissent } = requirement;
  // Results of the first release may be "met" under the recommended model alone.
  const doubt = verdict === "met" && dissent.length > 0 &&
    ` The verdict would differ under ${listed(dissent.map((model) => modelLabel(view.dataset, model)))}.`;
  const scope = [view.dataset.conditions.length > 1 && condition, group && `${view.dataset.groups?.column} ${group}`]
    .filter(Boolean).join(", ");
  return markup`<li class="${VERDICTS[verdict].tone}">${badge(VERDICTS[verdict])}
    <p><b>${name}${scope && ` (${scope})`}.</b> ${sentence}${doubt}${reservationsMarkup(view, reservations)}</p></li>`;
}

function fixedShapeTable({ dataset, unit, settings }: View, page: Page): Content {
  return page.table(dataset.fixedShapeBounds, {
    name: "fixed-shape-bounds",
    title: "What can still be said, if the Weibull shape is known",
    note: `Lower bounds at ${plainPercent(settings.confidence)} confidence. The data cannot give the shape: take it ` +
      "from earlier tests of the same failure mechanism, and fix it in the spec.",
    columns: [
      number("Assumed shape", ({ shape }) => shape, (shape) => plain(shape)),
      number(labelWithUnit("B10 is at least", unit), ({ b10 }) => b10.lower),
      number(labelWithUnit("Scale is at least", unit), ({ scale }) => scale.lower),
      dataset.fixedShapeBounds.some(({ b10 }) => b10.estimate !== null) &&
      number(labelWithUnit("B10 estimate", unit), ({ b10 }) => b10.estimate),
    ],
  });
}

export const summary: Section<View> = {
  title: "Summary",
  body(view: View, page: Page): Content {
    const views = conditionViews(view);
    const first = views.at(0);
    const cautions = cautionTexts(view.dataset);
    const verdicts = view.dataset.requirements.map((requirement) => requirementMarkup(view, requirement));
    const warning = markup`<div class="caveats"><p><b>Before you rely on this</b></p>${bullets(cautions)}</div>`;
    const cautioned = cautions.length > 0 && warning;
    // A requirement is the spec's first question, and a source's claim its second.
    const opening = verdicts.length === 0 ? publishedClaims(view, page, cautioned) : [];
    return markup`${opening}<p class="lead">${first?.life ? leadSentence(first) : leadWithoutModel(view)}</p>
      ${verdicts.length > 0 && markup`<ul class="verdicts">${verdicts}</ul>`}
      ${headlineNumbers(views, page)}
      <div class="grid">
        <div>${findings(view)}${opening.length === 0 && cautioned}${fixedShapeTable(view, page)}</div>
        ${first && page.figure(reliabilityFigure(first))}
      </div>${verdicts.length > 0 && publishedClaims(view, page, null)}`;
  },
};
