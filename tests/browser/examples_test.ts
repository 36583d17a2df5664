import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { launch, pageFaults, temporaryFolder } from "./browser.ts";

Deno.test("the example site", async (t) => {
  using folder = temporaryFolder();
  const site = join(folder.path, "site");
  const cwd = new URL("../..", import.meta.url);
  const build = await new Deno.Command(Deno.execPath(), { args: ["task", "report", "--out", site], cwd }).output();
  assert.equal(build.code, 0, new TextDecoder().decode(build.stderr));
  const reports = readdirSync(site).filter((name) => existsSync(join(site, name, "results.json"))).sort();
  assert.equal(
    reports.length,
    readdirSync(new URL("reports", cwd)).filter((name) => /\.(ya?ml|json)$/.test(name)).length,
  );

  await using browser = await launch();
  await t.step("index", async () => assert.deepEqual(await pageFaults(browser, join(site, "index.html")), []));
  for (const name of reports) {
    await t.step(name, async () => {
      const file = join(site, name, "index.html");
      assert.deepEqual(await pageFaults(browser, file), []);
      const { datasets, analyses = [] } = JSON.parse(Deno.readTextFileSync(join(site, name, "results.json")));
      assert.ok(Deno.statSync(file).size < 1e6 * (datasets.length + analyses.length));
    });
  }
});
