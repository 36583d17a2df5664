import assert from "node:assert/strict";
import { read, reads, refuses, sheetXml, workbook } from "../../table/support.ts";

const end = { endOfTest: 2000 };

reads("450 820 2000+ 2000+", {
  "P and F": "Hours,Result\n450,F\n820,F\n2000,P\n2000,P",
  "R's 1 and 2": ["time,event\n450,2\n820,2\n2000,1\n2000,1", { failureCodes: [2] }],
  "a stated code, which finds its column": ["Hours,Wynik\n450,awaria\n820,awaria\n2000,dobry\n2000,dobry", {
    failureCodes: ["awaria"],
  }],
  "dates of failure beside hours": "Hours,Failure date\n450,2024-01-05\n820,2024-02-01\n2000,\n2000,-",
  "run-outs at the stated end": ["Hours\n450\n820\n2000\n2000", end],
  "run-outs as a word or a gap": ["Unit,Hours\nA1,450\nA2,820\nA3,runout\nA4,", end],
  "suspensions on a second sheet": [
    workbook({ a: sheetXml([["Hours"], [450], [820]]), b: sheetXml([["Hours"], [2000], [2000]]) }),
    { sheet: "a", suspensionSheet: "b" },
  ],
  "a unit in a column of its own": "Time,Unit,Status\n450,hours,F\n820,hours,F\n2000,h,S\n2000,h,S",
  "several units, converted": ["Time,Unit,Status\n450,h,F\n49200,min,F\n2000,h,S\n120000,min,S", { unit: "hours" }],
  "readings of an hour meter": ["On,Hours,Status\n0,450,F\n100.1,920.1,F\n7000,9000,S\n1,2001,S", {
    columns: { meterAtStart: "On" },
  }],
});

reads("450 820 2000+x18", { "a sample size": ["Units on test: 20\nHours\n450\n820", { ...end, sampleSize: 20 }] });

reads("450:Leak 2000+", { "the end of the test among the modes": "Hours,Mode\n450,Leak\n2000,End of test" });
reads("450:Leak 900:Scheduled", {
  "a mode that may be no failure": ["Hours,Mode\n450,Leak\n900,Scheduled", {}, /--suspension-codes Scheduled/],
});

reads("100 200+ (0,50] (120,180]", {
  "R's codes for intervals": ["time,time2,event\n100,NA,1\n200,NA,0\n50,NA,2\n120,180,3", {
    columns: { lower: "time", upper: "time2" },
    leftCensoredCodes: [2],
    intervalCodes: [3],
  }],
  "a left-censored row with equal ends": "lower,upper,status\n100,100,F\n200,200,Right\n50,50,Left\n120,180,Interval",
});

reads("20+from5", {
  "a failure at the age of entry, left out": [
    "time,status,entry\n10,F,10\n20,S,5",
    { deadOnArrival: "exclude" },
    /1 unit/,
  ],
});

Deno.test("each sign of missing survivors gets its warning, and its likeness gets none", async () => {
  const sheets = (first: string, second: string) =>
    workbook({ [first]: sheetXml([["Hours"], [450], [820]]), [second]: sheetXml([["Hours"], [900], [950]]) });
  const cases: [string | Uint8Array, string | undefined][] = [
    ["Cycles\n120000\n850000\n10000000\n10000000", "run-outs"],
    ["Cycles\n123000\n851000\n2340000\n10000000", "run-outs"],
    ["Cycles\n85\n85\n85\n86\n86", undefined],
    ["Ship date,Failure date\n2024-01-01,2024-03-01", "no-survivors"],
    ["Claim,Mileage\nC1,12000\nC2,33000", "no-survivors"],
    ["Hours,Qty\n168,77\n500,76\n1000,73", "no-survivors"],
    ["Anzahl Prüflinge: 20\nHours\n450\n820", "sample-size"],
    ["Life test of 24 pumps\nHours\n450\n820", "sample-size"],
    ["Report no. 471\nTemperature: 85\nUnits: 2\nHours\n450\n820", undefined],
    [sheets("故障", "打切り"), "no-survivors"],
    [sheets("Lot A", "Lot B"), undefined],
  ];
  for (const [content, code] of cases) {
    const { reading } = await read(content, typeof content === "string" ? {} : { sheet: 1 });
    assert.deepEqual(reading.doubts!.map(({ code }) => code), code ? [code] : [], String(content).slice(0, 60));
  }
});

Deno.test("the groups of a second sheet join those of the first", async () => {
  const bytes = workbook({ a: sheetXml([["Hours", "Lot"], [450, "B"]]), b: sheetXml([["Hours", "Lot"], [900, "A"]]) });
  const { observations } = await read(bytes, { sheet: "a", suspensionSheet: "b", groupBy: "Lot" });
  assert.deepEqual(observations.group, { names: ["A", "B"], index: Int32Array.of(1, 0) });
});

refuses({
  "a third code, where one was settled by another": ["time,event\n1,2\n2,1\n3,7", /not a known/, { failureCodes: [2] }],
  "a stated code that no row has": ["time,status\n1,1\n2,1", /does not say/, { failureCodes: [3] }],
  "a sample smaller than its rows": ["Hours\n1\n2\n3", /hold 3 units/, { sampleSize: 2 }],
  "cycles among hours": ["Time,Unit\n1,hours\n2,cycles", /cannot be converted/, { unit: "hours" }],
  "a meter that runs backwards": ["On,Hours\n9,5", /reads 9 at the start/, { columns: { meterAtStart: "On" } }],
});
