import assert from "node:assert/strict";
import { Folder, quickSpec, TIMES } from "./support.ts";

Deno.test("merged shards are the site of one build, and an unsound set of shards is refused", async () => {
  using folder = new Folder({
    "times.csv": TIMES,
    "reports/a.yaml": quickSpec("requirements: [{ mttf: true, atLeast: 301 }]"),
    "reports/b.yaml": "datasets: []",
    "reports/c.yaml": quickSpec(),
  });
  assert.equal((await folder.bathtub("report --out whole")).code, 2);
  assert.equal((await folder.bathtub("report --shard 1/2 --out one")).code, 1);
  assert.equal((await folder.bathtub("report --shard 2/2 --out two")).code, 2);
  assert.equal((await folder.bathtub("merge two one")).code, 2);
  assert.deepEqual(folder.tree("site"), folder.tree("whole"));

  await folder.bathtub("report reports/c.yaml --shard 2/2 --out other");
  folder.write("one/c/results.json", "{}");
  const refusals = {
    "one": /shard 2\/2 is missing/,
    "one one": /both shard 1\/2/,
    "one other": /different builds/,
    "whole": /not a shard/,
    "one two": /results\.json has changed/,
  };
  for (const [shards, message] of Object.entries(refusals)) {
    assert.match((await folder.bathtub(`merge ${shards} --out refused`)).err, message);
  }
  assert.throws(() => Deno.statSync(folder.at("refused")));
});

Deno.test("a shard with the first release's manifest is merged, with its changes from the baseline", async () => {
  using folder = new Folder({ "times.csv": TIMES, "reports/a.yaml": quickSpec() });
  await folder.bathtub("report --shard 1/1 --out one");
  const changes = [{ dataset: "d", what: "MTTF", before: "200", after: "300", relative: "+50%" }];
  const manifest = JSON.parse(folder.read("one/bathtub-manifest.json"));
  manifest.reports = [{ name: "a", summary: { entry: { name: "a", lines: [], changes }, unmet: [], warnings: [] } }];
  folder.write("one/bathtub-manifest.json", JSON.stringify(manifest));
  assert.equal((await folder.bathtub("merge one")).code, 0);
  assert.match(folder.read("site/summary.md"), /\| MTTF \| 200 \| 300 \| \+50% \|.*\| Exponential \|/s);
});
