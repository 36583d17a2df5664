import assert from "node:assert/strict";
import { cacheKeys, loadInputs } from "../../lib/engine/inputs.ts";
import { limiter } from "../../lib/engine/limiter.ts";
import { runEntries } from "../../lib/engine/run_entries.ts";
import { InputError } from "../../lib/input_error.ts";

/** The number in a file, doubled by a task. */
const doubled = {
  name: "doubled",
  files: ({ file }) => [[["file"], file]],
  loadTasks: () => Promise.resolve({ runTask: ({ input }) => 2 * input }),
  loadAnalysis: () =>
    Promise.resolve({
      prepare({ file }, { sources }) {
        const input = Number(new TextDecoder().decode(sources.get(file).bytes));
        if (Number.isNaN(input)) throw new InputError(`${file} holds no number.`, ["file"]);
        return { analyse: async (_, run) => ({ value: await run({ name: "double", input, cost: 1, label: "" }) }) };
      },
    }),
};

/** The sum of other entries. It spoils what it is handed, which must harm no other entry. */
const sum = {
  name: "sum",
  needs: ({ of, kinds = ["doubled", "sum"] }) => of.map((id, i) => ({ key: ["of", i], id, kinds })),
  loadAnalysis: () =>
    Promise.resolve({
      prepare: ({ of }) => ({
        analyse(needed) {
          const value = of.reduce((total, id) => total + needed.get(id).results.value, 0);
          for (const { results } of needed.values()) results.value = NaN;
          return { value };
        },
      }),
    }),
};

function inputsOf(specs, files = { "a.txt": "1", "b.txt": "10" }, settings = { seed: 1 }) {
  const entries = Object.entries(specs).map(([id, spec], i) => (
    { id, kind: spec.of ? sum : doubled, spec, keyInSpec: (key = []) => ["analyses", i, ...key] }
  ));
  return loadInputs({ entries, settings, models: [], placeOf: (key) => key.join(".") }, (name, key) => {
    if (!(name in files)) throw new InputError(`${name} does not exist.`, key);
    return { name, bytes: new TextEncoder().encode(files[name]) };
  });
}

const SPECS = { all: { of: ["both", "a"] }, both: { of: ["a", "b"] }, a: { file: "a.txt" }, b: { file: "b.txt" } };
const valuesOf = (results) => results.map(({ value }) => value);

Deno.test("an entry is analysed once, after those that it needs, and results keep the spec's order", async () => {
  for (const width of [1, 3]) {
    const analysed = [];
    const results = await runEntries(inputsOf(SPECS), {
      limit: limiter(width),
      prepared: ({ id }) => analysed.push(id),
    });
    assert.deepEqual(valuesOf(results), [24, 22, 2, 20]);
    assert.deepEqual(analysed, ["a", "b", "both", "all"]);
  }
});

Deno.test("cached results are handed on like fresh ones, and tasks go to the host's runner", async () => {
  const results = await runEntries(inputsOf(SPECS), {
    cached: ({ id }) => Promise.resolve(id === "a" ? { value: 1000 } : undefined),
    analyse: (_, analyse) => analyse(({ input }) => 3 * input),
  });
  assert.deepEqual(valuesOf(results), [2030, 1030, 1000, 30]);
});

Deno.test("an entry's cache key changes with what it needs, and with nothing else", async () => {
  const before = await cacheKeys(inputsOf(SPECS));
  const changed = async (...given) => {
    const now = await cacheKeys(inputsOf(...given));
    return Object.keys(SPECS).filter((id) => now.get(id) !== before.get(id));
  };
  assert.deepEqual(await changed({ other: { file: "a.txt" }, ...SPECS }), []);
  assert.deepEqual(await changed(SPECS, { "a.txt": "1", "b.txt": "11" }), ["all", "both", "b"]);
  assert.deepEqual(await changed({ ...SPECS, both: { of: ["a", "b", "b"] } }), ["all", "both"]);
  assert.deepEqual(await changed(SPECS, undefined, { seed: 2 }), ["all", "both", "a", "b"]);
});

Deno.test("a need that cannot be met is refused, with its place", () => {
  const refused = (specs, message) => assert.throws(() => inputsOf(specs), { name: "InputError", message });
  refused(
    { lead: { of: ["x"] }, x: { of: ["y"] }, y: { of: ["z"] }, z: { of: ["x"] } },
    'analyses.3.of.0: these entries need one another in a circle: "x" needs "y", which needs "z", which needs "x".',
  );
  refused({ x: { of: ["x"] } }, 'analyses.0.of.0: "x" needs its own results.');
  refused(
    { pumps: { file: "a.txt" }, x: { of: ["pumps", "pums"] } },
    'analyses.1.of.1: nothing in the spec has the id "pums". Did you mean "pumps"?',
  );
  refused(
    { x: { of: [] }, y: { of: ["x"], kinds: ["doubled"] } },
    'analyses.1.of.0: "x" is of the kind sum, but this takes one of the kind doubled.',
  );
});

Deno.test("every entry's error is listed, and an entry is not analysed without what it needs", async () => {
  assert.throws(() => inputsOf(SPECS, {}), {
    message: "analyses.2.file: a.txt does not exist.\nanalyses.3.file: b.txt does not exist.",
  });
  await assert.rejects(runEntries(inputsOf(SPECS, { "a.txt": "one", "b.txt": "ten" })), {
    message: "analyses.2.file: a.txt holds no number.\nanalyses.3.file: b.txt holds no number.",
    key: ["analyses", 2, "file"],
  });
});

Deno.test("a check prepares every entry and analyses none", async () => {
  const prepared = [];
  await runEntries(inputsOf(SPECS), { checkOnly: true, prepared: ({ id }) => prepared.push(id), analyse: assert.fail });
  assert.equal(prepared.length, 4);
});
