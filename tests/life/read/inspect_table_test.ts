import assert from "node:assert/strict";
import { unusedColumnsOf } from "../../../lib/life/read/inspect_table.ts";

Deno.test("a table's stresses and groups are found", async () => {
  const text = "Serial;Hours;Censor;Temp (°C);Lot\n1;5;0;105;A\n2;6;1;85,5;B\n3;7;0;105;A\n4;8;0;85,5;B";
  const unused = await unusedColumnsOf({ name: "t.csv", bytes: new TextEncoder().encode(text) }, {});
  assert.deepEqual(unused.map(({ header, candidate, unit, levels }) => [header, candidate, unit, levels]), [
    ["Serial", undefined, undefined, [1, 2, 3, 4]],
    ["Temp (°C)", "stress", "C", [85.5, 105]],
    ["Lot", "group", undefined, undefined],
  ]);
});
