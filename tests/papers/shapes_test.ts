import assert from "node:assert/strict";
import { distributionOf, findModel, parseSpec } from "../../mod.ts";
import { read } from "../support/analysis.ts";

const DIRECTIONS = {
  "Bathtub": "down up",
  "Unimodal": "up down",
  "Increasing": "up",
  "Decreasing": "down",
  "Constant": "",
  "Up, down, up": "up down up",
  "Down, up, down": "down up down",
};

Deno.test("the gallery has each paper's family, and each hazard has the shape that names it", () => {
  const { analyses } = parseSpec(read("reports/shapes.yaml"), "shapes.yaml");
  assert.deepEqual(
    analyses.map(({ curves }) => curves[0].model),
    ["aexp", "aptw", "exponentiated-weibull", "chen-perks", "bewp"],
  );
  for (const { name, model, parameters } of analyses.flatMap(({ curves }) => curves)) {
    const life = distributionOf(findModel(model), parameters);
    const logs = Array.from({ length: 100 }, (_, i) => life.logHazard(0.001 * 1.1 ** i));
    const moves = logs.slice(1).map((log, i) => log - logs[i]).filter((step) => Math.abs(step) > 1e-7)
      .map((step) => step > 0 ? "up" : "down");
    assert.equal(moves.filter((move, i) => move !== moves[i - 1]).join(" "), DIRECTIONS[name.split(":")[0]], name);
  }
});
