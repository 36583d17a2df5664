import assert from "node:assert/strict";
import { BEWP_SUBMODELS } from "../../lib/distributions/bewp_family.ts";
import { CATALOGUE, findModel, MODEL_GROUPS } from "../../lib/distributions/catalogue.ts";
import { Distribution } from "../../lib/distributions/distribution.ts";
import * as properties from "../../lib/distributions/properties/mod.ts";
import { seededRandom } from "../../lib/math/random.ts";
import reference from "../reference/properties.json" with { type: "json" };
import { thetaAt } from "./fixtures.ts";

const page = Deno.readTextFileSync(new URL("../../docs/models.md", import.meta.url));

/** The rows of the first table under a heading, without code marks. */
function table(heading) {
  const rows = page.slice(page.indexOf(`# ${heading}\n`)).match(/(^\|.*\n)+/m)![0].trim().split("\n").slice(2);
  return rows.map((row) => row.split("|").slice(1, -1).map((cell) => cell.replaceAll("`", "").trim()));
}

const namesOf = (model) => model.parameters.map(({ name }) => name);
const rowOf = (model) => [model.id, model.aliases.join(", "), namesOf(model).join(", ")];

Deno.test("the manual lists every model with its aliases, parameters and formula", () => {
  assert.deepEqual(table("The catalogue").map((row) => row.slice(0, 3)), CATALOGUE.map(rowOf));
  assert.deepEqual(table("Formulas"), CATALOGUE.map(({ id, formula }) => [id, `$${formula}$`]));
  assert.deepEqual(table("BEWP's sub-models"), BEWP_SUBMODELS.filter((model) => !CATALOGUE.includes(model)).map(rowOf));
});

Deno.test("every alias in the manual finds its own model", () => {
  for (const [id, aliases] of [...table("The catalogue"), ...table("BEWP's sub-models")]) {
    for (const alias of aliases.split(", ").filter(Boolean)) assert.equal(findModel(alias).id, id, alias);
  }
});

Deno.test("the manual lists every group", () => {
  const rows = table("Groups");
  assert.deepEqual(rows.map(([name]) => name), [...MODEL_GROUPS.keys()]);
  for (const [name, models] of rows) {
    if (!models.includes("](#")) assert.equal(models, MODEL_GROUPS.get(name)!.join(", "));
  }
});

Deno.test("the manual lists each hazard shape that a model commonly takes", () => {
  for (const [id, , , listed] of table("The catalogue")) {
    const model = findModel(id);
    const random = seededRandom("shapes");
    const seen = Array.from({ length: 100 }, () => {
      const life = new Distribution(model.kernel(0), thetaAt(model, Array.from({ length: 8 }, random)));
      return properties.hazardShape(life).shape[0].toUpperCase();
    });
    assert.ok(seen.filter((letter) => !listed.includes(letter)).length <= 2, `${id} takes ${[...new Set(seen)]}`);
  }
});

Deno.test("the manual lists every property, and counts the reference cases", () => {
  assert.deepEqual(table("Properties").map(([name]) => name).sort(), Object.keys(properties).sort());
  assert.ok(page.includes(`for ${reference.cases.length} sets`));
});
