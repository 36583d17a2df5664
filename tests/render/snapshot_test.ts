import assert from "node:assert/strict";
import { renderReport } from "../../lib/library/render_report.ts";
import { fixture } from "./fixture.ts";

// After a change that is meant, run this file with `-- --update` and look at the pictures.
for (const name of ["reliability", "mean-residual-life"]) {
  Deno.test(`the ${name} figure is drawn as before`, () => {
    const [, svg] = [...renderReport(fixture())].find(([path]) => path.startsWith("figures/") && path.includes(name));
    const file = new URL(`snapshots/${name}.svg`, import.meta.url);
    if (Deno.args.includes("--update")) Deno.writeTextFileSync(file, svg);
    assert.equal(svg, Deno.readTextFileSync(file));
  });
}
