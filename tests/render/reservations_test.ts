import assert from "node:assert/strict";
import { renderReport } from "../../lib/library/render_report.ts";
import { renderSite } from "../../lib/render/site/site.ts";
import { all, dom, readXml, textOf } from "./documents.ts";
import { fixture, siteReport } from "./fixture.ts";

const ON_MET = { code: "beyond-data", text: "It is asked of nine times the greatest age." };
const ON_UNMET = { code: "poor-fit", text: "Every model fits badly." };
const ON_ADVICE = { code: "late-entry", text: "No unit was watched from new." };
const ON_FILE = { code: "unused-column", text: "The column Lot is not used." };

function reserved() {
  const results = fixture(undefined, ["caps", "other"]);
  const [{ requirements, burnIn }, other] = results.datasets;
  requirements[0].reservations = [ON_MET];
  requirements[1].reservations = [ON_UNMET];
  burnIn[0].reservations = [ON_ADVICE];
  Object.assign(other.reading, { warnings: [ON_FILE.text], doubts: [{ code: ON_FILE.code, message: ON_FILE.text }] });
  return results;
}

const siteOf = (results) => renderSite([siteReport("caps", results)]);
const site = siteOf(reserved());

/** One of the texts has the reservation's code and words, and names what it bears on. */
function assertAmong(texts, { code, text }, subject) {
  assert.ok(texts.some((one) => [code, text, subject].every((part) => one.includes(part))), `${code} in ${texts}`);
}

function assertAllAmong(texts) {
  assertAmong(texts, ON_MET, "at least 200 hours");
  assertAmong(texts, ON_UNMET, "at least 300 hours");
  assertAmong(texts, ON_ADVICE, "Burn-in");
  assertAmong(texts, ON_FILE, "Every result");
}

Deno.test("reservations and warnings about a file reach the index", () => {
  assertAllAmong(all(dom(site.get("index.html")), "details[open] li").map(textOf));
});

Deno.test("reservations and warnings about a file reach the summary", () => {
  assertAllAmong(site.get("summary.md").split("\n"));
  assert.match(site.get("summary.md"), /^\| Met, with reservations \|.* caps \|.*200 hours/m);
});

Deno.test("reservations and warnings about a file reach the overview", () => {
  assertAllAmong(all(dom(renderReport(reserved()).get("index.html")), "#overview li").map(textOf));
});

Deno.test("reservations reach JUnit, and a requirement that is met with them passes", () => {
  const cases = site.get("junit.xml").split("<testcase").slice(1);
  assertAmong(cases.filter((one) => !one.includes("<failure")), ON_MET, "at least 200 hours");
  assertAmong(cases.map((one) => one.split("</failure>")[0].replace(/message="[^"]*"/, "")), ON_UNMET, "<failure");
  assertAmong(cases.map((one) => one.match(/message="[^"]*"/)?.[0] ?? ""), ON_UNMET, "");
});

Deno.test("a header says met with reservations only if there are some", () => {
  const results = fixture();
  const [met] = results.datasets[0].requirements;
  results.datasets[0].requirements = [met];
  const headers = () =>
    [renderReport(results), siteOf(results)].map((files) => dom(files.get("index.html")))
      .map((page) => textOf(page.querySelector(".masthead .badge")));
  assert.deepEqual(headers(), Array(2).fill("Requirement met"));
  met.reservations = [ON_MET];
  assert.deepEqual(headers(), Array(2).fill("Requirement met, with reservations"));
});

Deno.test("JUnit's names differ by group, and where only the confidence does", () => {
  const results = fixture();
  const [dataset] = results.datasets;
  dataset.requirements = [{ group: "A" }, { group: "B" }, {}, { confidence: 0.6 }]
    .map((keys) => ({ ...dataset.requirements[0], ...keys }));
  const junit = siteOf(results).get("junit.xml");
  readXml(junit);
  assert.deepEqual([...junit.matchAll(/<testcase [^>]* hours ([^"]*)"/g)].map(([, scope]) => scope), [
    "(nominal, lot A)",
    "(nominal, lot B)",
    "(nominal)",
    "(nominal) (2)",
  ]);
});

Deno.test("the index, the summary and the overview give the ranges that span the plausible models", () => {
  const results = fixture(undefined, ["caps", "other"]);
  const [dataset] = results.datasets;
  const spanning = (key, lower, upper) => ({ key, label: key, estimate: 500, lower, upper, method: "profile" });
  const others = Object.keys(dataset.fits[0].conditions[0].bLife).map((percent) => spanning(`b${percent}`, 1, 999));
  dataset.conditions[0].reliability = [];
  dataset.conditions[0].headlines = [spanning("b10", 110, 770), spanning("mttf", 130, 990), ...others];
  const files = siteOf(results);
  const overview = dom(renderReport(results).get("index.html")).querySelector("#overview");
  for (const text of [textOf(dom(files.get("index.html")).body), files.get("summary.md"), textOf(overview)]) {
    assert.match(text, /110 to 770.*130 to 990/);
  }
});

Deno.test("a summary with every table full still fits in a comment", () => {
  const report = siteReport("caps", reserved(), fixture());
  const broken = Array(2000).fill({ name: "pumps", message: "no such file" });
  const summary = renderSite(Array(500).fill(report), { broken }).get("summary.md");
  assert.equal(summary.match(/^And [\d,]+ more rows/gm).length, 5);
  assert.ok(summary.length < 65_536);
});
