import assert from "node:assert/strict";
import { InputError } from "../../../lib/input_error.ts";
import { renderReport } from "../../../lib/library/render_report.ts";
import { all, csvRows, dom, readXml, textOf } from "../../render/documents.ts";
import { fixture } from "../../render/fixture.ts";

const files = renderReport(fixture());
const page = dom(files.get("index.html"));

Deno.test("the summary comes first, with the verdicts, the life, the model, burn-in and the cautions", () => {
  const summary = textOf(page.querySelector("main > section"));
  // B10 of a Weibull with scale 1000 and shape 2 is 324.6.
  const expected = [
    "only 8 failures, with the spec's prior, over all groups, at nominal (50 V)",
    "Shape: flat",
    "320 hours",
    "230 to 450 hours",
    "Not met",
    "It fits best.",
    "Cannot tell",
  ];
  for (const words of [...expected, "Only 8 failures.", "A warning.", "would differ under lognormal"]) {
    assert.ok(summary.includes(words), words);
  }
  assert.equal(textOf(page.querySelector(".masthead .badge")), "1 of 3 requirements not met");
});

Deno.test("figures and tables are numbered in the order of the page, and each figure has a caption", () => {
  const several = dom(renderReport(fixture(undefined, ["a", "b"])).get("index.html"));
  for (const [kind, word] of [["chart", "Figure"], ["table", "Table"]]) {
    for (const labels of [page, several].map((root) => all(root, `.${kind} > .title > b`).map(textOf))) {
      assert.ok(labels.length > 15);
      assert.deepEqual(labels, labels.map((_, i) => `${word} ${i + 1}`));
    }
  }
  for (const chart of all(page, ".chart")) assert.ok(textOf(chart.querySelector("figcaption")).length > 40);
  const ids = all(several, "[id]").map(({ id }) => id);
  assert.equal(new Set(ids).size, ids.length);
});

Deno.test("every link leads to a part of the page or to a file, and every file is linked", () => {
  const links = new Set(all(page, "a").map((link) => link.getAttribute("href")));
  for (const link of links) {
    assert.ok(link.startsWith("#") ? page.getElementById(link.slice(1)) : files.has(link), link);
  }
  for (const path of files.keys()) assert.ok(path === "index.html" || links.has(path), path);
});

Deno.test("a standalone figure is well formed, has its legend, and needs no style sheet", () => {
  for (const [path, text] of files) if (path.endsWith(".svg")) assert.equal(readXml(text).tags[0], "svg");
  const figure = files.get("figures/caps-reliability-nominal.svg")!;
  assert.match(readXml(figure).text, /weibull \(recommended\).*Kaplan–Meier.*Suspended.*At risk/s);
  assert.doesNotMatch(figure, /var\(|NaN|<style/);
});

Deno.test("a CSV table holds the unrounded values and the limits", () => {
  const [header, first] = csvRows(files.get("tables/caps-life-at-use.csv"));
  const value = (name: string) => Number(first[header.indexOf(name)]);
  const b10 = 1000 * Math.sqrt(-Math.log(0.9));
  assert.ok(Math.abs(value("B10 (hours)") - b10) < 1e-9 && Math.abs(value("B10 (hours): lower") - b10 / 1.4) < 1e-9);
  const [names, ...rows] = csvRows(files.get("tables/caps-curves-nominal.csv"));
  const row = rows.find(([age]) => age === "1000")!;
  const limits = ["", ", lower", ", upper"].map((end) => Number(row[names.indexOf(`weibull: reliability${end}`)]));
  assert.deepEqual(limits, [Math.exp(-1), Math.exp(-1.5), Math.exp(-1 / 1.5)]);
});

Deno.test("the same results give the same bytes, whatever was drawn before", () => {
  assert.deepEqual(renderReport(fixture()), files);
});

Deno.test("formulas are MathML, and TeX that does not parse is shown as it stands", () => {
  assert.ok(all(page, ".formula math msup").length > 0);
  const results = fixture();
  results.datasets[0].fits[0].formula = "\\nonsense{<b>";
  assert.equal(textOf(dom(renderReport(results).get("index.html")).querySelector(".formula code")), "\\nonsense{<b>");
});

Deno.test("without a recommended model, the summary gives no life", () => {
  const results = fixture();
  results.datasets[0].recommended = null;
  const summary = textOf(dom(renderReport(results).get("index.html")).querySelector("#summary"));
  assert.match(summary, /no estimate of life/);
  assert.doesNotMatch(summary, /one unit in ten|MTTF/i);
});

Deno.test("a template replaces the built-in one, and a misspelt slot is an error", () => {
  const templates = { "report.html": "<h1>{{ title }}</h1>{{style}}", "theme.css": ":root { --accent: teal }" };
  const html = renderReport(fixture(), { templates, paper: "letter" }).get("index.html")!;
  assert.match(html, /^<h1>Made-up capacitors<\/h1><style>\s*:root \{ --accent: teal \}.*size: letter/s);
  assert.match(html, /@layer built-in \{.*--good:/s);
  assert.throws(
    () => renderReport(fixture(), { templates: { "report.html": "{{titel}}" } }),
    (error) => error instanceof InputError && /report.html.*"titel".*"title"/.test(error.message),
  );
});

Deno.test("when B10 lies beyond the data, the report opens with what was seen", () => {
  const results = fixture();
  const [dataset] = results.datasets;
  const { survival } = dataset.conditions[0].evidence!;
  dataset.stress = null;
  Object.assign(survival, { time: [20], survival: [0.98], end: 50 });
  const lead = () => textOf(dom(renderReport(results).get("index.html")).querySelector(".lead"));
  assert.match(
    lead(),
    /^The data end at 50 hours, with 2.0% of units failed. If the model holds beyond them.*320 hours/,
  );
  dataset.fits[0].conditions[0].bLife["10"] = { estimate: null, lower: null, upper: null, infinite: true };
  assert.match(lead(), /2.0% of units failed. The recommended model gives no age/);
});
