import assert from "node:assert/strict";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { read, reads, refuses, sheetXml, workbook } from "./support.ts";

const UNITS = "Unit,Hours\n1,450\n2,820\n3,1150\n4,1560\n";
const LEFT_OUT = /as far as row [67], .*--ignore-rows [67]/;

const formula = (text: string, value: number | string) => `<c><f>${text}</f><v>${value}</v></c>`;
const column = (...below: string[]) => sheetXml([["Hours"], [450], [820], [1150], [1560], ...below.map((c) => [c])]);
const lastAs = (format: string) => workbook({ a: column().replace("<c><v>1560", '<c s="1"><v>1560') }, [format]);

function withMacroSheet() {
  const parts = unzipSync(workbook({ a: column() }));
  const book = strFromU8(parts["xl/workbook.xml"]).replace("</sheets>", '<sheet name="Module1" r:id=""/></sheets>');
  return zipSync({ ...parts, "xl/workbook.xml": strToU8(book) });
}

reads("450 820 1150 1560", {
  "a total with no label": [`${UNITS},3980`, {}, LEFT_OUT],
  "a total in another language": [`${UNITS}合計,3980`, {}, LEFT_OUT],
  "a total under an ignored column": [`${UNITS}Total,3980`, { ignoreColumns: ["Unit"] }, LEFT_OUT],
  "a total and a mean below one column": ["Hours\n450\n820\n1150\n1560\n3980\n995", {}, LEFT_OUT],
  "fitted values": [`${UNITS}\nBeta,2.6\nEta,1123\nB10,470`, {}, LEFT_OUT],
  "rows that are ignored": [`${UNITS}x,y\nBeta,2.6\n9,9`, { ignoreRows: [6, "7-8"] }],
  "a table's totals row": [workbook({ a: column(formula("SUBTOTAL(101,[Hours])", 1)) }), {}, LEFT_OUT],
  "a newer function": [workbook({ a: column(formula("_xlfn.STDEV.P(A2:A5)", 1)) }), {}, LEFT_OUT],
  "a value fitted to a summary": [workbook({ a: column(formula("MAX(A2:A5)", 1), formula("A6/2", 2)) }), {}, LEFT_OUT],
  "a formula among the data": workbook({ a: column().replace("<c><v>1560</v></c>", formula("A4+410", 1560)) }),
  "a format that hides a number": [lastAs(";;;"), {}, /row 5, column 1, a number format hides/],
  "a format that prints a star": [lastAs('0"*"'), {}, /prints "\*"/],
  "a format for accounts": lastAs('_(* #,##0_);_(* \\(#,##0\\);_(* "-"_)'),
  "a workbook with an old macro sheet": withMacroSheet(),
  "a sheet beside one that is too wide": [
    workbook({ a: column(), b: sheetXml([Array(1200).fill(1)]) }),
    {},
    /Only the sheet "a"/,
  ],
});

reads("450 820 1150 1560+", {
  "a format that prints >": lastAs('"&gt;"0'),
  "a format that prints > under a condition": lastAs("[&gt;=1500]\\&gt;0;0"),
});

reads("450 820 1150 1560 2.6", { "a label that may be a summary": [`${UNITS}Form,2.6`, {}, /"Form" in row 6/] });
reads("100 200 300 400 1000", { "a last time that is a sum by chance": "Hours\n100\n200\n300\n400\n1000" });
reads("450 820 1150 1560 470", { "a unit called B10": "Unit,Hours\nB6,450\nB7,820\nB8,1150\nB9,1560\nB10,470" });
reads("450 820 1150 2420+", { "a sum with a status": "Hours,Status\n450,F\n820,F\n1150,F\n2420,S" });

reads("450 820 1150 2420 30 40 70", {
  "subtotals, with a doubt": ["Hours\n450\n820\n1150\n2420\n30\n40\n70", {}, /--ignore-rows 5,8/],
});
reads("995 450 820 1150 1560", {
  "a mean on top, with a doubt": [
    UNITS.replace("\n", "\nMoyenne,995\n"),
    {},
    /mean of the rows below.*--ignore-rows 2/,
  ],
});
reads("450 820 1150 2.6 1123", {
  "fitted values of which one is named like a unit": [
    "Unit,Hours\nA1,450\nA2,820\nA3,1150\n\nForm,2.6\nT63,1123",
    {},
    /--ignore-rows 6-7/,
  ],
});
reads("1750+ 2210+", {
  "another table above the header": [
    "Unit,Hours\na,410\nb,980\n\nUnit,Hours,Status\nc,1750,S\nd,2210,S",
    {},
    /above the header.*--ignore-rows 2-3/,
  ],
});

refuses({
  "a summary with unknown rows below it": [
    "Unit,Hours\nA1,450\nA2,820\nA3,1150\nMean,807\nForm,2.6\nT63,1123",
    /--ignore-rows 5-7/,
  ],
  "a table that runs across": ["Sample,1,2,3\nHours,450,820,1150", /row 2: .*Transpose/],
  "formulas that a program left at zero": [
    workbook({ a: column(formula("24*90", 0)) }, [], '<calcPr fullCalcOnLoad="1"/>'),
    /row 6, .*formula with no stored value/,
  ],
});

Deno.test("a total below a long table gets a warning", async () => {
  const times = Array.from({ length: 25_000 }, (_, i) => i + 1);
  const { reading } = await read(["Hours", ...times, 25_000 * 25_001 / 2].join("\n"));
  assert.match(reading.warnings.join(), /is the sum.*--ignore-rows 25002/);
});

reads("450 820 1150 1560 995 2.6", {
  "a mean and a fitted value with no labels, with a doubt": [
    "Hours\n450\n820\n1150\n1560\n995\n2.6",
    {},
    /mean of the rows above.*--ignore-rows 6-7/,
  ],
});
