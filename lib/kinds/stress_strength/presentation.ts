import { extent, finite, linearAxis } from "../../render/chart/axis.ts";
import type { Figure } from "../../render/chart/draw.ts";
import { band, line } from "../../render/chart/layers.ts";
import { zip } from "../../render/chart/trace.ts";
import { number, text } from "../../render/columns.ts";
import { markdown } from "../../render/markdown.ts";
import { type Content, markup } from "../../render/markup.ts";
import { bullets, facts, type Page, type Section } from "../../render/page.ts";
import { DASHES, INK, partStyle } from "../../render/palette.ts";
import { badge, VERDICTS } from "../../render/verdict.ts";
import {
  capitalized,
  estimateText,
  intervalText,
  labelWithUnit,
  listed,
  plain,
  plainPercent,
} from "../../results/format.ts";
import type { Presentation } from "../kind.ts";
import { type InterferenceResults, ROLES, type SideRole } from "./schemas.ts";
import { failureText } from "./words.ts";

interface InterferenceView extends InterferenceResults {
  readonly confidence: number;
}

/** Below this chance, "one in so many" is easier to grasp. */
const RARE = 0.1;

function densitiesFigure({ values, stress, strength, unit, n }: InterferenceView): Figure | null {
  const heights = finite([...stress.density, ...strength.density]);
  if (heights.length === 0) return null;
  const overlap = values.map((_, i) => Math.min(stress.density[i] ?? 0, strength.density[i] ?? 0));
  return {
    name: "stress-strength",
    title: "Stress and strength",
    caption:
      "Units fail where a high stress meets a low strength. The shaded overlap shows where that happens, but its " +
      `area is not the chance of failure.${n > 1 ? " The strength drawn is that of one unit." : ""}`,
    x: linearAxis(labelWithUnit("Stress or strength", unit), extent(values)),
    y: linearAxis("Probability density", [0, 1.1 * extent(heights)[1]]),
    layers: [
      ...[stress, strength].map(({ density, label }, i) =>
        line(zip(values, density), {
          label: `${capitalized(ROLES[i])} (${label})`,
          colour: partStyle(2 - i).colour,
          dash: i === 0 ? DASHES[0] : undefined,
          width: 2.2,
        })
      ),
      band(zip(values, overlap.map(() => 0)), zip(values, overlap), { label: "Overlap", colour: INK }),
    ],
  };
}

function lead(view: InterferenceView): Content {
  const { failureProbability: chance, confidence } = view;
  if (chance.estimate === null) return chance.reason;
  const odds = chance.estimate > 0 && chance.estimate < RARE && `, or about one in ${plain(1 / chance.estimate, 2)}`;
  const interval = intervalText(chance);
  return markup`<span>The chance that ${failureText(view)} is <strong>${estimateText(chance)}</strong>${odds}.</span>
    ${interval && markup`<span>With ${plainPercent(confidence)} confidence, it is ${interval}.</span>`}`;
}

function sidesTable(view: InterferenceView, page: Page): Content {
  const parametersText = (role: SideRole): string => {
    const { parameters, shift } = view[role];
    return Object.entries({ ...parameters, ...shift !== 0 && { shift } }).map(([name, value]) =>
      `${name} = ${plain(value, 4)}`
    ).join(", ");
  };
  const others = ROLES.filter((role) => view[role].plausible.length > 1).map((role) =>
    `The bounds allow for these models of ${role}: ${listed(view[role].plausible)}.`
  );
  return page.table<SideRole>(ROLES, {
    name: "stress-strength",
    title: labelWithUnit("The two distributions", view.unit),
    stacked: true,
    note: others.join(" "),
    columns: [
      text("Side", capitalized),
      text("Source", (role) => view[role].dataset ?? "stated"),
      text(
        "Model",
        (role) => view[role].label,
        (role) => markup`${view[role].label ?? "none"} <small>${parametersText(role)}</small>`,
      ),
      ...Object.keys(view.stress.percentiles).map((percent) =>
        number<SideRole>(`${percent}% below`, (role) => view[role].percentiles[percent])
      ),
    ],
  });
}

const summary: Section<InterferenceView> = {
  title: "Summary",
  body(view, page): Content {
    const { requirements, cautions, notes } = view;
    const verdicts = requirements.map(({ name, verdict, sentence, reservations }) => {
      const own = reservations.filter(({ code }) => !cautions.some((caution) => caution.code === code));
      return markup`<li class="${VERDICTS[verdict].tone}">${badge(VERDICTS[verdict])}<p><b>${name}.</b> ${sentence}
        ${own.map((one) => markup`<span class="reservations">${one.text}</span>`)}</p></li>`;
    });
    const warning = cautions.length > 0 &&
      markup`<div class="caveats"><p><b>Before you rely on this</b></p>${
        bullets(cautions.map((one) => one.text))
      }</div>`;
    return markup`<p class="lead">${lead(view)}</p>${
      verdicts.length > 0 && markup`<ul class="verdicts">${verdicts}</ul>`
    }
      <div class="grid"><div>${sidesTable(view, page)}${warning}</div>${page.figure(densitiesFigure(view))}</div>
      ${notes && markdown(notes, page.level)}`;
  },
};

export const presentation: Presentation<InterferenceResults, InterferenceView> = {
  views: (entries, { confidence }) => entries.map((entry) => ({ ...entry, confidence })),
  sections: [summary],
  method: () =>
    facts("findings terms", [[
      "Interference",
      "Each unit meets one stress, drawn independently of its strength. The chance of failure is an integral over both " +
      "distributions, and rests mostly on their tails. Its bounds hold under every pair of plausible models.",
    ]]),
};
