import assert from "node:assert/strict";
import { parseLocatedSpec, parseSpec } from "../../lib/library/parse_spec.ts";

const PLAIN = "title: Pumps at 40 °C\ndatasets:\n  - id: pumps\n    file: pumps.csv\n";
const DEFAULTS = { confidence: 0.95, intervals: "corrected-profile", resamples: 200, seed: 1 };
const EXPECTED = { title: "Pumps at 40 °C", ...DEFAULTS, datasets: [{ id: "pumps", file: "pumps.csv" }] };

const utf16 = (text: string, littleEndian: boolean) => {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), littleEndian);
  return new Uint8Array(view.buffer);
};

Deno.test("a spec means the same however it was saved", () => {
  const json = { $schema: "spec.schema.json", title: EXPECTED.title, datasets: EXPECTED.datasets };
  const forms = {
    "plain": PLAIN,
    "JSON": JSON.stringify(json),
    "JSON indented with tabs": JSON.stringify(json, null, "\t"),
    "CRLF": PLAIN.replaceAll("\n", "\r\n"),
    "CR": PLAIN.replaceAll("\n", "\r"),
    "UTF-8 with a BOM": new TextEncoder().encode(`\ufeff${PLAIN}`),
    "UTF-16 LE": utf16(`\ufeff${PLAIN}`, true),
    "UTF-16 BE without a BOM": utf16(PLAIN, false),
    "Windows-1252": Uint8Array.from(PLAIN, (letter) => letter.charCodeAt(0)),
    "pasted from a web page": PLAIN.replace(/^ +/gm, (indent) => "\u00a0".repeat(indent.length)),
    "document markers": `---\n${PLAIN}...\n`,
  };
  for (const [form, content] of Object.entries(forms)) assert.deepEqual(parseSpec(content, "s"), EXPECTED, form);
});

Deno.test("what has only one reading is accepted, and text keeps its spelling", () => {
  const spec = parseSpec(
    `document: { revision: 1.10, part: 007, date: 2026-01-05 }
models: weibull
confidence: "0.9"
intervals: Wald
notes:
datasets:
  id: 0x10
  file: a.csv
  requirements: { mttf: yes, atLeast: 1e4 }`,
    "s.yaml",
  );
  assert.deepEqual(spec, {
    ...DEFAULTS,
    document: { revision: "1.10", part: "007", date: "2026-01-05" },
    models: ["weibull"],
    confidence: 0.9,
    intervals: "wald",
    datasets: [{ id: "0x10", file: "a.csv", requirements: [{ mttf: true, atLeast: 10_000, confidence: 0.9 }] }],
  });
});

Deno.test("a list of numbers needs no spaces", () => {
  assert.deepEqual(parseSpec("datasets: [{ id: a, data: [100,500,0.5,\n  7] }]", "s").datasets[0].data, [
    100,
    500,
    0.5,
    7,
  ]);
});

Deno.test("anchors and merges share keys, and a dataset's own keys win", () => {
  const text = "datasets:\n  - &first { id: a, file: a.csv, unit: hours }\n  - { id: b, <<: *first, file: b.csv }\n";
  assert.deepEqual(parseSpec(text, "s.yaml").datasets[1], { id: "b", file: "b.csv", unit: "hours" });
});

Deno.test("a key leads to its line, or to that of the nearest value around it", () => {
  const { placeOf } = parseLocatedSpec(`models:\n  - weibull\n  - gamma\n${PLAIN}`, "s.yaml");
  assert.equal(placeOf(["models", 1]), "s.yaml:3");
  assert.equal(placeOf(["datasets", 0, "file"]), "s.yaml:7");
  assert.equal(placeOf(["datasets", 0, "use", 0]), "s.yaml:6");
});

Deno.test("a number as a profile is a constant level", () => {
  const spec = parseSpec(`${PLAIN}    stresses: { temp: { relation: arrhenius, unit: C, profile: 40 } }\n`, "s");
  assert.deepEqual(spec.datasets[0].stresses?.temp.profile, { steps: [{ from: 0, level: 40 }] });
});
