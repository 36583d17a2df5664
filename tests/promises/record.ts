/**
 * Writes `recorded` from a checkout of the release whose promises are kept:
 *
 *     git worktree add ../release 839bea4
 *     deno run -A tests/promises/record.ts ../release
 *
 * It refuses to write if `project`, `program.ts` or the command lines leave out a spec key, an export or a flag.
 */
import assert from "node:assert/strict";
import { dirname, join, resolve } from "node:path";
import { parse } from "yaml";
import { COMMAND_LINES, Project, schemaPaths, valuePaths } from "./observe.ts";

const RECORDED = join(import.meta.dirname!, "recorded");

/** The numbers kept of each curve, which make up most of a results.json. */
const CURVE_POINTS = 4;

/** Lists of numbers of one length keep the same places, so curves stay on their grid. */
function thinned(_key, value) {
  const isCurve = Array.isArray(value) && value.every((item) => item === null || typeof item === "number");
  if (!isCurve || value.length <= CURVE_POINTS) return value;
  const step = (value.length - 1) / (CURVE_POINTS - 1);
  return Array.from({ length: CURVE_POINTS }, (_, i) => value[Math.round(i * step)]);
}

function write(name, value, replacer?) {
  Deno.mkdirSync(dirname(join(RECORDED, name)), { recursive: true });
  Deno.writeTextFileSync(join(RECORDED, name), `${JSON.stringify(value, replacer)}\n`);
}

/** The last key of each path, with the key that holds it unless the user names that one. */
function keysOf(paths: Iterable<string>) {
  const keys = [...paths].map((path) => path.replace(/(:| =).*|\[\]/g, "").split("."));
  return new Set(keys.flatMap((steps) => [steps.at(-1)!, steps.slice(-2).join(".")]).filter((key) => !/\*/.test(key)));
}

using project = new Project(resolve(Deno.args[0]));
const program = await project.program();
const flags = await project.flags();
const schemas = {
  spec: JSON.parse(await project.command("schema spec")),
  results: JSON.parse(await project.command("schema results")),
};

const specs = Object.values(project.tree("reports")).map((text) => parse(text));
const usedKeys = keysOf(valuePaths(specs));
// One schema serves `models` and `modeModels`, and one serves every profile.
const unusedKeys = [...keysOf(schemaPaths(schemas.spec))].filter((key) =>
  !usedKeys.has(key.replace(/^modeModels\./, "models.").replace(/^profile\./, ""))
);
assert.deepEqual(unusedKeys, [], "spec keys that no spec uses");
assert.deepEqual(program.exports.filter((name) => !(name in program.returned)), [], "exports that are not called");
const typed = new Set([...COMMAND_LINES.join(" ").split(" "), "--help", "--pdf", "--port"]);
const longFlags = Object.values(flags).flat().map((flag) => flag.match(/--\S+/)![0]);
assert.deepEqual(longFlags.filter((flag) => !typed.has(flag)), [], "flags that no command line uses");

for (const line of COMMAND_LINES) await project.command(line);
await project.command("report --no-cache");
const site = project.tree("site");

write("returned.json", program.returned);
write("flags.json", flags);
write("models.json", await project.models());
write("site_paths.json", Object.keys(site).sort());
for (const [name, schema] of Object.entries(schemas)) {
  write(`${name}.schema.json`, schema, (key, value) => key === "description" ? undefined : value);
}
for (const [path, text] of Object.entries(site)) {
  if (path.endsWith("/results.json")) write(`site/${path}`, JSON.parse(text), thinned);
}
