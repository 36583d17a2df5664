import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom/worker";
import { Markup, markup, withoutControls } from "../markup.ts";
import { listed } from "../../results/format.ts";
import type { Axis, Tick } from "./axis.ts";
import type { Layer } from "./layers.ts";
import type { LegendEntry } from "./legend.ts";
import { FONT_SIZE, shortened, textWidth } from "./text_width.ts";
import type { PlotFrame } from "./trace.ts";

/** Narrow enough that two fit side by side on paper, and that the labels can still be read on a phone. */
export const WIDTH = 480;

export interface Figure extends PlotFrame {
  /** The stem of the SVG file. */
  readonly name: string;
  readonly title: string;
  /** What to look for. */
  readonly caption: string;
  /** In the order of the legend. Bands are painted first, and of the rest the first lies on top. */
  readonly layers: readonly (Layer | false | null | undefined)[];
  readonly height?: number;
  readonly margins?: { readonly left?: number; readonly bottom?: number };
  /** Small multiples: the layers then set the channels fx and fy. */
  readonly columns?: number;
}

export interface Drawing {
  /** What goes inside an `svg` element. */
  readonly body: Markup;
  readonly inline: Markup;
  readonly height: number;
  readonly keys: readonly LegendEntry[];
  /** The figure's, with a word on what could not be drawn. */
  readonly caption: string;
}

const { document } = parseHTML("<html></html>") as unknown as Pick<Plot.PlotOptions, "document">;

/** Every label if they fit along `length` pixels; if not, every second or third. */
function spaced({ ticks, position }: Axis, length: number, size: (tick: Tick) => number): Tick[] {
  for (let stride = 1;; stride++) {
    const kept = ticks.filter((_, i) => i % stride === 0);
    const roomy = kept.slice(1).every((tick, i) =>
      Math.abs(position(tick.value) - position(kept[i].value)) * length >= (size(tick) + size(kept[i])) / 2
    );
    if (roomy) return kept;
  }
}

function scale(axis: Axis, ticks: readonly Tick[]): Plot.ScaleOptions {
  return {
    type: "linear",
    domain: [0, 1],
    ticks: ticks.map(({ value }) => axis.position(value)),
    tickFormat: (_: number, i: number) => ticks[i].text,
    tickSize: 0,
    tickPadding: 9,
    label: null,
    grid: true,
  };
}

interface Painted {
  readonly mark: Plot.Markish;
  readonly panel?: number;
}

function paint(figure: Figure): { marks: Painted[]; keys: LegendEntry[] } {
  const keys: LegendEntry[] = [];
  const bands: Painted[] = [];
  const others: Painted[] = [];
  for (const layer of figure.layers) {
    if (!layer) continue;
    const { label, shape } = layer.key;
    const known = keys.findIndex((entry) => entry.label === label);
    const index = known < 0 ? keys.length : known;
    const mark = layer.mark(figure, label === undefined ? undefined : `s${index}`);
    if (!mark) continue;
    (shape === "band" ? bands : others).unshift({ mark, panel: layer.panel });
    if (label !== undefined) keys[index] = { label, keys: [...keys[index]?.keys ?? [], layer.key] };
  }
  return { marks: [...bands, ...others], keys };
}

/** Rounds coordinates to a tenth of a pixel and drops Plot's labels of groups. Text holds no "<", so it is untouched. */
function compact(svg: string): string {
  return svg.replace(/<[^>]+>/g, (tag) =>
    tag.replace(
      / (?:aria-[a-z]+|(d|transform|[xy][12]|c[xy]))="([^"]*)"/g,
      (_, name: string | undefined, value: string) =>
        name ? ` ${name}="${value.replace(/\d+\.\d{2,}(e-\d+)?/g, (n) => String(Math.round(+n * 10) / 10))}"` : "",
    ));
}

