import assert from "node:assert/strict";
import { Folder } from "./support.ts";

const DATA = "Serial,Hours,Status,Duty\nA1,450,F,high\nA2,820,F,low\nA3,1150,F,high\nA4,2000,S,low\n";
const spec = (more = "") =>
  `models: [weibull]\nresamples: 0\ndatasets:\n  - { id: pumps, file: ../pumps.csv${more} }\n`;

Deno.test("--strict makes a warning about a file an error, even where the report is cached", async () => {
  using folder = new Folder({ "pumps.csv": DATA, "reports/pumps.yaml": spec() });
  const lax = await folder.bathtub("report");
  assert.equal(lax.code, 0);
  assert.match(lax.err, /^warning: .*"Duty"/m);
  for (const line of ["report", "check", "fit pumps.csv", "init pumps.csv --out -"]) {
    const { code, err } = await folder.bathtub(`${line} --strict`);
    assert.equal(code, 2, line);
    assert.match(err, /^error: .*"Duty"[^]*--accept-warnings unused-column/m);
  }
  folder.write("reports/pumps.yaml", spec(", ignoreColumns: [Duty]"));
  assert.equal((await folder.bathtub("check --strict")).code, 0);
});

Deno.test("check and init show how each column was read", async () => {
  using folder = new Folder({ "pumps.csv": DATA, "reports/pumps.yaml": spec() });
  const account = "3 failures, 1 suspension; columns time=Hours, status=Status; codes F=failure, S=suspension; " +
    "not used: Serial (names the rows), Duty (see the warning)";
  assert.ok((await folder.bathtub("check")).out.includes(account));
  assert.ok((await folder.bathtub("init pumps.csv --out -")).err.includes(account));
});
