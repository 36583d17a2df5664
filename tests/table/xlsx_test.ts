import { strToU8, unzipSync, zipSync } from "fflate";
import { CLEAN, reads, refuses, sheetXml, workbook } from "./support.ts";

/** Written by XlsxWriter: shared and rich strings, a title, merged cells, formulas, percentages and dates. */
const written = Deno.readFileSync(new URL("fixtures/workbook.xlsx", import.meta.url));

const clean = sheetXml([["time", "status", "count"], [12.5, "F", 1], [340, "F", 2], [1200.25, "S", 3], [2500, "F", 1]]);
const styled = (value: number) => `<c s="1"><v>${value}</v></c>`;
const one = (rows: Parameters<typeof sheetXml>[0], ...formats: string[]) => workbook({ a: sheetXml(rows) }, formats);

reads(CLEAN, {
  "a workbook": workbook({ a: clean }),
  "a workbook with empty and hidden sheets": workbook({ empty: sheetXml([]), hidden: sheetXml([[1]]), a: clean }),
  "a sheet by name": [workbook({ a: sheetXml([[1]]), "Lot B": clean }), { sheet: "lot b" }],
  "a sheet by position": [workbook({ a: sheetXml([[1]]), b: clean }), { sheet: 2 }],
  "a sheet named by a year": [workbook({ a: sheetXml([[1]]), "2024 ": clean }), { sheet: 2024 }],
  "the only sheet of life data": [workbook({ notes: sheetXml([["Read me"]]), b: clean }), {}, /Only the sheet "b"/],
  "elements with a prefix": workbook({ a: clean.replace(/<(\/?)/g, "<$1x:") }),
  "hidden rows": [workbook({ a: clean.replace("</row><row>", '</row><row hidden="1">') }), {}, /1 hidden row/],
  "numbers stored as text": workbook({ a: clean.replace("<c><v>12.5</v>", '<c t="str"><v> 12,5</v>') }),
  "a workbook that is not compressed": zipSync(unzipSync(workbook({ a: clean })), { level: 0 }),
});

reads("12.5@85 340x2@85 1200.25+x3@57 2500@57", {
  "a workbook from another program": [written, { sheet: "Bench", stresses: { rh: {} } }, /row 9, "=AVERAGE\(B4:B7\)"/],
});

reads("61 274+", {
  "date cells": [written, { sheet: 3, asOf: "2024-03-01" }],
  "date cells counted from 1904": [
    workbook(
      { a: sheetXml([["Installed", "Failed"], [styled(43466), styled(43527)], [styled(43616)]]) },
      ["[$-409]d\\-mmm\\-yy;@"],
      '<workbookPr date1904="1"/>',
    ),
    { asOf: "2024-03-01" },
  ],
});

reads("36 1.234+", {
  "a format that prints a plus": one([["time"], [36], [styled(1.234)]], '0.000"+"'),
  "booleans": one([["time", "failed"], [36, '<c t="b"><v>1</v></c>'], [1.234, '<c t="b"><v>0</v></c>']]),
  "a format that prints a unit": one([["time"], [styled(36)], ["1.2340+"]], '0 "days"'),
});
reads("36 1.5", { "elapsed times as hours": one([["time"], [styled(1.5)], [styled(0.0625)]], "[h]:mm") });

function damagedDigit() {
  const bytes = zipSync(unzipSync(workbook({ a: clean })), { level: 0 });
  bytes[String.fromCharCode(...bytes).indexOf("2500")]++;
  return bytes;
}

refuses({
  "several sheets of life data": [written, /"Bench" and "Field" hold data.*`sheet: Bench` \(--sheet Bench\)/],
  "an unknown sheet": [written, /no sheet "Bnech".*Did you mean "Bench"/, { sheet: "Bnech" }],
  "an error cell": [one([["time"], ['<c t="e"><v>#REF!</v></c>']]), /sheet "a", row 2, column "time": "#REF!"/],
  "a formula with no value": [one([["time"], [1], ["<c><f>A2*2</f></c>"]]), /row 3, .*no stored value/],
  "a time that a spreadsheet turned into a date": [one([["time"], [1], [2], [styled(45000)]], "d.m.yy"), /row 4/],
  "a workbook cut short": [written.subarray(0, 3000), /damaged or cut short/],
  "a workbook with a damaged digit": [damagedDigit, /damaged/],
  "a sheet whose XML breaks off": [workbook({ a: clean.slice(0, -40) }), /damaged/],
  "another kind of archive": [zipSync({ "content.xml": strToU8("<a/>") }), /not an xlsx workbook/],
});
