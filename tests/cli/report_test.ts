import assert from "node:assert/strict";
import * as z from "zod";
import { assertClose } from "../support/assert_close.ts";
import { Folder, listener, quickSpec, ROOT, TIMES } from "./support.ts";

const project = () => new Folder({ "times.csv": TIMES, "reports/a.yaml": quickSpec(), "reports/b.yaml": quickSpec() });
const meanLife = (json: string) => JSON.parse(json).datasets[0].fits[0].conditions[0].mttf.estimate;

Deno.test("report writes a site that follows its inputs' content, through the cache", async () => {
  using folder = project();
  const first = await folder.bathtub("report");
  assert.deepEqual([first.code, first.out], [0, ""], first.err);
  assert.ok(!first.err.includes("\r") && !first.err.includes("unchanged"));
  const site = folder.tree("site");
  for (const path of ["index.html", "summary.md", "junit.xml", "a/index.html"]) assert.ok(site[path], path);
  for (const kind of [/^a\/figures\/.*\.svg$/, /^a\/tables\/.*\.csv$/]) {
    assert.ok(Object.keys(site).some((p) => kind.test(p)));
  }
  assertClose(meanLife(site["a/results.json"]), 300, 1e-6);
  z.fromJSONSchema(JSON.parse(site["results.schema.json"])).parse(JSON.parse(site["a/results.json"]));

  folder.write("reports/a.yaml", `# A comment\n${quickSpec()}`);
  assert.equal((await folder.bathtub("report --out warm")).err.match(/unchanged/g)?.length, 2);
  assert.deepEqual(folder.tree("warm"), site);

  folder.write("times.csv", TIMES.replace("500", "600"));
  Deno.removeSync(folder.at("reports/b.yaml"));
  assert.match((await folder.bathtub("report", { SOURCE_DATE_EPOCH: "1700000000" })).err, /Removed .*: b\./);
  assertClose(meanLife(folder.read("site/a/results.json")), 320, 1e-6);
  assert.equal(JSON.parse(folder.read("site/a/results.json")).document.date, "2023-11-14");
  assert.throws(() => Deno.statSync(folder.at("site/b")));
});

Deno.test("a requirement that is not met exits with 1, from the cache too, and the report is written", async () => {
  using folder = project();
  folder.write("reports/a.yaml", quickSpec("requirements: [{ mttf: true, atLeast: 301 }]"));
  for (const _ of ["cold", "warm"]) {
    const { code, err } = await folder.bathtub("report reports/a.yaml");
    assert.equal(code, 1, err);
    assert.match(err, /^not met: a: d: .* of at least .*\. With 90% confidence/m);
  }
  assert.match(folder.read("site/junit.xml"), /<failure/);
});

Deno.test("a requirement that is met with a reservation exits with 0 and says so, from the cache too", async () => {
  using folder = project();
  folder.write("reports/a.yaml", quickSpec("requirements: [{ mttf: true, atLeast: 50 }]"));
  for (const _ of ["cold", "warm"]) {
    const { code, err } = await folder.bathtub("report reports/a.yaml --quiet");
    assert.equal(code, 0, err);
    assert.match(
      err,
      /^met, with reservations: a: d: MTTF of at least 50\..*\n {2}Reservation \[assumed-model\]: .*constant/m,
    );
  }
});

Deno.test("a broken spec exits with 2, keeps its earlier report, and does not stop the others", async () => {
  using folder = project();
  await folder.bathtub("report");
  const before = folder.tree("site");
  folder.write("reports/a.yaml", quickSpec().replace("exponential", "wiebull"));
  const alone = await folder.bathtub("report reports/a.yaml");
  assert.deepEqual([alone.code, alone.err], [
    2,
    'error: reports/a.yaml:1: unknown model "wiebull". Did you mean "weibull"?\n',
  ]);
  assert.deepEqual(folder.tree("site"), before);

  folder.write("reports/b.yaml", `title: Second edition\n${quickSpec()}`);
  assert.equal((await folder.bathtub("report")).code, 2);
  assert.match(folder.read("site/b/index.html"), /Second edition/);
  assert.match(folder.read("site/index.html"), /wiebull/);
  assert.equal(folder.read("site/a/index.html"), before["a/index.html"]);
});

Deno.test("templates and a baseline reach the pages, cached or not", async () => {
  using folder = project();
  await folder.bathtub("report reports/a.yaml --out before");
  folder.write("look/theme.css", "/* house style */");
  await folder.bathtub("report reports/a.yaml --templates look");
  for (const page of ["index.html", "a/index.html"]) assert.match(folder.read(`site/${page}`), /house style/);

  folder.write("times.csv", "time\n700\n800\n900\n1000\n1100\n");
  await folder.bathtub("report reports/a.yaml");
  assert.doesNotMatch(folder.read("site/a/index.html"), /baseline<|the baseline/i);
  await folder.bathtub("report reports/a.yaml --baseline before");
  assert.match(folder.read("site/a/index.html"), /baseline<|the baseline/i);
});

