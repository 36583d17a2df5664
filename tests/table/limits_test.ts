import assert from "node:assert/strict";
import * as limits from "../../lib/table/limits.ts";
import { read, refuses, sheetXml, workbook } from "./support.ts";

/** A workbook whose directory gives another unpacked size for its last part, the sheet. */
function declaring(size: number) {
  const bytes = workbook({ a: sheetXml([["time"], [1]]) + " ".repeat(100_000) });
  const entry = String.fromCharCode(...bytes).lastIndexOf("PK\x01\x02");
  new DataView(bytes.buffer).setUint32(entry + 24, size, true);
  return bytes;
}

const cellAt = (reference: string) => workbook({ a: sheetXml([["time"], [`<c r="${reference}"><v>1</v></c>`]]) });
const labels = (count: number) =>
  `time,status,mode\n${Array.from({ length: count }, (_, i) => `1,F,m${i}`).join("\n")}`;

refuses({
  "too many bytes": [() => new Uint8Array(limits.MAX_FILE_BYTES + 1), /more than 500,000,000 bytes/],
  "too many rows": [() => new Uint8Array(limits.MAX_ROWS + 1).fill(10), /more than 20,000,000 rows/],
  "too many columns": [() => `time${",x".repeat(limits.MAX_COLUMNS)}\n1`, /row 1: .*more than 1,000 columns/],
  "too long a cell": [() => `time,note\n1,${"x".repeat(limits.MAX_CELL_LENGTH + 1)}`, /row 2: .*32,767 characters/],
  "too many names": [() => labels(limits.MAX_LABELS + 1), /more than 1,000 distinct values/],
  "too large a count": [`time,count\n1,${limits.MAX_COUNT + 1}`, /more than 1,000,000,000,000 units/],
  "a workbook that unpacks to too much": [() => declaring(limits.MAX_UNPACKED_BYTES + 1), /unpacks to more than/],
  "a workbook that understates its size": [() => declaring(1000), /damaged/],
  "a sheet with too many columns": [() => cellAt("XFD2"), /more than 1,000 columns/],
  "a sheet with too many cells": [() => cellAt("ZZ1000000"), /more than 30,000,000 cells/],
  "deeply nested JSON": [() => "[".repeat(100_000) + "]".repeat(100_000), /no rows of data/],
});

Deno.test("data at the limits are read", async () => {
  assert.ok(limits.MAX_ROWS > 10_000_000);
  assert.equal((await read(labels(limits.MAX_LABELS))).observations.mode?.names.length, limits.MAX_LABELS);
  const widest = `time${",x".repeat(limits.MAX_COLUMNS - 1)}\n1,${"é".repeat(limits.MAX_CELL_LENGTH)}`;
  assert.equal((await read(widest)).reading.rowsUsed, 1);
});
