import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { renderReport } from "../../lib/library/render_report.ts";
import { around, fixture, hostile } from "../render/fixture.ts";
import { launch, pageFaults, temporaryFolder } from "./browser.ts";
import { labelFaults } from "./in_page.js";

Deno.test("a page with every section", async (t) => {
  const files = renderReport(fixture());
  using folder = temporaryFolder(files);
  await using browser = await launch();
  await using page = await browser.newPage();
  const address = (path: string) => pathToFileURL(join(folder.path, path)).href;

  await t.step(
    "has no fault",
    async () => assert.deepEqual(await pageFaults(browser, join(folder.path, "index.html")), []),
  );

  await t.step("has none with hostile text in every field", async () => {
    using other = temporaryFolder(renderReport(fixture(hostile)));
    assert.deepEqual(await pageFaults(browser, join(other.path, "index.html")), []);
  });

  await t.step("has none with many datasets and many B-lives", async () => {
    const results = fixture(undefined, ["a", "b"]);
    for (const { bLife } of results.datasets[0].fits[0].conditions) {
      for (const percent of [0.1, 0.5, 2, 5, 20, 63.2, 90]) bLife[percent] = around(1e5 * percent);
    }
    using other = temporaryFolder(renderReport(results));
    assert.deepEqual(await pageFaults(browser, join(other.path, "index.html")), []);
  });

  await t.step("is spoilt in ways that the checks notice", async () => {
    const spoilt = `{{style}}<body>{{summary}}<img src="gone.png"><a href="#gone">x</a><p style="width: 900px">x</p>
      <style>.plot text { font-size: 60px }</style><script>missing()</script>`;
    using other = temporaryFolder(renderReport(fixture(), { templates: { "report.html": spoilt } }));
    const faults = (await pageFaults(browser, join(other.path, "index.html"))).join("\n");
    for (const kind of ["request:", "script:", "broken link:", "image-alt", "is clipped", "overlaps", "px wide"]) {
      assert.ok(faults.includes(kind), kind);
    }
  });

  await t.step("has standalone figures that open, with their labels whole", async () => {
    for (const path of [...files.keys()].filter((name) => name.endsWith(".svg"))) {
      await page.goto(address(path));
      assert.equal(await page.evaluate("document.querySelector('parsererror')"), null, path);
      assert.deepEqual(await page.evaluate(labelFaults), [], path);
    }
  });

  await t.step("reads out values, hides a model and sorts a table", async () => {
    await page.goto(address("index.html"));
    const chart = page.locator("#figure-1");
    await chart.scrollIntoViewIfNeeded();
    const tick = (await chart.locator("text", { hasText: "1,000" }).boundingBox())!;
    await page.mouse.move(tick.x + tick.width / 2, tick.y - 60);
    // At its scale, a Weibull's reliability is 1/e.
    const [, share] = (await chart.locator(".readout").innerText()).match(/([\d.]+)% weibull/)!;
    assert.ok(Math.abs(Number(share) - 36.8) < 0.5, share);
    await chart.getByRole("button", { name: "lognormal" }).press("Enter");
    assert.equal(await chart.locator(".s1-line").isVisible(), false);
    const table = page.getByRole("table", { name: "Models, best first" });
    await table.getByRole("button", { name: "Log-likelihood" }).click();
    assert.deepEqual(await table.locator("tbody th").allInnerTexts(), [
      "perks",
      "chen",
      "gamma",
      "lognormal",
      "weibull",
    ]);
  });

  await t.step("prints every figure and table without JavaScript", async () => {
    await using plain = await browser.newPage({ javaScriptEnabled: false });
    await plain.goto(address("index.html"));
    const pdf = join(folder.path, "report.pdf");
    await plain.pdf({ path: pdf, preferCSSPageSize: true });
    const { stdout } = await new Deno.Command("pdftotext", { args: ["-raw", pdf, "-"] }).output();
    const squeezed = (text: string) => text.normalize("NFKC").replace(/[^a-z0-9]/gi, "");
    const sheets = new TextDecoder().decode(stdout).split("\f").map(squeezed);
    const figures = await plain.locator("figure:has(figcaption)").all();
    assert.ok(figures.length > 40);
    for (const figure of figures) {
      const parts = await figure.locator(".title b, figcaption").allTextContents();
      assert.ok(
        sheets.some((sheet) => parts.every((part) => sheet.includes(squeezed(part)))),
        `${parts[0]} is split or missing`,
      );
    }
  });
});
