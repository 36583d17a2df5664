import { drawFigure, type Figure } from "./chart/draw.ts";
import { legendMarkup } from "./chart/legend.ts";
import { standaloneSvg } from "./chart/standalone.ts";
import { tableCsv } from "./csv.ts";
import { counted, fixed } from "../results/format.ts";
import { type Content, type Markup, markup } from "./markup.ts";
import { Names } from "./names.ts";
import { intervalNote, type PageTable, tableMarkup, tableQuantities } from "./table.ts";

/** Keeps a page small, however many models, conditions and groups there are. */
const MAX_ROWS_SHOWN = 150;

/** What the sections of one report share: numbering, ids and the files beside the page. */
class PageState {
  readonly files = new Map<string, string>();
  readonly ids = new Names();
  readonly names = { figures: new Names(), tables: new Names() };
  figures = 0;
  tables = 0;
}

/** Numbers figures and tables in the order of the calls, and keeps a file of each. */
export class Page {
  constructor(
    private readonly confidence: number,
    /** The level of a section's heading. */
    readonly level = 2,
    private readonly scope: { readonly stem: string; readonly title: string } | null = null,
    private readonly state: PageState = new PageState(),
  ) {}

  get files(): ReadonlyMap<string, string> {
    return this.state.files;
  }

  /** The part of the page that belongs to one dataset or analysis. */
  within(stem: string, title: string, level: number): Page {
    return new Page(this.confidence, level, { stem, title }, this.state);
  }

  id(text: string): string {
    return this.state.ids.claim(text, "section");
  }

  heading(text: Content, depth = 1): Markup {
    return markup`<h${this.level + depth}>${text}</h${this.level + depth}>`;
  }

  #keep(folder: "figures" | "tables", name: string, content: string): string {
    const stem = this.state.names[folder].claim(this.scope ? `${this.scope.stem}-${name}` : name);
    const path = `${folder}/${stem}.${folder === "figures" ? "svg" : "csv"}`;
    this.state.files.set(path, content);
    return path;
  }

  figure(figure: Figure | null): Content {
    if (!figure) return null;
    const drawing = drawFigure(figure);
    const label = `Figure ${++this.state.figures}`;
    const path = this.#keep("figures", figure.name, standaloneSvg(figure, drawing, this.scope?.title));
    return markup`<figure class="chart" id="${this.id(label)}">
      <p class="title"><b>${label}</b> ${figure.title} <a class="file" href="${path}" aria-label="${label} as SVG">SVG</a></p>
      ${legendMarkup(drawing.keys)}${drawing.inline}
      <figcaption>${drawing.caption}</figcaption></figure>\n`;
  }

  /** Side by side where there is room. */
  figures(figures: readonly (Figure | null)[]): Content {
    return figures.some(Boolean) && markup`<div class="grid">${figures.map((figure) => this.figure(figure))}</div>`;
  }

  table<Row>(rows: readonly Row[], layout: Omit<PageTable<Row>, "rows">): Content {
    if (rows.length === 0) return null;
    const table = { ...layout, rows };
    const label = `Table ${++this.state.tables}`;
    const path = this.attach(table);
    const cut = rows.length > MAX_ROWS_SHOWN &&
      `The CSV file has all ${fixed(rows.length)} rows; these are the first ${MAX_ROWS_SHOWN}.`;
    const note = [cut, table.note, intervalNote(tableQuantities(table), this.confidence)].filter(Boolean).join(" ");
    const shown = rows.slice(0, MAX_ROWS_SHOWN);
    const open = table.open ?? shown.length;
    const rest = shown.slice(open);
    const more = rest.length > 0 && folded(counted(rest.length, "more row"), tableMarkup({ ...table, rows: rest }));
    return markup`<figure class="table${table.rows.length > 12 && " long"}" id="${this.id(label)}">
      <p class="title"><b>${label}</b> ${table.title} <a class="file" href="${path}" aria-label="${label} as CSV">CSV</a></p>
      ${tableMarkup({ ...table, rows: shown.slice(0, open) })}${more}${
      note && markup`<figcaption>${note}</figcaption>`
    }</figure>\n`;
  }

  /** Writes a table's CSV file without showing it, and returns its path. */
  attach<Row>(table: Omit<PageTable<Row>, "title">): string {
    return this.#keep("tables", table.name, tableCsv(table));
  }
}

/** Every part of a report has this shape. A section whose body is null is left out, of the contents list too. */
export interface Section<Subject> {
  readonly title: string | ((subject: Subject) => string);
  readonly body: (subject: Subject, page: Page) => Content;
}

/** One click away on a screen, and open on paper. */
export function folded(summary: string, body: Content): Content {
  return body ? markup`<details><summary>${summary}</summary>${body}</details>` : null;
}

export function bullets(items: readonly Content[]): Content {
  return items.length > 0 && markup`<ul>${items.map((item) => markup`<li>${item}</li>`)}</ul>`;
}

/** Labelled facts; one without a value is left out. */
export function facts(kind: string, entries: readonly (readonly [string, Content])[]): Content {
  const rows = entries.filter(([, value]) => value).map(([term, value]) =>
    markup`<div><dt>${term}</dt><dd>${value}</dd></div>`
  );
  return rows.length > 0 && markup`<dl class="${kind}">${rows}</dl>`;
}
