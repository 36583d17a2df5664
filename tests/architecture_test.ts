import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { posix } from "node:path";

const LIB = new URL("../lib/", import.meta.url);

/** What each part of `lib` may import, beside itself and `COMMON`. A part may name only those above it. */
const MAY_IMPORT: Record<string, string[]> = {
  units: [],
  table: ["units"],
  spec: [],
  results: ["spec"],
  distributions: [],
  nonparametric: ["results"],
  stress: ["units", "spec", "results", "nonparametric"],
  fit: ["spec", "results"],
  requirements: ["spec", "results"],
  engine: ["table", "spec", "distributions"],
  render: ["units", "results"],
  life: [
    "units",
    "table",
    "spec",
    "results",
    "distributions",
    "nonparametric",
    "stress",
    "fit",
    "requirements",
    "engine",
  ],
  kinds: [
    "units",
    "table",
    "spec",
    "results",
    "distributions",
    "nonparametric",
    "stress",
    "fit",
    "requirements",
    "engine",
    "render",
    "life",
  ],
  library: ["spec", "distributions", "engine", "render", "kinds"],
  cli: ["table", "spec", "results", "distributions", "engine", "render", "life", "kinds", "library"],
};

/** These import only one another. */
const COMMON = ["input_error.ts", "version.ts", "text", "math"];

const SOURCES = new Map(
  readdirSync(LIB, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".ts"))
    .map((path) => path.replaceAll("\\", "/")).sort()
    .map((path) => [path, Deno.readTextFileSync(new URL(path, LIB))]),
);

function importsOf(path: string, pattern: RegExp): string[] {
  return [...SOURCES.get(path)!.matchAll(pattern)].map(([, name]) => posix.join(posix.dirname(path), name))
    .filter((target) => SOURCES.has(target));
}

/** Of values and of types alike. */
const STATIC = /\bfrom "(\.[^"]+)"/g;
const STATIC_OR_LAZY = /\b(?:from |import ?\(?)"(\.[^"]+)"/g;

const EDGES = [...SOURCES.keys()].flatMap((from) => importsOf(from, STATIC_OR_LAZY).map((to) => [from, to]));
const partOf = (path: string) => path.split("/")[0];

Deno.test("the table of imports names every part of lib, in one order", () => {
  const parts = Object.keys(MAY_IMPORT);
  assert.deepEqual(new Set([...SOURCES.keys()].map(partOf)), new Set([...COMMON, ...parts]));
  parts.forEach((part, i) =>
    assert.deepEqual(MAY_IMPORT[part].filter((to) => !parts.slice(0, i).includes(to)), [], part)
  );
});

Deno.test("each part of lib imports only what the table allows", () => {
  assert.ok(EDGES.length > SOURCES.size);
  const allowed = (from: string, to: string) => [from, ...COMMON, ...MAY_IMPORT[from] ?? []].includes(to);
  assert.deepEqual(EDGES.filter(([from, to]) => !allowed(partOf(from), partOf(to))), []);
});

Deno.test("no kind imports another", () => {
  const kindOf = (path: string) => path.match(/^kinds\/([^/]+)\//)?.[1];
  assert.deepEqual(EDGES.filter(([from, to]) => kindOf(from) && kindOf(to) && kindOf(from) !== kindOf(to)), []);
});

Deno.test("only the command touches the system or the clock", () => {
  const system =
    /\bDeno\.|\bDate\.now\b|\bDate\(\)|\bperformance\.|Temporal\.Now|"node:(fs|process|os|child_process)\b/;
  const touching = [...SOURCES].filter(([, text]) => system.test(text)).map(([path]) => partOf(path));
  assert.deepEqual(new Set(touching), new Set(["cli"]));
});

Deno.test("there is no circle of imports, even of types", () => {
  const done = new Set<string>();
  const circles: string[] = [];
  const visit = (path: string, trail: string[]) => {
    if (trail.includes(path)) return circles.push([...trail.slice(trail.indexOf(path)), path].join(" -> "));
    if (done.has(path)) return;
    for (const next of importsOf(path, STATIC)) visit(next, [...trail, path]);
    done.add(path);
  };
  for (const path of SOURCES.keys()) visit(path, []);
  assert.deepEqual(circles, []);
});
