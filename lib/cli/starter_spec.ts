import { Document, isMap, isSeq } from "yaml";
import type { UnusedColumn } from "../life/read/checks/unused_columns.ts";
import { usualStress } from "../life/read/columns/stated_units.ts";
import type { DatasetSpec } from "../life/spec/dataset.ts";
import type { StressSpec } from "../spec/stress_schema.ts";

/** A value on one line, quoted wherever YAML needs it. */
function inline(value: unknown): string {
  const document = new Document(value);
  if (isMap(document.contents) || isSeq(document.contents)) document.contents.flow = true;
  const options = { lineWidth: 0, blockQuote: false, doubleQuotedAsJSON: true, singleQuote: false };
  const text = document.toString(options).trim();
  return /[\p{Cc}\u2028\u2029]/u.test(text) ? JSON.stringify(value) : text;
}

function guessedStress({ header, unit, levels = [] }: UnusedColumn): StressSpec | undefined {
  return usualStress(header, unit, levels[0]);
}

/**
 * Ways to analyse a file, the most telling first. Units that ran at different stresses must not be pooled as if they
 * were alike, so such a column becomes a stress or, failing that, splits them into groups.
 */
export function proposals(dataset: DatasetSpec, unused: readonly UnusedColumn[]): DatasetSpec[] {
  const columns = unused.filter(({ candidate }) => candidate === "stress");
  if (columns.length === 0 || dataset.stresses || dataset.groupBy) return [dataset];
  const grouped = [{ ...dataset, groupBy: columns[0].header }, dataset];
  if (!columns.every(guessedStress)) return grouped;
  const stresses = Object.fromEntries(columns.map((column) => [column.header, guessedStress(column)!]));
  const levels = Object.fromEntries(columns.map(({ header, levels }) => [header, levels![0]]));
  return [{ ...dataset, stresses, use: dataset.use ?? [{ name: "lowest tested stress", levels }] }, ...grouped];
}

const COMMENTS: Readonly<Record<string, string>> = {
  file: "Relative to this spec.",
  stresses: "By column. Check the relation: inverse-power, arrhenius, eyring, exponential or reciprocal.",
  use: "Lives are given at these levels. Set them to what the part sees in service.",
  groupBy: "Each group is fitted on its own as well, and the groups are compared.",
};

/** Two digits of a time, so that an example is of the data's own size. */
function toTwoDigits(time: number): number {
  return Number(time.toPrecision(2));
}

function stressSuggestion(column: UnusedColumn): string[] {
  const usual = guessedStress(column);
  const stresses = inline({ [column.header]: usual ?? { relation: "arrhenius", unit: "C" } });
  return [
    `stresses: ${stresses} # In place of groupBy.${usual ? "" : " State the scale: C, K or F."}`,
    `use: ${inline([{ name: "in service", levels: { [column.header]: column.levels![0] } }])}`,
  ];
}

/** What the examples in a spec take from its data. */
export interface ExampleValues {
  /** A time of the data's own size. */
  readonly typical: number;
  readonly failed: boolean;
}

/** Only failed units have such a value, so to group by it would be to group by the outcome. */
function describesFailure({ header }: UnusedColumn): boolean {
  return /fault|fail|defect|cause|reason|symptom/i.test(header);
}

/** A column by which the user may want to compare the units. */
function groupColumn({ groupBy }: DatasetSpec, unused: readonly UnusedColumn[]): UnusedColumn | undefined {
  return groupBy ? undefined : unused.find((column) => column.candidate === "group" && !describesFailure(column));
}

function suggestions(
  dataset: DatasetSpec,
  unused: readonly UnusedColumn[],
  { typical, failed }: ExampleValues,
): string[] {
  const spare = unused.filter(({ header }) => !Object.hasOwn(dataset.stresses ?? {}, header));
  const stress = !dataset.stresses && spare.find(({ candidate }) => candidate === "stress");
  const group = groupColumn(dataset, spare);
  const stresses = Object.keys(dataset.stresses ?? {});
  const mode = spare.find((column) => column.candidate === "group" && describesFailure(column));
  return [
    ...dataset.unit ? [] : ["unit: hours"],
    ...stress ? stressSuggestion(stress) : [],
    ...stresses.length > 1
      ? [`interactions: ${inline([stresses.slice(0, 2)])} # If one stress changes the other's effect.`]
      : [],
    ...failed
      ? []
      : ["models: [{ model: weibull, fixed: { shape: 2 } }] # No unit failed, so take the shape from earlier tests."],
    ...mode
      ? [
        `columns: ${inline({ ...dataset.columns, mode: mode.header })} # Fit each failure mode${
          dataset.columns ? ", in place of the columns above" : ""
        }.`,
      ]
      : [],
    ...group ? [`groupBy: ${inline(group.header)} # Compare the groups in this column.`] : [],
    `missions: [${toTwoDigits(typical / 2)}] # Times at which to give the reliability.`,
    `burnIn: { mission: ${toTwoDigits(typical / 2)} } # The burn-in that best serves a mission of this length.`,
    "requirements: # One that is not met makes the build exit with 1.",
    `  - { bLife: 10, atLeast: ${toTwoDigits(typical / 10)}, confidence: 0.9 }`,
  ];
}

/** A spec for one dataset, with the keys that users most often add next as comments. */
export function starterSpec(dataset: DatasetSpec, unused: readonly UnusedColumn[], sample: ExampleValues): string {
  const { id, file, ...rest } = dataset;
  const keys = Object.entries({ file, ...rest }).filter(([, value]) => value !== undefined).flatMap(([key, value]) => [
    ...COMMENTS[key] ? [`# ${COMMENTS[key]}`] : [],
    `${key}: ${inline(value)}`,
  ]);
  const optional = suggestions(dataset, unused, sample).map((line) => `# ${line}`);
  return `# A Bathtub spec. \`bathtub check\` validates it, and \`bathtub report\` builds it.
# Remove the # before a key to use it.
title: ${inline(id)}
# document: { part: P-100, revision: A, author: Your name }
# models: [weibull, lognormal, bathtub] # \`bathtub models\` lists the models and their groups.
# confidence: 0.95 # The two-sided level of the intervals.
datasets:
  - id: ${inline(id)}
${[...keys, ...optional].map((line) => `    ${line}\n`).join("")}`;
}
