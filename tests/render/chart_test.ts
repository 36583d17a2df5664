import assert from "node:assert/strict";
import * as fc from "fast-check";
import { linearAxis, logAxis } from "../../lib/render/chart/axis.ts";
import { drawFigure } from "../../lib/render/chart/draw.ts";
import { line } from "../../lib/render/chart/layers.ts";
import { type Point, steps, traceDots, traceLine } from "../../lib/render/chart/trace.ts";
import { estimateCorners } from "../../lib/kinds/life/figures/estimate_layers.ts";
import { hazardFigure } from "../../lib/kinds/life/figures/hazard.ts";
import { paperFrame } from "../../lib/kinds/life/figures/probability_plot.ts";
import { modelColours } from "../../lib/kinds/life/figures/model_colours.ts";
import { conditionViews, viewOf } from "../../lib/kinds/life/view.ts";
import { all, dom } from "./documents.ts";
import { fixture } from "./fixture.ts";

const square = { x: linearAxis("x", [0, 1]), y: linearAxis("y", [0, 1]) };
const rounded = (points: Point[]) => points.map((point) => point.map((value) => Number(value.toFixed(6)) + 0));

Deno.test("a line is cut where it leaves the frame, and resumes where it returns", () => {
  const traced = traceLine([[0, 0], [0.5, 2], [1, 0]], square);
  assert.deepEqual(rounded(traced), [[0, 0], [0.25, 1], [NaN, NaN], [0.75, 1], [1, 0]]);
});

Deno.test("thinning keeps corners and drops what cannot be seen", () => {
  assert.deepEqual(rounded(traceLine(steps([0, 1], [0.5], [0.4], 1), square)), [[0, 1], [0.5, 1], [0.5, 0.4], [
    1,
    0.4,
  ]]);
  const parabola = Array.from({ length: 100_001 }, (_, i): Point => [i / 1e5, (i / 1e5) ** 2]);
  const traced = traceLine(parabola, square);
  assert.ok(traced.length < 50 && traceDots(parabola, square).length <= 400);
  // A chord of y = x² lies at most a quarter of its squared width above the curve.
  for (let i = 1; i < traced.length; i++) assert.ok((traced[i][0] - traced[i - 1][0]) ** 2 / 4 < 1.5e-3);
});

Deno.test("an axis of any span has a few distinct labels within it", async () => {
  const power = fc.double({ min: -40, max: 40, noNaN: true });
  const span = fc.double({ min: 0, max: 60, noNaN: true });
  await fc.assert(
    fc.property(power, span, (from, decades) => {
      const domain = [10 ** from, 10 ** (from + decades)] as const;
      for (const { ticks, position } of [logAxis("", domain), linearAxis("", [0, domain[1]], { nice: true })]) {
        assert.ok(ticks.length >= 2 && ticks.length <= 10, `${ticks.length} ticks`);
        assert.equal(new Set(ticks.map(({ text }) => text)).size, ticks.length);
        assert.ok(ticks.every(({ value }) => Math.abs(position(value) - 0.5) < 0.50001));
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});

Deno.test("a point is drawn where the labels of its axes say", () => {
  const axes = { x: logAxis("x", [1, 1e4], 0), y: linearAxis("y", [0, 50]) };
  const layers = [line([[10, 20], [1000, 40]], { colour: "red", label: "a" })];
  const svg = dom(drawFigure({ name: "", title: "", caption: "", ...axes, layers }).inline.source);
  const at = (label: string, i: number) =>
    all(svg, "text").findLast((text) => text.textContent === label).getAttribute("transform").match(/[\d.]+/g)[i];
  const drawn = svg.querySelector(".s0-line path").getAttribute("d");
  assert.equal(drawn, `M${at("10", 0)},${at("20", 1)}L${at("1,000", 0)},${at("40", 1)}`);
});

Deno.test("a Weibull is straight on Weibull paper, and a lognormal on its own", () => {
  const estimate = fixture().datasets[0].conditions[0].evidence!.survival;
  // Φ(−1), Φ(0) and Φ(1); and 1 − exp(−t²) at t = 1/2, 1 and 2.
  const shares = { Lognormal: [0.158655254, 0.5, 0.841344746], Weibull: [0.221199217, 0.632120559, 0.981684361] };
  for (const paper of ["Weibull", "Lognormal"] as const) {
    const [a, b, c] = shares[paper].map(paperFrame(paper, null, [estimate]).y.position);
    assert.ok(c > a && Math.abs(a + c - 2 * b) < 1e-6);
  }
});

Deno.test("a step of Turnbull's estimate slopes across its interval", () => {
  const estimate = { ...fixture().datasets[0].conditions[0].evidence!.survival, from: [1, 4], time: [2, 6], end: 8 };
  assert.deepEqual(estimateCorners(estimate, [0.7, 0.2]), [[0, 1], [1, 1], [2, 0.7], [4, 0.7], [6, 0.2], [8, 0.2]]);
});

Deno.test("a hazard that runs to infinity does not flatten its plot", () => {
  const results = fixture();
  const [dataset] = results.datasets;
  const { curves } = dataset.fits[0].conditions[0];
  curves.hazard = curves.hazard.map((_, i) => i === 0 ? 1e9 : i > 59 ? 1e30 : 0.001);
  const [view] = conditionViews(viewOf(dataset, results, modelColours(results)));
  assert.ok(hazardFigure(view)!.y.position(0.001) > 0.2);
});

Deno.test("models that share a figure differ in colour, however many the report has", () => {
  const results = fixture(undefined, ["a", "b", "c", "d"]);
  results.datasets.forEach((dataset, i) => dataset.fits.slice(1).forEach((fit) => fit.model += i));
  const colours = modelColours(results);
  for (const { fits } of results.datasets) {
    assert.equal(new Set(fits.slice(0, 4).map(({ model }) => colours.get(model))).size, 4);
  }
});
