import assert from "node:assert/strict";
import { inspectTable } from "../../../lib/life/read/inspect_table.ts";

const inspect = (text: string) => inspectTable({ name: "t.csv", bytes: new TextEncoder().encode(text) });

Deno.test("a table's roles, stresses and groups are found, though its codes are in doubt", async () => {
  const { headers, roles, unit, unused } = await inspect(
    "Serial;Hours;Censor;Temp (°C);Lot\n1;5;0;105;A\n2;6;1;85,5;B\n3;7;0;105;A\n4;8;0;85,5;B",
  );
  assert.deepEqual(headers, ["Serial", "Hours", "Censor", "Temp (°C)", "Lot"]);
  assert.deepEqual([roles, unit], [{ time: "Hours", status: "Censor" }, "hours"]);
  assert.deepEqual(unused.map(({ header, candidate, unit, levels }) => [header, candidate, unit, levels]), [
    ["Serial", undefined, undefined, [1, 2, 3, 4]],
    ["Temp (°C)", "stress", "C", [85.5, 105]],
    ["Lot", "group", undefined, undefined],
  ]);
  assert.deepEqual(unused[2].values, ["A", "B"]);
});

Deno.test("a table whose roles are in doubt gives its headers and the problem", async () => {
  const { headers, problem } = await inspect("Hours,Cycles\n1,2");
  assert.deepEqual(headers, ["Hours", "Cycles"]);
  assert.match(problem!, /could each be the time/);
});
