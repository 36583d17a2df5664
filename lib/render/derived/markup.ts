import type { Derived } from "../../results/derived.ts";
import { perUnit, significant } from "../../results/format.ts";
import type { Axis } from "../chart/axis.ts";
import { type PageColumn, text } from "../columns.ts";
import { type Content, markup } from "../markup.ts";
import { folded, type Page } from "../page.ts";
import { type DerivedCurve, derivedFigure } from "./figure.ts";
import { measureText, MISSING_WORDS, placeText, PROPERTIES, variantText } from "./words.ts";

export interface DerivedModel {
  readonly name: string;
  readonly style: DerivedCurve["style"];
  /** Every model has the same series, at the same points. */
  readonly derived: readonly Derived[];
}

export interface DerivedView {
  /** The models of one set share a figure. */
  readonly sets: readonly (readonly DerivedModel[])[];
  /** The heading of the column of their names. */
  readonly noun: string;
  readonly ages: Axis;
  readonly unit: string | null;
  /** Ends the name of each file. */
  readonly suffix?: string;
}

interface PropertyRow {
  readonly name: string;
  readonly series: Derived;
}

/** With more tables than this, they are folded away. */
const MOST_OPEN_TABLES = 4;

function stemOf({ property }: Derived, { suffix }: DerivedView, part?: string): string {
  const words = property.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  return ["derived", words, part, suffix].filter(Boolean).join("-");
}

function valueColumn(header: string, index: number): PageColumn<PropertyRow> {
  const value = ({ series }: PropertyRow): number | string => {
    const { value, missing = "undefined" } = series.points[index];
    return value ?? MISSING_WORDS[missing];
  };
  const show = (row: PropertyRow): Content => {
    const found = value(row);
    return typeof found === "number" ? significant(found, 4) : found;
  };
  return { header, kind: "number", fields: [[header, value]], show };
}

function propertyTable(rows: readonly PropertyRow[], view: DerivedView, page: Page): Content {
  const [{ series: first }] = rows;
  const { unit, noun } = view;
  const words = PROPERTIES[first.property];
  const missing = new Set(rows.flatMap(({ series }) => series.points.flatMap(({ missing }) => missing ?? [])));
  const outOfRange = missing.delete("not-computable");
  return first.points.length > 0 && page.table(rows, {
    name: stemOf(first, view),
    title: measureText(words, unit),
    note: [
      words.meaning,
      words.of === "argument" && `The argument u is ${perUnit(unit)}.`,
      missing.size > 0 && words.absence,
      outOfRange && "A value that is out of range cannot be computed in double precision.",
    ].filter(Boolean).join(" "),
    columns: [
      text(noun, ({ name }) => name),
      variantText(first, unit) !== "" &&
      text(first.part ? "Part" : first.span ? "Span" : "Order", ({ series }) => variantText(series, unit)),
      ...first.points.map(({ at }, i) => valueColumn(placeText(words, at, unit), i)),
    ],
  });
}

function figuresOf(models: readonly DerivedModel[], view: DerivedView, page: Page): Content {
  return page.figures(models[0].derived.map((series, i) => {
    const curves = models.flatMap(({ derived, style }) => derived[i].curve ? { curve: derived[i].curve, style } : []);
    const figure = derivedFigure(series, curves, view.ages, view.unit);
    return figure && { ...figure, name: stemOf(series, view, series.part) };
  }));
}

/** A figure for each property that is a curve, and a table for every one. */
export function derivedMarkup(view: DerivedView, page: Page, drawn = true): Content {
  const rows = view.sets.flat().flatMap(({ name, derived }) => derived.map((series) => ({ name, series })));
  if (rows.length === 0) return null;
  const figures = drawn && view.sets.map((models) => figuresOf(models, view, page));
  const tables = [...Map.groupBy(rows, ({ series }) => series.property).values()]
    .map((same) => propertyTable(same, view, page));
  return markup`${figures}${tables.length > MOST_OPEN_TABLES ? folded("The values of each property", tables) : tables}`;
}
