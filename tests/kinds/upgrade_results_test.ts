import assert from "node:assert/strict";
import { renderReport } from "../../mod.ts";
import { upgradeResults } from "../../lib/kinds/upgrade_results.ts";

const stored = () =>
  JSON.parse(Deno.readTextFileSync(new URL("../promises/recorded/site/bayes/results.json", import.meta.url)));
const pageOf = (results) => renderReport(results).get("index.html");
const livesOf = (results) => results.datasets[0].fits[0].conditions[0];
const absent = (reason) => ({ estimate: null, lower: null, upper: null, reason });

Deno.test("the first release's stated priors are told from its weak defaults", () => {
  const results = stored();
  assert.match(pageOf(results), /with the spec&#39;s prior/i);
  for (const parameter of results.datasets[0].fits[0].posterior.parameters) parameter.prior = "weak default";
  assert.doesNotMatch(pageOf(results), /with the spec&#39;s prior/i);
});

Deno.test("the first release's infinite lives are shown as infinite, and its undefined ones are not", () => {
  const results = stored();
  livesOf(results).mttf = absent("Undefined under this model.");
  assert.doesNotMatch(pageOf(results), />infinite</);
  livesOf(results).mttf = absent("Infinite: under this model some units last too long for a mean to exist.");
  assert.match(pageOf(results), />infinite</);
  assert.equal(livesOf(results).mttf.infinite, undefined, "the caller's results are left alone");
});

Deno.test("the wording of later results decides nothing", () => {
  const results = stored();
  results.datasets[0].cautions = [];
  livesOf(results).mttf = absent("Infinite.");
  assert.deepEqual(upgradeResults(results), results);
});
