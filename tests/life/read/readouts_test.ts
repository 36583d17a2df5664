import assert from "node:assert/strict";
import * as fc from "fast-check";
import Papa from "papaparse";
import { read, reads, refuses, shown, utf16 } from "../../table/support.ts";

const readouts = { layout: "readouts" } as const;
const once = { layout: "inspected-once" } as const;

// Of 77 units, 2 fail between 168 and 500 hours and 1 between 500 and 1000.
const HTOL = "(168,500]x2 (500,1000] 1000+x74";
const FORMS = {
  "units on test": "Hours,Qty,Failed\n168,77,0\n500,77,2\n1000,75,1",
  "survivors": "Hours,Failed,Survived\n168,0,77\n500,2,75\n1000,1,74",
  "pass and fail counts": "Hours,Pass,Fail\n168,77,0\n500,75,2\n1000,74,1",
  "units tested and passed": "Hours,Tested,Passed\n168,77,77\n500,77,75\n1000,75,74",
  "fractions of the units on test": "Readout (h),Fail/SS\n168,0/77\n500,2/77\n1000,1/75",
  "fractions that passed": "Hours,Pass/SS\n168,77/77\n500,75/77\n1000,74/75",
  "cumulative failures": "Hours,Sample size,Cumulative failures\n168,77,0\n500,77,2\n1000,77,3",
  "removals": "Readout (h),Failed,Suspended\n168,0,0\n500,2,0\n1000,1,74",
  "intervals with units at risk": "From,To,At risk,Failed\n0,168,77,0\n168,500,77,2\n500,1000,75,1",
  "columns that follow from the counts":
    "Hours,Qty in,Pass,Fail,Cum fail,% fail\n168,77,77,0,0,0\n500,77,75,2,2,2.6\n1000,75,74,1,3,3.9",
  "a column for each readout": "Lot,SS,168 h,500 h,1000 h\nA,77,0,2,1",
};

reads(HTOL, {
  ...FORMS,
  "readouts in any order": "Hours,Qty,Failed\n1000,75,1\n168,77,0\n500,77,2",
  "readouts under unknown headers": [
    "Stunden;Prüflinge;Ausfälle\n168;77;0\n500;77;2\n1000;75;1",
    {},
    /"Ausfälle" was taken as the failures/,
  ],
  "survivors alone": ["Hours,Surviving\n0,77\n168,77\n500,75\n1000,74", readouts],
  "a sample size in the spec": ["Hours,Cumulative failures\n168,0\n500,2\n1000,3", { sampleSize: 77 }],
  "a sample size on the first row only": ["Hours,Qty,Failed\n168,77,0\n500,,2\n1000,,1", readouts],
  "failures stated to be cumulative": ["Hours,Fail/SS\n168,0/77\n500,2/77\n1000,3/77", { failureCounts: "cumulative" }],
  "survivors under an unknown header": ["Hours,Zork\n0,77\n168,77\n500,75\n1000,74", readouts, /as the survivors/],
  "bare times as headers": ["Lot,SS,168,500,1000\nA,77,0,2,1", readouts],
  "rows with a status at readouts": ["Hours,Status,Qty\n168,S,0\n500,F,2\n1000,F,1\n1000,S,74", readouts],
});

reads("(168,500]x2 (500,1000]x3 1000+x72", {
  "failures stated to be new": ["Hours,Fail/SS\n168,0/77\n500,2/77\n1000,3/77", { failureCounts: "new" }],
});

reads("(0,100]x4 100+x2 (100,200] 200+x43", {
  "removals beside the units at risk": "Hours,At risk,Failures,Removed\n100,50,4,2\n200,44,1,0",
  "removals that no column states": ["Hours,Qty,Failed\n100,50,4\n200,44,1", readouts, /fall by 2 units more/],
});

reads("(0,168]x2@150 168+x38@150", {
  "one readout at a stress": ["Temp,Hours,Qty,Failed\n150,168,40,2", { stresses: { temp: {} } }],
});

reads("(168,500]x2 500+x38 (0,168]x3 500+x27", {
  "lots in blocks": "Lot,Hours,Qty,Failed\nA,168,40,0\nA,500,40,2\nB,168,30,3\nB,500,27,0",
  "lots in turn, under any header": "Los,Hours,Qty,Failed\nA,168,40,0\nB,168,30,3\nA,500,40,2\nB,500,27,0",
  "lots named on their first rows": "Lot,Hours,Qty,Failed\nA,168,40,0\n,500,40,2\nB,168,30,3\n,500,27,0",
  "lots with no names": ["Hours,Qty,Failed\n168,40,0\n500,40,2\n168,30,3\n500,27,0", {}, /taken as 2 lots/],
  "stress levels that the spec leaves out": [
    "Tj (C),Hours,Qty,Failed\n125,168,40,0\n125,500,40,2\n150,168,30,3\n150,500,27,0",
    {},
    /"Tj \(C\)".*is a stress/,
  ],
});

reads("400+x39 (0,1000]x4 1000+x49", {
  "units inspected once": ["Hours,Inspected,Failed\n400,39,0\n1000,53,4", once],
  "units inspected once, as failed and not": ["Hours,Failed,Not failed\n400,0,39\n1000,4,49", once],
  "units inspected once, with a status": ["Hours,Status,Qty\n400,S,39\n1000,F,4\n1000,S,49", once],
});

