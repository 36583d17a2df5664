import type { SurvivalEstimate } from "../../../results/evidence.ts";
import type { Reading } from "../../../results/reading.ts";
import { csvOnly } from "../../../render/columns.ts";
import { counted, fixed, plain, sentence, withUnit } from "../../../results/format.ts";
import { markdown } from "../../../render/markdown.ts";
import { type Content, joined, markup } from "../../../render/markup.ts";
import { bullets, facts, type Page, type Section } from "../../../render/page.ts";
import type { View } from "../view.ts";

const ROLES: ReadonlyMap<string, string> = new Map([
  ["time", "age"],
  ["count", "number of units"],
  ["mode", "failure mode"],
  ["entry", "age at entry"],
  ["lower", "last seen working"],
  ["upper", "first seen failed"],
  ["inService", "date into service"],
  ["failedOn", "date of failure"],
  ["removedOn", "date of removal"],
  ["survivors", "units still working"],
  ["id", "unit or lot"],
  ["timeUnit", "unit of the age"],
  ["meterAtStart", "meter at the start"],
]);

/** The header, and what it holds unless the header says so. */
function columnMarkup({ role, header }: Reading["columns"][number]): Content {
  const meaning = role === `stress ${header}` ? "stress" : ROLES.get(role) ?? role;
  return markup`<code>${header}</code>${meaning !== header.toLowerCase() && ` (${meaning})`}`;
}

function readingFacts({ file, format, columns, codes, rowsUsed, skipped, notes, warnings }: Reading): Content {
  const skips = skipped.map(({ reason, rows, examples }) =>
    `${counted(rows, "row")}: ${reason}` +
    (examples.length
      ? ` (${rows > examples.length ? "such as " : ""}${examples.length > 1 ? "rows" : "row"} ${examples.join(", ")})`
      : "")
  );
  return facts("findings", [
    ["File", markup`${file === null ? "Written in the spec" : markup`<code>${file}</code>`} (${format})`],
    [
      "Columns",
      columns.length > 0 && joined(columns.map(columnMarkup), ", "),
    ],
    [
      "Codes",
      codes.length > 0 &&
      joined(
        codes.map(({ code, meaning, rows }) =>
          markup`<code>${code || "(empty)"}</code> ${meaning} (${counted(rows, "row")})`
        ),
        ", ",
      ),
    ],
    ["Rows", [`${fixed(rowsUsed)} used, ${skips.length ? "and these skipped:" : "none skipped."}`, bullets(skips)]],
    ["Notes", [...notes, ...warnings].map(sentence).join(" ")],
  ]);
}

function estimateFile(estimate: SurvivalEstimate, page: Page): string {
  return page.attach<number>({
    name: estimate.method,
    rows: estimate.time.map((_, i) => i),
    columns: (["from", "time", "survival", "lower", "upper"] as const).map((key) =>
      !!estimate[key] && csvOnly(key, (i: number) => estimate[key]?.[i])
    ),
  });
}

export const data: Section<View> = {
  title: "Data",
  body({ dataset, unit }: View, page: Page): Content {
    const { data: counts, reading, source, notes, stress } = dataset;
    const time = (value: number | null): Content => value !== null && withUnit(plain(value, 6), unit);
    const some = (count: number): Content => count > 0 && fixed(count);
    const inspected = counts.exact < counts.failures;
    const estimate = !stress && dataset.conditions[0]?.evidence?.survival;
    const path = estimate && estimate.time.length > 0 && estimateFile(estimate, page);
    return markup`${notes && markdown(notes, page.level)}
      ${
      facts("tally", [
        ["Units", fixed(counts.units)],
        ["Failed", fixed(counts.failures)],
        ["At a known age", inspected && some(counts.exact)],
        ["Between inspections", some(counts.intervalCensored)],
        ["Before the first inspection", some(counts.leftCensored)],
        ["Suspended (not failed)", fixed(counts.suspensions)],
        ["Entered late", some(counts.truncated)],
        ["First failure", time(counts.firstFailure)],
        ["Last failure", time(counts.lastFailure)],
        ["Longest observed", counts.longestTime !== counts.lastFailure && time(counts.longestTime)],
        [inspected ? "Total time, to mid-interval" : "Total time", withUnit(plain(counts.totalTime, 4), unit)],
      ])
    }
      ${reading && readingFacts(reading)}
      ${
      facts("findings", [["Source", source], [
        "Dataset",
        markup`${dataset.title && `${dataset.title}, `}<code>${dataset.id}</code>`,
      ]])
    }
      ${
      path && markup`<p class="aside download"><a href="${path}">Reliability estimated with no model, as CSV</a></p>`
    }`;
  },
};
