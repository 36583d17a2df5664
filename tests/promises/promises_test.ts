/**
 * Two promises to users of release 0.1.0: what they wrote against it keeps working, and what they stored still opens.
 * `record.ts` made `recorded` from that release. A failure here is mended in the product, not in the record.
 * Fitted numbers, verdicts and sentences may be corrected, so none is compared.
 */
import assert from "node:assert/strict";
import { join } from "node:path";
import Papa from "papaparse";
import { resultsSchema } from "../../lib/kinds/schemas.ts";
import { renderReport } from "../../mod.ts";
import { ROOT } from "../cli/support.ts";
import { assertClose } from "../support/assert_close.ts";
import { COMMAND_LINES, Project, schemaPaths, valuePaths } from "./observe.ts";

const RECORDED = join(import.meta.dirname!, "recorded");
const STORED_SITE = join(RECORDED, "site");
const REPORTS = [...Deno.readDirSync(STORED_SITE)].map(({ name }) => name);

/** What a result holds only when there is something to say, which a corrected verdict may change. */
const OCCASIONAL = /\.(reason|open)\b|\.reasons\.|\.(caveats|warnings|notes|dissent)\[\]/;

const recorded = (name) => JSON.parse(Deno.readTextFileSync(join(RECORDED, name)));

function assertKept(before: Iterable<string>, now: Iterable<string>, what) {
  const present = new Set(now);
  assert.deepEqual([...before].filter((item) => !present.has(item)), [], `${what}: lost since the release`);
}

/** An object may gain keys. An optimum's place is known to about the square root of the precision of its value. */
function assertReturns(actual, expected, path) {
  if (typeof expected === "number") return assertClose(actual, expected, 1e-5, path);
  if (expected === null || typeof expected !== "object") return assert.equal(actual, expected, path);
  if (Array.isArray(expected)) assert.equal(actual?.length, expected.length, path);
  for (const key of Object.keys(expected)) assertReturns(actual?.[key], expected[key], `${path}.${key}`);
}

/** The rows of a report's table of changes: dataset, what, before, now and the relative change. */
function changesIn(files: Record<string, string>) {
  const table = Object.keys(files).find((path) => /^tables\/.*changes\.csv$/.test(path));
  return table ? Papa.parse(files[table].trim()).data.slice(1) : [];
}

Deno.test("a program written against the release type-checks, and its calls return the same", async () => {
  using project = new Project(ROOT);
  assertReturns((await project.program()).returned, recorded("returned.json"), "returned");
});

Deno.test("the release's commands, flags and names of models are kept", async () => {
  using project = new Project(ROOT);
  const flags = await project.flags();
  for (const [command, before] of Object.entries<string[]>(recorded("flags.json"))) {
    assertKept(before, flags[command] ?? [], command);
  }
  assertKept(recorded("models.json"), await project.models(), "models");
  for (const line of COMMAND_LINES) await project.command(line);
});

Deno.test("the schemas allow every key, type and listed value that the release's did", async () => {
  using project = new Project(ROOT);
  for (const name of ["spec", "results"]) {
    const schema = JSON.parse(await project.command(`schema ${name}`));
    assertKept(schemaPaths(recorded(`${name}.schema.json`)), schemaPaths(schema), name);
  }
});

Deno.test("stored results parse whole, and render", () => {
  for (const name of REPORTS) {
    const stored = recorded(`site/${name}/results.json`);
    assertKept(valuePaths(stored), valuePaths(resultsSchema.parse(stored)), name);
    const files = renderReport(stored);
    const ownPaths = recorded("site_paths.json").filter((path) => path.startsWith(`${name}/`));
    assertKept(ownPaths, [...files.keys(), "results.json"].map((path) => `${name}/${path}`), name);
    for (const [path, text] of files) {
      assert.doesNotMatch(text.replace(/<script.*?<\/script>/gs, ""), /undefined|NaN|\[object /, `${name}/${path}`);
    }
  }
});

Deno.test("the release's specs build", async (test) => {
  using project = new Project(ROOT);
  await project.command("report --no-cache --baseline", STORED_SITE);
  const site = project.tree("site");

  await test.step("to the same paths", () => assertKept(recorded("site_paths.json"), Object.keys(site), "site"));

  await test.step("to results with every field, of the same type", () => {
    for (const name of REPORTS) {
      const before = [...valuePaths(recorded(`site/${name}/results.json`))].filter((path) => !OCCASIONAL.test(path));
      assertKept(before, valuePaths(JSON.parse(site[`${name}/results.json`])), name);
    }
  });

  await test.step("and match everything in the stored results, as their baseline", () => {
    for (const name of REPORTS) {
      const changes = changesIn(project.tree(`site/${name}`));
      assert.deepEqual(changes.filter(([, , , now]) => now === "absent"), [], name);
      assert.deepEqual(changes.filter(([dataset]) => dataset === "plain"), [], name);
    }
  });
});

Deno.test("stored results, as a baseline, show lives that grew and a verdict that turned", async () => {
  using project = new Project(ROOT);
  project.write("data/times.csv", "time\n1000\n2000\n3000\n4000\n5000\n");
  await project.command(
    "report reports/constant-rate.yaml --baseline",
    join(STORED_SITE, "constant-rate/results.json"),
  );
  const changes = changesIn(project.tree("site/constant-rate"));
  for (const life of [/MTTF/, /B10/]) {
    const row = changes.find(([dataset, what]) => dataset === "plain" && life.test(what));
    assert.match(row?.[4] ?? "", /\+900(\.0)?%/, `${life} in ${changes.join("\n")}`);
  }
  const turned = changes.filter(([, , before, now]) => /^not met/i.test(before) && /^met/i.test(now));
  assert.deepEqual(turned.map(([dataset]) => dataset), ["judged"]);
});
