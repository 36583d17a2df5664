import assert from "node:assert/strict";
import { InputError } from "../../lib/input_error.ts";
import { MAX_PROBLEMS, MAX_SPEC_BYTES } from "../../lib/spec/limits.ts";
import { parseSpec } from "../../lib/library/parse_spec.ts";

const BASE = "datasets:\n  - id: a\n    file: a.csv\n";

function refusal(content: string | Uint8Array): string {
  try {
    parseSpec(content, "s.yaml");
  } catch (error) {
    assert.ok(error instanceof InputError, String(error));
    return error.message;
  }
  assert.fail("the spec was accepted");
}

/** Each is added to a valid spec, as its fourth line. */
const FOURTH_LINES: [string, RegExp][] = [
  ["confidance: 0.9", /unknown key "confidance"\. Did you mean "confidence"\?/],
  ["    burn_in: {}", /Did you mean "burnIn"\?/],
  ["    seed: 2", /It belongs at the top of the spec/],
  ["unit: hours", /It belongs in a dataset/],
  ["confidence: 95", /must be below 1, but is 95\. Did you mean 0\.95\?/],
  ["confidence: 95%", /Leave out the % sign/],
  ["confidence: .nan", /must be a number/],
  ["resamples: 100001", /must be at most 100000/],
  ["resamples: 2.5", /must be a whole number/],
  ["intervals: wlad", /Did you mean "wald"\?/],
  ["models: []", /must not be empty/],
  ["    file: b.csv", /"file" is already given on line 3/],
  ["  - { id: a, file: b.csv }", /two items of "datasets" have the id "a"/],
  ["analyses: [{ id: a }]", /a dataset and an analysis have the id "a"/],
  ["  - { id: b }", /needs "file" or "data"/],
  ["  - { id: b, file: b.csv, data: [1] }", /has "file" and "data"/],
  ["    requirements: [{ bLife: 10, atLeast: 12,000 }]", /without thousands separators/],
  ["    requirements: [{ bLife: 10 }]", /needs its target, "atLeast"/],
  ["    requirements: [{ hazardAt: 10, atLeast: 1 }]", /takes "atMost", not "atLeast"/],
  ["    requirements: [{ reliabilityAt: 10, atLeast: 99 }]", /Write 99% as 0\.99/],
  ["    missions: [1,000]", /without thousands separators/],
  ["    missions: [900, 12,500]", /"12,500" could be one number or two/],
  ["  - { id: b, data: [1,5, 2,5] }", /with a decimal point/],
  ["    burnIn: { mission: 1,5 }", /with a decimal point/],
  ["// seed: 2 was: 1", /start a comment with #/],
  ["    redundancy: [{ k: 3, n: 2 }]", /"k" must be at most "n"/],
  ["    burnIn: { criterion: cost }", /needs "cost" beside it/],
  ["    stresses: { t: { relation: arhenius } }", /Did you mean "arrhenius"\?/],
  ["    stresses: { t: { relation: eyring, profile: {} } }", /needs "steps", "points"/],
  ["    priors: { shape: { between: [3, 1] } }", /from a lower value to a higher one/],
  ["\tseed: 1", /Indent with spaces/],
  ["title: Pumps: lot 2", /put text that holds a colon in quotes/],
  ["title: *bold*", /Put text that starts with \* in quotes/],
  ["title: !!js/function f", /bad syntax/],
  ["__proto__: { seed: 2 }", /cannot be a key/],
];

for (const [line, expected] of FOURTH_LINES) {
  Deno.test(`refused, with its line: ${line.trim()}`, () => {
    const message = refusal(`${BASE}${line}\n`);
    assert.match(message, /^s\.yaml:4: /);
    assert.match(message, expected);
  });
}

Deno.test("every problem is listed at once, in the order of the file, up to a limit", () => {
  const lines = refusal(`seed: x\n${BASE}    unti: h\n  - id: b\ntitel: T\n`).split("\n");
  assert.deepEqual(lines.map((line) => line.split(":")[1]), ["1", "5", "6", "7"]);
  const many = refusal(BASE + Array.from({ length: MAX_PROBLEMS + 7 }, (_, i) => `key${i}: 1\n`).join("")).split("\n");
  assert.deepEqual(many.slice(MAX_PROBLEMS), ["s.yaml: and 7 more problems."]);
});

Deno.test("a JSON spec's problems have lines too", () => {
  assert.match(refusal('{\n"datasets": [\n{"id": "a",\n"fille": "a.csv"}]}'), /^s\.yaml:4: .*Did you mean "file"\?$/);
});

Deno.test("what is no spec at all is refused", () => {
  assert.match(refusal("# nothing\n"), /the spec is empty/);
  assert.match(refusal("title: T\nanalyses: []"), /needs at least one item in "datasets" or "analyses"/);
  assert.match(refusal("- 1\n"), /but this is a list/);
  assert.match(refusal(`${BASE}---\n${BASE}`), /:5: a second document/);
  assert.match(refusal(Uint8Array.of(0x50, 0x4b, 3, 4, 0, 0)), /not YAML or JSON text/);
});

Deno.test("an encoding that would have to be guessed is refused", () => {
  const withTitle = (...bytes: number[]) => Uint8Array.of(...new TextEncoder().encode(`${BASE}title: `), ...bytes);
  assert.match(refusal(withTitle(0xcd, 0xe0, 0xf1, 0xee, 0xf1)), /:4: .*Save the spec as UTF-8/);
  assert.match(refusal(withTitle(0xc3, 0xa9, 0x20, 0xe9)), /:4: .*unknown or mixed/);
});

Deno.test("size, nesting and aliases have limits", () => {
  assert.match(refusal(`${BASE}#${"x".repeat(MAX_SPEC_BYTES)}`), /2 MB at most/);
  for (const depth of [40, 500_000]) assert.match(refusal(`notes: ${"[".repeat(depth)}${"]".repeat(depth)}`), /nested/);
  const levels = Array.from({ length: 12 }, (_, i) => `k${i + 1}: &k${i + 1} [${`*k${i}, `.repeat(9)}*k${i}]\n`);
  assert.match(refusal(`k0: &k0 x\n${levels.join("")}`), /with its aliases written out/);
  assert.match(refusal("datasets: &loop [*loop]"), /no anchor comes before the alias/);
});
