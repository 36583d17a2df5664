import assert from "node:assert/strict";
import { CLEAN, CLEAN_CSV, latin1, read, reads, refuses, utf16 } from "./support.ts";

const separated = (delimiter: string) => CLEAN_CSV.replaceAll(",", delimiter);
const european = separated(";").replaceAll(".", ",");

reads(CLEAN, {
  "the clean file": CLEAN_CSV,
  "a byte-order mark": `\ufeff${CLEAN_CSV}`,
  "UTF-16LE with tabs, as Excel saves Unicode text": utf16(`\ufeff${separated("\t")}`),
  "UTF-16BE": utf16(`\ufeff${CLEAN_CSV}`, false),
  "UTF-16LE with no mark": utf16(CLEAN_CSV),
  "UTF-16BE with no mark": utf16(CLEAN_CSV, false),
  "Windows-1252": latin1(`Pr\xfcfung bei 85 \xb0C\n${CLEAN_CSV.replace("time", "Dur\xe9e")}`),
  "Windows line ends": CLEAN_CSV.replaceAll("\n", "\r\n"),
  "old Mac line ends": CLEAN_CSV.replaceAll("\n", "\r"),
  "mixed line ends and no last one": CLEAN_CSV.replace("\n", "\r\n").replace("2\n", "2\r").trim(),
  "tabs": separated("\t"),
  "semicolons": separated(";"),
  "pipes": separated("|"),
  "aligned spaces": separated("   "),
  "a named delimiter": [separated(";"), { delimiter: "semicolon" }],
  "Excel's sep= line": `sep=;\n${european}`,
  "a Markdown table":
    "| Time | State | Qty |\n|---|:-:|--:|\n| 12.5 | F | 1 |\n| 340 | F | 2 |\n| 1200.25 | S | 3 |\n| 2500 | F | 1 |",
  "a code fence": `\`\`\`csv\n${CLEAN_CSV}\`\`\`\n`,
  "every cell in quotation marks": CLEAN_CSV.replace(/[^,\n]+/g, '"$&"'),
  "stray spaces and letter case": " TIME , Status,COUNT \n 12.5 ,f, 1\n340\u00a0, F ,2\n1200.25,s,3\n2500,F\u200b,1",
  "decimal commas": european,
  "decimal commas with tabs": european.replaceAll(";", "\t"),
  "quoted decimal commas": 'time,status,count\n"12,5",F,1\n340,F,2\n"1200,25",S,3\n2500,F,1',
  "thousands commas": 'time,status,count\n12.5,F,1\n340,F,2\n"1,200.25",S,3\n"2,500",F,1',
  "thousands points": european.replace("1200", "1.200").replace("2500", "2.500"),
  "thousands spaces": european.replace("1200", "1\u00a0200").replace("2500", "2\u202f500"),
  "thousands apostrophes": separated(";").replace("1200", "1'200").replace("2500", "2’500"),
  "exponents and whole numbers with a point":
    "time,status,count\n1.25E+01,F,1.0\n3.4e2,F,2.0\n1200.25,S,3.0\n+2500.,F,1",
  "full-width digits and letters": CLEAN_CSV.replace("340,F", "３４０,Ｆ"),
  "a unit in every cell": CLEAN_CSV.replace(/^[\d.]+/gm, "$& h"),
  "durations": "time,status,count\n12:30:00,F,1\n340:00:00,F,2\n1200:15:00,S,3\n2500:00:00,F,1",
  "title rows": `Pump test; line 2, 2024\n\n${CLEAN_CSV}`,
  "facts above the table":
    `Test duration,2500\nUnits,hours\nTime,14:32\nStatus,final\nStart,2024-01-05\n\n${CLEAN_CSV}`,
  "group names above the header": `Life,,Units\n${CLEAN_CSV}`,
  "a row of units": CLEAN_CSV.replace("\n", "\n[h],-,-\n"),
  "a row of units that are all dashes": CLEAN_CSV.replace("\n", "\n-,,-\n"),
  "a chosen header row": [`Hours,Note\n1,ignored\n${CLEAN_CSV}`, { headerRow: 3 }, /row 2 stand above the header/],
  "empty rows and columns": `,,,,\n${CLEAN_CSV.replace(/^(.+?),/gm, ",$1,,").replace("2\n", "2\n\n  \n")},,,,\n`,
  "a delimiter at the end of each row": CLEAN_CSV.replace(/\d\n/g, (end) => `${end[0]},\n`),
  "R's row names": '"","time","status","count"\n"1",12.5,"F",1\n"2",340,"F",2\n"3",1200.25,"S",3\n"4",2500,"F",1',
  "comments and a repeated header": CLEAN_CSV.replace("2\n", "2\n# second day\ntime,status,count\n"),
  "a note with a line break and quotation marks": CLEAN_CSV.replace("count", "count,notes").replace(
    "F,2",
    'F,2,"a 5"" pipe,\nbent"',
  ),
  "a total": [`${CLEAN_CSV}Total,,7\n`, {}, /as far as row 6, "Total"/],
  "a note below the data": [`${CLEAN_CSV}\nSource: the bench log\n`, {}, /as far as row 7/],
});

