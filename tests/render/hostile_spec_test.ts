import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { all, csvRows, dom, readXml } from "./documents.ts";

const say = (word: string) => `=${word} <script>alert("x")</script> '../../${word}`;

Deno.test("hostile ids, units, columns and modes stay text from the spec to the site", async () => {
  const folder = Deno.makeTempDirSync({ prefix: "bathtub-hostile-" });
  const out = join(folder, "a", "b", "site");
  using _ = { [Symbol.dispose]: () => Deno.removeSync(folder, { recursive: true }) };
  const rows = Array.from({ length: 24 }, (_, i) => [(20 + 7 * i) / (1 + i % 3), 1 + i % 3, say(`mode${i % 2}`)]);
  Deno.writeTextFileSync(join(folder, "data.csv"), Papa.unparse([[say("time"), say("volts"), "mode"], ...rows]));
  const dataset = {
    id: say("id"),
    file: "data.csv",
    unit: say("unit"),
    columns: { time: say("time") },
    stresses: { [say("volts")]: { relation: "inverse-power" } },
    use: [{ name: say("use"), levels: { [say("volts")]: 0.5 } }],
    requirements: [{ name: say("need"), bLife: 10, atLeast: 1 }],
  };
  const spec = { title: say("title"), models: ["weibull"], intervals: "wald", resamples: 0, datasets: [dataset] };
  Deno.writeTextFileSync(join(folder, "spec.json"), JSON.stringify(spec));

  const args = ["task", "report", join(folder, "spec.json"), "--out", out, "--no-cache"];
  const build = await new Deno.Command(Deno.execPath(), { args, cwd: new URL("../..", import.meta.url) }).output();
  assert.equal(build.code, 0, new TextDecoder().decode(build.stderr));
  assert.deepEqual([folder, join(folder, "a"), join(folder, "a", "b")].map((path) => readdirSync(path).sort()), [
    ["a", "data.csv", "spec.json"],
    ["b"],
    ["site"],
  ]);

  const read = (path: string) => Deno.readTextFileSync(join(out, path));
  const page = dom(read("spec/index.html"));
  assert.deepEqual([page, dom(read("index.html"))].map((root) => all(root, "script").length), [1, 0]);
  for (const word of ["title", "id", "unit", "time", "volts", "use", "need", "mode0"]) {
    assert.ok(page.body.textContent.includes(say(word)), word);
  }
  for (const name of readdirSync(join(out, "spec", "figures"))) {
    assert.ok(!readXml(read(`spec/figures/${name}`)).tags.includes("script"), name);
  }
  for (const name of readdirSync(join(out, "spec", "tables"))) {
    assert.deepEqual(csvRows(read(`spec/tables/${name}`)).flat().filter((cell) => cell.startsWith("=")), [], name);
  }
  assert.ok(!readXml(read("junit.xml")).tags.includes("script"));
  assert.doesNotMatch(read("summary.md"), /(?<!\\)</);
});