/** `box` is the frame of the plot, in pixels. */
function drawPanel(figure: Figure, marks: Plot.Markish[], height: number): { body: Markup; box: number[] } {
  const { x, columns } = figure;
  const y = {
    ...figure.y,
    ticks: figure.y.ticks.map((tick) => ({ ...tick, text: shortened(withoutControls(tick.text), 190) })),
  };
  const left = Math.ceil(Math.max(figure.margins?.left ?? 30, ...y.ticks.map(({ text }) => textWidth(text) + 12)));
  const right = Math.ceil(Math.max(12, textWidth(x.ticks.at(-1)?.text ?? "") / 2 + 2));
  const top = columns ? 52 : y.label ? 30 : 8;
  const bottom = figure.margins?.bottom ?? 46;
  const across = (WIDTH - left - right) / (columns ?? 1);
  const title = (text: string, options: Plot.TextOptions): Plot.Markish =>
    text
      ? Plot.text([shortened(withoutControls(text), WIDTH - left - right)], {
        ...options,
        facet: "super",
        fontWeight: 500,
      })
      : null;
  const svg = Plot.plot({
    document,
    width: WIDTH,
    height,
    marginTop: top,
    marginRight: right,
    marginBottom: bottom,
    marginLeft: left,
    x: scale(x, spaced(x, across, ({ text }) => textWidth(text) + 8)),
    y: scale(y, spaced(y, columns ? 70 : height - top - bottom, () => FONT_SIZE + 5)),
    ...columns &&
      {
        fx: { axis: null, paddingInner: 0.12, paddingOuter: 0 },
        fy: { axis: null, paddingInner: 0.28, paddingOuter: 0 },
      },
    marks: [
      Plot.frame({ anchor: "bottom", strokeOpacity: 0.45 }),
      marks,
      title(y.label, { frameAnchor: "top-left", dx: 1 - left, dy: 3 - top }),
      title(x.label, { frameAnchor: "bottom", lineAnchor: "top", dy: 29 }),
    ],
  });
  svg.querySelector("style")?.remove();
  const body = markup`<g fill="currentColor" font-size="${FONT_SIZE}" text-anchor="middle">${new Markup(
    compact(svg.innerHTML),
  )}</g>`;
  return { body, box: [left, top, WIDTH - right, height - bottom] };
}

/** Panels are lower than a whole figure by this many pixels. */
const PANEL_SAVING = 50;
const PANEL_GAP = 14;

export function drawFigure(figure: Figure): Drawing {
  const { x, y, columns } = figure;
  const layers = figure.layers.filter((layer) => !!layer);
  const numbers = [...new Set(layers.flatMap(({ panel }) => panel ?? []))];
  const split = numbers.length > 1;
  const each = (figure.height ?? 310) - (split ? PANEL_SAVING : 0);
  const { marks, keys } = paint(figure);
  const panels = (split ? numbers : [numbers[0] ?? 0]).map((panel) =>
    drawPanel(figure, marks.filter((painted) => (painted.panel ?? panel) === panel).map(({ mark }) => mark), each)
  );
  const height = (each + PANEL_GAP) * panels.length - PANEL_GAP;
  const body = split
    ? markup`${
      panels.map((panel, i) => markup`<g transform="translate(0,${i * (each + PANEL_GAP)})">${panel.body}</g>`)
    }`
    : panels[0].body;
  const absent = layers.flatMap(({ expected, key: { label } }) =>
    expected && label && !keys.some((entry) => entry.label === label) ? label : []
  );
  const caption = figure.caption + (split ? " The models are split over panels, which have the same axes." : "") +
    (absent.length > 0 ? ` Off the plot, or not finite: ${listed(absent)}.` : "");
  const readout = !columns && !split && x.readout && y.readout &&
    JSON.stringify({ x: x.readout, y: y.readout, box: panels[0].box });
  const inline = markup`<svg class="plot" viewBox="0 0 ${WIDTH} ${height}" role="img" aria-label="${figure.title}"${
    readout && markup` data-readout="${readout}"`
  }>${body}</svg>`;
  return { body, inline, height, keys, caption };
}
