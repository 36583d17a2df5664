import assert from "node:assert/strict";
import { digestReport } from "../../lib/kinds/digest_report.ts";
import { renderReport } from "../../lib/library/render_report.ts";
import { renderSite } from "../../lib/render/site/site.ts";
import { all, dom, readXml, textOf } from "./documents.ts";
import { around, fixture, siteReport } from "./fixture.ts";

const entry = siteReport("caps #1", fixture());
const site = renderSite([entry], { broken: [{ name: "pumps", message: "no such file" }] });

const changesSince = (before, now) => digestReport(now, undefined, before).changes!;

Deno.test("the index gives each report's verdict and lives, and names what was not built", () => {
  const page = dom(site.get("index.html"));
  assert.deepEqual(all(page, "a").map((link) => link.getAttribute("href")), ["./caps%20%231/index.html"]);
  assert.match(
    textOf(page.querySelector("tbody")),
    /1 of 3 requirements not met.*nominal \(50 V\).*320 hours 230 to 450/,
  );
  assert.match(textOf(page.querySelector(".verdicts")), /Not built ?pumps no such file/);
});

Deno.test("in JUnit, a requirement that cannot be judged fails and a broken spec is an error", () => {
  const { tags } = readXml(site.get("junit.xml"));
  assert.deepEqual(["testcase", "failure", "error"].map((name) => tags.filter((tag) => tag === name).length), [
    4,
    2,
    1,
  ]);
  assert.match(site.get("junit.xml")!, /<testsuites [^>]*tests="4" failures="2" errors="1"/);
});

Deno.test("the summary puts failures first, and fits in a comment however large the site", () => {
  assert.match(site.get("summary.md")!, /\| Not met \|.*\| Cannot be judged \|.*\| Met \|/s);
  const large = renderSite(Array(2000).fill(entry)).get("summary.md")!;
  assert.ok(large.length < 65_536);
  assert.match(large, /2,000 of 6,000 requirements not met/);
  assert.match(large, /And [\d,]+ more rows/);
});

Deno.test("a baseline shows changed verdicts, lives and datasets, and hides noise", () => {
  const before = fixture(undefined, ["caps", "old"]);
  const now = fixture();
  const [life] = now.datasets[0].fits[0].conditions;
  now.datasets[0].requirements[0].verdict = "not-met";
  life.mttf = around(801);
  life.bLife["10"].estimate! *= 1.001;
  assert.deepEqual(changesSince(before, now).map(Object.values), [
    [null, "Dataset old", "present", "absent", null],
    ["caps", "B10 life of at least 200 hours at nominal", "Met", "Not met", null],
    ["caps", "MTTF at nominal", "890 hours", "801 hours", "−10%"],
  ]);
  assert.match(
    textOf(dom(renderReport(now, { baseline: before }).get("index.html")).querySelector("#changes-from-the-baseline")),
    /−10%/,
  );
  assert.match(renderSite([siteReport("caps", now, before)]).get("summary.md")!, /890 hours \| 801 hours \| −10%/);
  assert.match(renderSite([siteReport("caps", now, now)]).get("summary.md")!, /Nothing has changed/);
});

Deno.test("lives in different units are not compared as numbers", () => {
  const now = fixture();
  now.datasets[0].unit = "days";
  const change = changesSince(fixture(), now).find(({ what }) => what === "MTTF at nominal");
  assert.deepEqual([change?.before, change?.after, change?.relative], ["890 hours", "890 days", null]);
});

Deno.test("a baseline matches requirements by what they ask, not by their wording or order", () => {
  const now = fixture();
  const { requirements } = now.datasets[0];
  for (const requirement of requirements.reverse()) requirement.name = "Reworded";
  assert.deepEqual(changesSince(fixture(), now), []);
  for (const asked of [{ target: 201 }, { confidence: 0.6 }, { group: "B" }, { at: 5 }]) {
    const other = fixture();
    Object.assign(other.datasets[0].requirements[0], asked);
    const verdicts = changesSince(fixture(), other).filter(({ before, after }) => before === "Met" || after === "Met");
    assert.deepEqual(verdicts.map(({ before, after }) => [before, after]), [["absent", "Met"], ["Met", "absent"]]);
  }
});