reads("12.5 340 1200.25+", {
  "one column with no header": "12.5\n340\n1200.25+",
  "one column with no header and decimal commas": "12,5\n340\n1200,25+",
  "one column under a header with a comma": "Time, h\n12,5\n340\n1200,25+",
  "one column under a header of several words": "Time to failure\n12.5 h\n340 h\n1200.25 h+",
  "one column under an unknown header": ["Pumps\n12.5\n340\n>1200.25", {}, /"Pumps" was taken as the time/],
  "times and status words with no header": "12.5,F\n340,F\n1200.25,S",
  "a list on one line": "12.5, 340, 1200.25+",
});

reads("1.2 300", {
  "three decimals after a point": "time,status\n1.200,F\n300,F",
  "three decimals that could be thousands": [
    "time\n1.200\n300",
    {},
    /taken as a decimal mark.*--decimal comma\) for 1200/,
  ],
  "a comma stated to be decimal": ["time\n1,200\n300", { decimal: "comma" }],
});

reads("1200 300", {
  "a comma stated to group thousands": ["time\n1,200\n300", { decimal: "point" }],
  "a point stated to group thousands": ["time;status\n1.200;F\n300;F", { decimal: "comma" }],
});

reads("1234567 2500", { "Indian grouping": "time\n12,34,567\n2,500" });
reads("1:Łoś", { "a named encoding": [latin1("time,mode\n1,\xa3o\x9c"), { encoding: "windows-1250" }] });
reads("1:Œuf €", { "a name in an assumed encoding": [latin1("time,mode\n1,\x8cuf \x80"), {}, /--encoding/] });

