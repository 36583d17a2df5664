import assert from "node:assert/strict";
import { join } from "node:path";
import manifest from "../../deno.json" with { type: "json" };
import { BROWSERS } from "../../lib/cli/build/pdf.ts";
import { COMMANDS } from "../../lib/cli/command_table.ts";
import { parseSpec } from "../../lib/library/parse_spec.ts";
import { Folder, PROGRAM, quickSpec, ROOT, TIMES } from "./support.ts";

Deno.test("help, the version and an unknown command", async () => {
  using folder = new Folder();
  const run = (...args: string[]) => folder.run(Deno.execPath(), [...PROGRAM, ...args]);
  const help = await run("--help");
  for (const name of Object.keys(COMMANDS)) assert.match(help.out, new RegExp(`^  ${name} `, "m"));
  assert.match((await run("fit", "--help")).out, /--header-row N/);
  assert.deepEqual(await run("--version"), { code: 0, out: `bathtub ${manifest.version}\n`, err: "" });
  assert.deepEqual([(await run()).code, (await run("fits")).code], [2, 2]);
});

Deno.test("only serve's task may use the network, and only report's may run a program", () => {
  for (const [name, { needs }] of Object.entries(COMMANDS)) {
    const { command } = manifest.tasks[name as "report"];
    assert.equal(command.includes("--allow-net"), name === "serve", name);
    assert.equal(command.includes(`--allow-run=${BROWSERS},`), name === "report", name);
    assert.ok(command.includes(needs.includes("write") ? " -RW " : " -R "), name);
  }
});

Deno.test("fit prints a ranked table, and with --json what results.json holds", async () => {
  using folder = new Folder({ "d.csv": TIMES, "a.yaml": quickSpec("", "d.csv") });
  const table = await folder.bathtub("fit d.csv --models exponential");
  // The log-likelihood is -5 (ln 300 + 1), and B10 is -300 ln 0.9.
  assert.match(table.out, /^ *\* 1 +exponential +regular +-33\.5189 +\S+ +31\.61 +300\.0 +scale=300\.0$/m, table.err);
  assert.deepEqual(Object.keys(folder.tree()).sort(), ["a.yaml", "d.csv"]);
  await folder.bathtub("report a.yaml");
  const json = await folder.bathtub("fit d.csv --json --models exponential --intervals wald --resamples 0");
  assert.equal(json.out, folder.read("site/a/results.json"));
});

Deno.test("fit gives the same bytes for any number of jobs", async () => {
  using folder = new Folder();
  const args = [
    "fit",
    join(ROOT, "data/aarset.csv"),
    "--json",
    "--models",
    "weibull,gamma,chen-perks",
    "--resamples",
    "60",
  ];
  const [one, three] = await Promise.all(["1", "3"].map((jobs) => folder.bathtub([...args, "--jobs", jobs])));
  assert.equal(JSON.parse(one.out).datasets[0].fits.length, 3);
  assert.equal(one.out, three.out);
});

Deno.test("fit names the flag that settles a doubt, and the row of a bad value", async () => {
  using folder = new Folder({ "d.csv": "time,status\n10,1\n20,0\n30,1\n40,1\n", "bad.csv": "time\n5\n-3\n" });
  const doubt = await folder.bathtub("fit d.csv");
  assert.deepEqual([doubt.code, doubt.out], [2, ""]);
  assert.match(doubt.err, /--failure-codes/);
  assert.match((await folder.bathtub("fit d.csv -m exponential --failure-codes 1")).out, /3 failures, 1 suspension/);
  assert.match((await folder.bathtub("fit bad.csv")).err, /^error: bad\.csv, row 3.*\n$/);
});

Deno.test("check lists the faults of every spec, and writes nothing", async () => {
  const files = {
    "times.csv": TIMES,
    "reports/a.yaml": quickSpec("", "../tims.csv"),
    "reports/b.yaml": quickSpec("models: [weibull, gama]"),
    "reports/c.yaml": quickSpec("", "..\\times.csv"),
  };
  using folder = new Folder(files);
  const { code, out, err } = await folder.bathtub("check");
  assert.equal(code, 2);
  assert.match(err, /^error: reports\/a\.yaml:6: tims\.csv does not exist\. Did you mean times\.csv\?$/m);
  assert.match(err, /^error: reports\/b\.yaml:7: unknown model "gama"/m);
  assert.equal(out, "ok: reports/c.yaml: d: 5 failures, 0 suspensions; columns time=time\n");
  assert.deepEqual(folder.tree(), files);
});

Deno.test("init writes a spec that runs, with its comments or without, and overwrites nothing", async () => {
  using folder = new Folder({ "in/#1: 'a'.csv": Deno.readTextFileSync(join(ROOT, "data/imotor.csv")) });
  const init = () => folder.bathtub(["init", "in/#1: 'a'.csv"]);
  const path = "reports/#1: 'a'.yaml";
  assert.equal((await init()).code, 0);
  const text = folder.read(path);
  const [dataset] = parseSpec(text, path).datasets;
  assert.deepEqual(dataset.stresses, { temp_c: { relation: "arrhenius", unit: "C" } });
  assert.deepEqual(dataset.use?.[0].levels, { temp_c: 150 });
  const uncommented = text.replace(/# (?=[a-z]\w+:| {2}-)/g, "");
  assert.equal(parseSpec(uncommented, path).datasets[0].requirements?.length, 1);
  folder.write("reports/full.yaml", uncommented);
  const check = await folder.bathtub("check");
  assert.equal(check.out.match(/17 failures, 23 suspensions/g)?.length, 2, check.err);
  folder.write(path, "edited");
  assert.deepEqual([(await init()).code, folder.read(path)], [2, "edited"]);
});

Deno.test("init names a second column of dates, and offers a fault code as the mode, never as a group", async () => {
  const rows = ["2024-02-01,leak", "2024-03-01,leak", "2024-04-01,short", "2024-05-01,short", ",", ","];
  using folder = new Folder({
    "d.csv": `Ship date,Returned,Fault code\n${rows.map((row) => `2024-01-01,${row}\n`).join("")}`,
  });
  assert.match((await folder.bathtub("init d.csv")).err, /--columns failedOn=Returned/);
  const { out } = await folder.bathtub("init d.csv --out - --columns failedOn=Returned --as-of 2024-06-01");
  assert.match(out, /# columns: \{ failedOn: Returned, mode: Fault code \}/);
  assert.doesNotMatch(out, /groupBy/);
});

Deno.test("init does not guess the scale of a temperature", async () => {
  using folder = new Folder({ "d.csv": "time,temperature\n90,350\n80,350\n70,350\n30,400\n20,400\n10,400\n" });
  const [dataset] = parseSpec((await folder.bathtub("init d.csv --out -")).out, "stdout").datasets;
  assert.deepEqual(dataset, { id: "d", file: "d.csv", groupBy: "temperature" });
});

Deno.test("models and schema print what a spec can use", async () => {
  using folder = new Folder();
  assert.match((await folder.bathtub("models")).out, /^chen-perks +CPD +weight, exponent, rate, odds +bathtub, all$/m);
  const schema = JSON.parse((await folder.bathtub("schema")).out);
  assert.deepEqual(schema.anyOf, [{ required: ["datasets"] }, { required: ["analyses"] }]);
  assert.equal(schema.additionalProperties, false);
});
