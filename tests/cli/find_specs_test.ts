import assert from "node:assert/strict";
import { findSpecs } from "../../lib/cli/build/find_specs.ts";
import { Folder } from "./support.ts";

Deno.test("a folder's specs are found once each, without its data, hidden files and subfolders", () => {
  using folder = new Folder({
    "b.YML": "",
    "a.json": '{"dataset": []}',
    "c.json": '{"analyses": []}',
    "rows.json": '[{"time": 1}]',
    "results.json": '{"format": 1, "datasets": []}',
    ".draft.yaml": "",
    "old/c.yaml": "",
  });
  const { specs, passedOver } = findSpecs([folder.at("b.YML"), folder.path]);
  assert.deepEqual(specs.map(({ name }) => name), ["a", "b", "c"]);
  assert.deepEqual(passedOver, [folder.at("results.json"), folder.at("rows.json")]);
});

Deno.test("specs that cannot each have a folder in the site are refused", () => {
  using folder = new Folder({ "...yaml": "", "index.html.yaml": "", "x/a.yaml": "", "y/A.yaml": "", "z/d.csv": "" });
  const find = (...names: string[]) => () => findSpecs(names.map((name) => folder.at(name)));
  assert.throws(find("...yaml"), /cannot be named "\.\."/);
  assert.throws(find("index.html.yaml"), /the site has a file of that name/);
  assert.throws(find("x", "y"), /would both be written/);
  assert.throws(find("z"), /holds no spec/);
  assert.throws(find("z/d.csv"), /is data, not a spec/);
  assert.throws(find("x/a.yml"), /does not exist\. Did you mean .*a\.yaml\?/);
});