refuses({
  "1,200 with nothing to settle it": [
    'time,status\n"1,200",F\n300,F',
    /row 2, .*`decimal: point` \(--decimal point\) for 1200/,
  ],
  "1.200 between semicolons": ["time;status\n1.200;F\n300;F", /two ways.*--decimal comma\) for 1200/],
  "a decimal comma far below three decimals": [`time\n${"1.234\n".repeat(20_000)}2,5`, /row 20002, .*does not fit/],
  "two decimal marks": ["time;status\n1,5;F\n2.5;F", /row 3, .*"1,5" in row 2 implies a decimal comma/],
  "one comma among three decimals": ["time\n1.645\n1.981\n2,5", /"1.645" has a point, but "2,5" in row 4/],
  "two columns of digits with no header": ["100,1\n200,0", /one number or two columns/],
  "a flag whose header is empty": ["time,\n10,1\n20,0", /"column 2".*says which units failed/],
  "a second column with no header": ["time\n10\t100\n20\t200", /row 2: it has 2 cells, but the header has 1/],
  "a gap in columns aligned by spaces": ["Failures Suspensions\n10 50\n   60", /row 3: it has fewer cells/],
  "an unquoted thousands comma": ["time,count\n1,200,5", /row 2: it has 3 cells/],
  "a shift hidden by an empty last cell": ["time,count,notes\n5,1,\n1,200,5,", /row 3: it has 4 cells/],
  "a quotation mark that is never closed": ['time,notes\n1,"5 inch\n2,x', /row 2: a quotation mark/],
  "ditto marks that would hide rows": ['time,notes\n1,"\n2,x\n3,"\n4,', /row 2: a quoted cell runs on/],
  "a mistyped first value": ["12O\n10\n20", /row 1, .*"12O" is not a number/],
  "a missing first value": ["n/a\n10\n20", /row 1, .*"n\/a" is no time/],
  "a missing time": ["time,status\n1,F\n,S", /row 3, column "time": the time is missing/],
  "a spreadsheet's error": ["time\n1\n#DIV/0!", /row 3, .*spreadsheet's error/],
  "hexadecimal": ["time\n0x10", /not a number/],
  "a number beyond a double": ["time\n1e999", /too large/],
  "an S that may be seconds": ["time\n120 S\n130 S", /Mark a suspension as 120\+/],
  "mixed units": ["time\n5 days\n130 h", /"130 h" is in hours, but "5 days" in row 2 is in days/],
  "a unit on one cell only": ["time\n5 days\n130", /other cells have none/],
  "a subtotal among the data": ["unit,time\na,1\nSubtotal,1\nb,2", /row 3: "Subtotal" looks like a summary/],
  "a label that only looks like a summary": ["duty,time\nLight,1\nAverage,2\nAverage,3", /--ignore-columns duty/],
  "a second table": ["A\ntime,status\n1,F\n\nB\ntime,status\n2,F", /row 5, .*"B" is not a number/],
  "an empty file": ["", /^t\.csv: it is empty/],
  "a header alone": ["time,status\n", /no rows of data/],
  "an old workbook": [latin1("\xd0\xcf\x11\xe0\xa1\xb1"), /Excel 97-2003.*Save it as CSV or xlsx/],
  "a web page": ["<!DOCTYPE html><table>", /HTML or XML/],
  "binary data": [Uint8Array.from({ length: 500 }, (_, i) => i * 7 % 32), /not text/],
  "an unknown encoding": [CLEAN_CSV, /unknown encoding "klingon"/, { encoding: "klingon" }],
  "the wrong encoding": [latin1("time\n\xff"), /not valid UTF-8/, { encoding: "utf-8" }],
  "a sheet of a text file": [CLEAN_CSV, /not a workbook/, { sheet: 2 }],
});

Deno.test("the reading accounts for every row, column and code", async () => {
  const text =
    "Pumps\nSerial;Time (h);State;Qty\na;0;Failed;1\nb;1,5;Failed;2\n\nc;0;Suspended;1\nd;4;failed;0\ne;9;Suspended;1\nf;;;";
  const { reading: { warnings, doubts, ...reading }, unit } = await read(text, { file: "../t.csv" });
  assert.equal(unit, "hours");
  assert.deepEqual(reading, {
    file: "../t.csv",
    sha256: "d4e7a4cfcf7a8c8259740db7678a24bbb5e602c40d5c9c6fbfcb0a1beef7c5e1",
    format: "CSV, UTF-8, separated by semicolons, decimal comma",
    columns: [{ role: "time", header: "Time (h)" }, { role: "status", header: "State" }, {
      role: "count",
      header: "Qty",
    }],
    codes: [{ code: "Failed", meaning: "failure", rows: 3 }, { code: "Suspended", meaning: "suspension", rows: 2 }],
    unusedColumns: [{ header: "Serial", reason: "names" }],
    rowsUsed: 3,
    skipped: [
      { reason: "above the header", rows: 1, examples: [1] },
      { reason: "empty", rows: 1, examples: [5] },
      { reason: "suspended at time zero, which says nothing of life", rows: 1, examples: [6] },
      { reason: "a count of zero", rows: 1, examples: [7] },
      { reason: "nothing in the columns that are used", rows: 1, examples: [9] },
    ],
    notes: ['Columns that were not used: "Serial".'],
  });
  assert.deepEqual(doubts, [{ code: "missing-time", message: warnings[0] }, {
    code: "dead-on-arrival",
    message: warnings[1],
  }]);
  assert.match(warnings[0], /Skipped 1 row with no time, first row 9/);
  assert.match(warnings[1], /1 unit failed at time zero, first in row 3/);
});
