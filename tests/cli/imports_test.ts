import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { ROOT } from "./support.ts";

/** What importing a module loads at once: its static imports of values, and theirs. */
function loadedBy(path: string, found = new Set<string>()) {
  if (found.has(path)) return found;
  found.add(path);
  if (!path.endsWith(".ts")) return found;
  const text = Deno.readTextFileSync(join(ROOT, path));
  for (const [, name] of text.matchAll(/^(?:import|export) (?!type )[^;=]*?from "([^"]+)"/gm)) {
    loadedBy(name.startsWith(".") ? join(dirname(path), name) : name, found);
  }
  return found;
}

const matching = (path: string, pattern: RegExp) =>
  [...loadedBy(`lib/cli/${path}`)].filter((name) => pattern.test(name));
const DRAWING = /^(@observablehq\/plot|linkedom)/;
const FITTERS = /^lib\/(life\/)?fit\//;

Deno.test("each command loads only what it needs", () => {
  assert.notDeepEqual(matching("build/draw_report.ts", DRAWING), []);
  assert.notDeepEqual(matching("commands/fit.ts", FITTERS), []);
  assert.deepEqual(matching("main.ts", /^(?!lib\/|node:|deno\.json)/), []);
  assert.deepEqual(matching("commands/fit.ts", DRAWING), []);
  assert.deepEqual(matching("pool/worker.ts", /^zod$/), []);
  // All that a build with a full cache loads.
  for (const pattern of [DRAWING, FITTERS]) assert.deepEqual(matching("commands/report.ts", pattern), []);
});
