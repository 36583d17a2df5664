import type { Part } from "../../../life/results/comparisons.ts";
import { csvOnly, text } from "../../../render/columns.ts";
import type { PartCurve } from "../figures/parts.ts";
import { estimateText, sentence } from "../../../results/format.ts";
import { type Content, markup } from "../../../render/markup.ts";
import type { Page } from "../../../render/page.ts";
import { modelLabel, type View } from "../view.ts";
import { STATUSES } from "../labels.ts";
import { countColumn, lifeColumns } from "./shared_columns.ts";

export function partCurves({ dataset }: View, parts: readonly Part[]): PartCurve[] {
  const time = dataset.conditions[0]?.grid ?? [];
  return parts.map(({ name, failures, estimate, survival }) => ({ label: name, failures, estimate, time, survival }));
}

/** The fit of each failure mode, or of each group. */
export function partsTable(
  { dataset, unit }: View,
  kind: "Mode" | "Group",
  rows: readonly Part[],
  page: Page,
): Content {
  const values = (part: Part): [string, Part["mttf"]][] => Object.entries({ ...part.parameters, ...part.coefficients });
  const fitOf = (part: Part): Content =>
    markup`${part.model && modelLabel(dataset, part.model)}${part.status !== "regular" && ` (${STATUSES[part.status]})`}
      <small>${values(part).map(([name, value]) => `${name} ${estimateText(value)}`).join(", ")}</small>`;
  const reasons = rows.flatMap(({ name, reason }) => reason ? [`${name}: ${sentence(reason)}`] : []).slice(0, 8);
  return page.table(rows, {
    name: `${kind}s`,
    title: kind === "Mode" ? "Life if each mode acted alone" : "Life of each group",
    stacked: true,
    note: reasons.join(" "),
    columns: [
      text(kind, ({ name }) => name),
      kind === "Group" && countColumn("Units", ({ units }) => units),
      countColumn("Failures", ({ failures }) => failures),
      text("Model", ({ model }) => model, fitOf),
      csvOnly("Status", ({ status, reason }) => reason ? `${status}: ${reason}` : status),
      csvOnly("Log-likelihood", ({ logLikelihood }) => logLikelihood),
      csvOnly("Parameters", (part) => values(part).map(([name, { estimate }]) => `${name} ${estimate}`).join("; ")),
      ...lifeColumns(rows, (part) => part, unit),
    ],
  });
}
