import assert from "node:assert/strict";
import * as fc from "fast-check";
import MarkdownIt from "markdown-it";
import { markdown } from "../../lib/render/markdown.ts";
import { Names } from "../../lib/render/names.ts";
import { renderReport } from "../../lib/library/render_report.ts";
import { renderSite } from "../../lib/render/site/site.ts";
import { markdownText } from "../../lib/render/site/summary.ts";
import { all, csvRows, dom, readXml } from "./documents.ts";
import { ATTACK, fixture, hostile, siteReport } from "./fixture.ts";

const SHOWN = ATTACK.slice(0, -2) + "\ufffd\ufffd";
const results = fixture(hostile, [`../${ATTACK}`, `../${ATTACK.toUpperCase()}`]);
const files = renderReport(results, { name: ATTACK, baseline: fixture() });
const site = renderSite([siteReport(`../${ATTACK}`, results, fixture())], {
  broken: [{ name: ATTACK, message: ATTACK }],
});

function assertInert(html: string | undefined, scripts: number) {
  const page = dom(html);
  assert.deepEqual(["script", "style", "img", "[onerror]"].map((selector) => all(page, selector).length), [
    scripts,
    1,
    0,
    0,
  ]);
  assert.ok(page.querySelector("main").textContent.includes(SHOWN));
  for (const code of all(page, "script, style")) assert.doesNotMatch(code.textContent, /alert\(1\)/);
  for (const link of all(page, "a")) {
    assert.ok(new URL(link.getAttribute("href"), "file:///site/here/").href.startsWith("file:///site/here/"));
  }
}

Deno.test("hostile text stays text in a report and in the index", () => {
  assertInert(files.get("index.html"), 1);
  assert.equal(dom(files.get("index.html")).querySelector("h1").textContent, `${SHOWN} Made-up capacitors`);
  assertInert(site.get("index.html"), 0);
});

Deno.test("hostile text stays text in SVG and in JUnit", () => {
  const drawing = new Set(["svg", "title", "desc", "rect", "g", "text", "tspan", "path", "line", "circle"]);
  const figures = [...files].filter(([path]) => path.endsWith(".svg")).map(([, text]) => readXml(text));
  assert.ok(figures.length > 40);
  for (const { tags, text } of figures) {
    assert.deepEqual(tags.filter((tag) => !drawing.has(tag)), []);
    assert.ok(text.includes("=1+1 </title>"));
  }
  const { tags, text } = readXml(site.get("junit.xml"));
  assert.deepEqual(new Set(tags), new Set(["testsuites", "testsuite", "testcase", "system-out", "failure", "error"]));
  assert.ok(text.includes(SHOWN));
});

Deno.test("no CSV cell is a formula, and negative numbers stay numbers", () => {
  const tables = [...files].filter(([path]) => path.endsWith(".csv")).map(([, text]) => csvRows(text));
  for (const rows of tables) assert.ok(rows.every((row) => row.length === rows[0].length));
  const cells = tables.flat(2);
  assert.deepEqual(cells.filter((cell) => /^\s*[=+\-@]/.test(cell) && Number.isNaN(Number(cell))), []);
  assert.ok(cells.includes(`'${SHOWN} weibull`) && cells.includes("-61"));
});

Deno.test("hostile text stays text in the Markdown summary", () => {
  const forge = new MarkdownIt({ html: true, linkify: true });
  const page = dom(`<main>${forge.render(site.get("summary.md")!)}</main>`);
  assert.deepEqual(all(page, "script, img, a, code, em"), []);
  assert.equal(page.querySelector("td").textContent, SHOWN);
  const text = "@all #1 https://example.com [a](b) *c* $d$ :smile:";
  const html = forge.renderInline(markdownText(text));
  assert.equal(html.replaceAll("\u2060", ""), text);
  assert.doesNotMatch(html, /@all|#1|:smile/);
});

Deno.test("file names stay in their folder and differ, even on a disk that ignores case", async () => {
  for (const path of files.keys()) {
    assert.match(path, /^(index\.html|figures\/[a-z0-9-]+\.svg|tables\/[a-z0-9-]+\.csv)$/);
  }
  assert.equal(files.size - 1, 2 * (renderReport(fixture()).size - 1) + 2);
  const text = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.constantFrom("a", "A", "a-2", "..", "", "NUL", "x".repeat(999)),
  );
  await fc.assert(
    fc.property(fc.array(text), (texts) => {
      const names = new Names();
      const claimed = texts.map((one) => names.claim(one));
      return new Set(claimed).size === texts.length &&
        claimed.every((name) => /^(?!nul$)[a-z0-9][a-z0-9-]{0,99}$/.test(name));
    }),
    { seed: 1 },
  );
});

Deno.test("notes take Markdown, but no HTML, script link or remote image", () => {
  const notes = "# Top\n\n*a* <b>b</b> [c](javascript:alert(1)) [d](../../e) ![f](https://example.com/f.png)";
  const page = dom(markdown(notes, 2).source);
  assert.deepEqual(all(page, "div *").map(({ localName }) => localName), ["h3", "p", "em", "a"]);
  assert.equal(page.querySelector("a").getAttribute("href"), "https://example.com/f.png");
});
