import assert from "node:assert/strict";
import * as fc from "fast-check";
import { InputError } from "../../lib/input_error.ts";
import { parseSpec } from "../../lib/library/parse_spec.ts";
import { specSchema } from "../../lib/kinds/schemas.ts";

const SPEC = `title: Insulation
document: { part: M-1, signOff: [{ role: Quality }] }
models: [weibull, { model: weibull, id: known, fixed: { shape: 3 }, priors: { scale: { between: [1, 9] } } }]
datasets:
  - &first
    id: a
    file: a.csv
    columns: { time: Hours }
    stresses:
      volts: { relation: inverse-power, profile: { steps: [{ from: 0, level: 2 }] } }
    use: [{ name: nominal, levels: { volts: { ramp: { from: 1, to: 2, over: 5 } } } }]
    burnIn: { mission: 1000, criterion: mission }
    requirements:
      - { bLife: 10, atLeast: 12000 }
  - { <<: *first, id: b, redundancy: [{ k: 1, n: 2 }] }
  - { id: c, data: [1, [2, S], { time: 3 }] }
`;

/** Returns whether the spec was accepted. */
function readsCleanly(content: string | Uint8Array): boolean {
  try {
    const spec = parseSpec(content, "s.yaml");
    assert.deepEqual(specSchema.parse(spec), spec);
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    for (const line of error.message.split("\n")) assert.match(line, /^s\.yaml(:[1-9]\d*)?: \S/);
    return false;
  }
}

Deno.test("a spec with pieces cut out or put in gives a spec or a clean error", async () => {
  const piece = fc.constantFrom(..."\n\t :,-[]{}&*!|>'\"#%?\0", "", "<<: ", "*first", "null", "1e999", "constructor");
  const edits = fc.array(fc.tuple(fc.nat(SPEC.length), fc.nat(12), piece), { minLength: 1, maxLength: 3 });
  const outcomes = new Set<boolean>();
  await fc.assert(
    fc.property(edits, (list) => {
      outcomes.add(
        readsCleanly(list.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), SPEC)),
      );
    }),
    { seed: 1, numRuns: 600 },
  );
  assert.equal(outcomes.size, 2);
});

Deno.test("a spec with any value in place of one of its own gives a spec or a clean error", async () => {
  const slots = (value: object): [object, string][] =>
    Object.entries(value).flatMap(([key, item]) => [[value, key], ...typeof item === "object" ? slots(item) : []]);
  const json = JSON.stringify(parseSpec(SPEC, "s.yaml"));
  await fc.assert(
    fc.property(fc.nat(), fc.jsonValue({ maxDepth: 2 }), (choice, value) => {
      const spec = JSON.parse(json);
      const all = slots(spec);
      const [owner, key] = all[choice % all.length];
      Object.assign(owner, { [key]: value });
      readsCleanly(JSON.stringify(spec, null, 1));
    }),
    { seed: 2, numRuns: 400 },
  );
});

Deno.test("random bytes give a clean error", async () => {
  await fc.assert(fc.property(fc.uint8Array({ maxLength: 60 }), (bytes) => !readsCleanly(bytes)), {
    seed: 3,
    numRuns: 300,
  });
});