Deno.test("a bad option is refused before anything is written", async () => {
  using folder = project();
  folder.write("look/styles.css", "");
  folder.write("old.json", '{"format": 2}');
  const before = folder.tree();
  const cases: [string, RegExp, Record<string, string>?][] = [
    ["--shard 3/2", /I from 1 to N/],
    ["--jobs 0", /--jobs must be a whole number/],
    ["--paper a5", /a4 or letter/],
    ["--templates look", /Did you mean "style\.css"\?/],
    ["--baseline look", /look is no baseline/],
    ["reports/a.yaml --baseline old.json", /old\.json is no baseline: format/],
    ["--out times.csv", /times\.csv is a file/],
    ["--quiet", /SOURCE_DATE_EPOCH must be/, { SOURCE_DATE_EPOCH: "today" }],
    ["--pdf", /--pdf needs Chromium/, { PATH: folder.path }],
    ["--pdf", /cannot run BATHTUB_CHROMIUM/, { BATHTUB_CHROMIUM: folder.at("absent") }],
  ];
  for (const [options, message, env] of cases) {
    const { code, err } = await folder.bathtub(`report ${options}`, env);
    assert.equal(code, 2, err);
    assert.match(err, message);
    assert.equal(err.trim().split("\n").length, 1, err);
  }
  assert.deepEqual(folder.tree(), before);
});

Deno.test("a profile's table gives what its steps give, and is an input of the cache", async () => {
  const stress = (profile: string) =>
    quickSpec(`stresses: { v: { relation: inverse-power, coefficient: 1, profile: ${profile} } }
    use: [{ name: low, levels: { v: 1 } }]`);
  using folder = new Folder({ "times.csv": TIMES, "reports/a.yaml": stress("{ table: { file: v.csv } }") });
  // Units age at the speed v, which is 1 until 300 hours. Past that, they run for 300 hours in all.
  for (const level of [2, 5]) {
    folder.write("reports/v.csv", `time,level\n0,1\n300,${level}\n`);
    const { code, err } = await folder.bathtub("report");
    assert.equal(code, 0, err);
    assertClose(meanLife(folder.read("site/a/results.json")), (1200 + 300 * level) / 5, 1e-6);
  }
});

for (const jobs of ["1", "2"]) {
  Deno.test(`Ctrl-C ends a long build with --jobs ${jobs}, and leaves the site as it was`, async () => {
    using folder = project();
    await folder.bathtub("report");
    const before = folder.tree("site");
    folder.write("reports/a.yaml", `title: Changed\n${quickSpec()}`);
    folder.write("reports/b.yaml", "{ models: all, resamples: 100000, datasets: { id: d, file: ../times.csv } }");
    folder.write("reports/0.yaml", "");
    const child = folder.start(["report", "--jobs", jobs]);
    const stderr = listener(child.stderr);
    await stderr.until(/^error: /m);
    // By then the Workers are running.
    await new Promise((resolve) => setTimeout(resolve, 1500));
    child.kill("SIGINT");
    assert.equal((await child.status).signal, "SIGINT");
    await Promise.all([stderr.close(), child.stdout.cancel()]);
    assert.deepEqual(folder.tree("site"), before);
  });
}

const LONG_SPEC = "{ models: [weibull, gamma, aptw], resamples: 6000, datasets: { id: d, file: ../times.csv } }";

Deno.test("a site has the same bytes with and without Workers", async () => {
  using folder = new Folder({ "times.csv": TIMES, "reports/a.yaml": LONG_SPEC });
  const runs = await Promise.all(
    ["1", "3"].map((jobs) => folder.bathtub(`report --no-cache --jobs ${jobs} --out s${jobs}`)),
  );
  assert.deepEqual(runs.map(({ code }) => code), [0, 0]);
  assert.deepEqual(folder.tree("s3"), folder.tree("s1"));
});

Deno.test("a terminal gets a progress bar", async () => {
  using folder = new Folder({ "times.csv": TIMES, "reports/a.yaml": LONG_SPEC });
  const command = `"${Deno.execPath()}" task -q --config "${ROOT}/deno.json" report --no-cache`;
  const { out } = await folder.run("script", ["-qec", command, "/dev/null"], { TERM: "xterm" });
  assert.match(out, /\[[#-]{20}\] \d+%/);
});

Deno.test("two builds at once share a cache, and a cache that cannot be written only warns", async () => {
  using folder = project();
  const [one, two, three] = await Promise.all(
    ["--out one", "--out two", "--out three --cache times.csv/cache"].map((rest) => folder.bathtub(`report ${rest}`)),
  );
  assert.deepEqual([one.code, two.code, three.code], [0, 0, 0]);
  assert.equal(three.err.match(/warning: cannot write the cache/g)?.length, 1);
  for (const other of ["two", "three"]) assert.deepEqual(folder.tree(other), folder.tree("one"));
});