reads("500+ (168,500] (0,168]", {
  "a log of readouts": ["Serial,Hours,Result\nU1,168,P\nU2,168,P\nU3,168,F\nU1,500,P\nU2,500,F", readouts],
  "pass and fail under each readout": "Serial,168 h,500 h\nU1,Pass,Pass\nU2,Pass,Fail\nU3,Fail,Fail",
});

reads("5x2 8 12 23 27 27+x6", {
  "a Kaplan-Meier table": ["time,n.risk,n.event\n5,12,2\n8,10,1\n12,9,1\n23,8,1\n27,7,1", {}, /at its row's time/],
});

reads("100x3 200x2 300+x40", { "a status beside counts": "Hours,Failed,Qty\n100,1,3\n200,1,2\n300,0,40" });

reads("100+x4 200x4 300x3", {
  "a status that may count failures": ["Hours,Qty,Failed\n100,4,0\n200,4,1\n300,3,1", {}, /--columns failures=Failed/],
});
reads("1000+ 1000", {
  "a sample size under an unknown header": ["Lot,Hours,Zork,Fail\nL1,1000,77,0\nL2,1000,77,1", {}, /count=Zork/],
});
reads("1000+x45 (0,1000] 1000+x76", { "lots of unequal size": "Lot,Hours,Qty,Failed\nA,1000,45,0\nB,1000,77,1" });

reads("100x2 200", {
  "a measurement at failure": ["Hours,Qty,Failure strain\n100,2,40\n200,1,55", {}, /"Failure strain"/],
});

reads("168x2 500x5 1000x3 1000+x40", {
  "tied failures as exact, with a doubt": ["Hours,Failures,Suspensions\n168,2,0\n500,5,0\n1000,3,40", {}, /readouts/],
});

reads("(0,100] (200,400]x3 (400,800]x5 800+x21", {
  "counts that prove their roles twice": "Hours;Zork;Quux\n100;30;1\n200;29;0\n400;29;3\n800;26;5",
});

reads("100 200 300", {
  "counts that may be survivors": ["Hours,Zork\n100,50\n200,46\n300,9", {}, /--columns survivors=Zork/],
  "counts that may be failures in samples": [
    "Hours,Zork,Quux\n100,40,1\n200,55,4\n300,32,7",
    {},
    /failures=Quux,count=Zork/,
  ],
  "a sample size beside its failures": ["Hours,Units on test\n100,20\n200,20\n300,20", {}, /--sample-size 20/],
});

refuses({
  "new or cumulative failures of one sample size": [
    "Hours,Fail/SS\n168,0/77\n500,2/77\n1000,3/77",
    /--failure-counts/,
    readouts,
  ],
  "new or cumulative failures beside removals": [
    "Hours,Failed,Removed\n168,1,0\n500,2,5\n1000,4,5",
    /--failure-counts/,
    { ...readouts, sampleSize: 45 },
  ],
  "counts that fit both layouts": ["Hours,Qty,Failed\n168,77,0\n500,77,0\n1000,77,1", /readouts.*inspected-once/],
  "single failures beside removals": ["Hours,Qty,Failed\n168,77,0\n500,77,1\n1000,50,1", /two ways/],
  "a readout with no time": ["Lot,Hours,Fail/SS\nA,,0/77\nA,500,2/77", /row 2, .*time is missing/],
  "readouts that gain units": ["Hours,Qty,Failed\n168,40,2\n500,60,3", /do not add up.*inspected-once/, readouts],
  "more failures than units": ["Hours,Qty,Failed\n168,4,7", /row 2: more units failed/, once],
  "readouts with no sample size": ["Hours,Cumulative failures\n168,0\n500,2", /how many units.*--sample-size/],
  "failures that could be new or cumulative": ["Hours,Failures\n168,1\n500,2", /--failure-counts/, {
    ...readouts,
    sampleSize: 9,
  }],
  "a unit that passes after it failed": ["Serial,Hours,Result\nA,1,F\nA,2,P\nB,1,P", /"A" works at 2/, readouts],
});

Deno.test("readouts give the clean result however the file was saved", () => {
  const style = fc.record({
    delimiter: fc.constantFrom(",", ";", "\t"),
    newline: fc.constantFrom("\n", "\r\n"),
    quotes: fc.boolean(),
    title: fc.constantFrom([], [["HTOL, line 2"], []], [["Operator", "Zoë"], ["Duration", "1000"]]),
    recase: fc.constantFrom(String, (text: string) => text.toUpperCase(), (text: string) => text.toLowerCase()),
    save: fc.constantFrom(String, (text: string) => `\ufeff${text}`, (text: string) => utf16(`\ufeff${text}`)),
  });
  return fc.assert(
    fc.property(fc.constantFrom(...Object.values(FORMS)), style, async (form, style) => {
      const rows = style.recase(form).split("\n").map((line) => line.split(","));
      const { observations, reading } = await read(style.save(Papa.unparse([...style.title, ...rows], style)));
      assert.deepEqual([shown(observations), reading.warnings], [HTOL, []]);
    }),
    { seed: 3, numRuns: 300 },
  );
});
