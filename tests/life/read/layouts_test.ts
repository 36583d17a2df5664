import assert from "node:assert/strict";
import { read, reads, refuses } from "../../table/support.ts";

reads("10 50+ 20 30", {
  "time and status": "time,status\n10,F\n50,S\n20,F\n30,F",
  "a plus for a suspension": "Hours\n10\n50+\n20\n30",
  "lists of failures and suspensions": "Failures,Suspensions\n10,50\n20,\n30,",
  "two times beside one serial number": ["SN,Failures,Suspensions\na,10,50\nb,20,\nc,30,", {}, /count as two units/],
  "lists under failed and censored": "Failure times,Right censored\n10,50\n20,\n30,-",
  "one time in each row, in either of two columns":
    "Serial,Hours to failure,Hours at suspension\n1,10,\n2,,50\n3,20,\n4,30,",
});

reads("10x3 20 20+x5", {
  "counts of failures and suspensions": "Time,Number failed,Number suspended\n10,3,0\n20,1,5",
  "counts under failed and censored": "Time,Failed,Censored\n10,3,\n20,1,5",
});

reads("(0,10]x2 (10,20]x3 15 20+x4", {
  "lower and upper": "lower,upper,count\n0,10,2\n10,20,3\n15,15,1\n20,,4",
  "Minitab's start and end": "Start,End,Frequency\n*,10,2\n10,20,3\n15,15,1\n20,*,4",
  "R's left and right": "left,right,count\nNA,10,2\n10,20,3\n15,15,1\n20,Inf,4",
  "Weibull++'s last inspected":
    "Number in State,Last Inspected,State F or S,State End Time\n2,0,F,10\n3,10,F,20\n1,15,F,15\n4,20,S,20",
  "times and intervals in one file": "time,status,lower,upper,count\n10,L,,,2\n,,10,20,3\n15,F,,,1\n20,S,,,4",
  "a time marked with <": "time,lower,upper,count\n<10,,,2\n,10,20,3\n15,,,1\n20+,,,4",
});

reads("(0,10] (10,20]x3 20+x4", { "a life table": "From,To,Failures,Suspensions\n0,10,1,0\n10,20,3,4" });

reads("10 20+from5 (4,8]from4", {
  "delayed entry": "time,status,entry\n10,F,\n20,S,5\n8,L,4",
  "start and stop, once start is stated to be the entry": [
    "start,stop,status\n0,10,F\n5,20,S\n4,8,left",
    { columns: { entry: "start" } },
  ],
});

reads("(0,2]x2 5 2+", {
  "failures at time zero as left-censored": [
    "time,status,count\n0,F,2\n5,F,1\n2,S,1",
    {},
    /2 units failed at time zero.*by 2, /,
  ],
});
reads("5 2+", {
  "failures at time zero as excluded": ["time,status\n0,F\n5,F\n2,S", { deadOnArrival: "exclude" }, /were left out/],
});

refuses({
  "a negative time": [
    Deno.readFileSync(new URL("../../cases/negative_time.csv", import.meta.url)),
    /^t\.csv, row 2, column "time": "-1" is negative/,
  ],
  "nothing but zeros": ["0\n0", /every time is zero/],
  "start and stop beside a status": [
    "start,stop,event\n0,10,1\n5,20,0",
    /--columns entry=start.*--columns lower=start/,
  ],
  "an interval that ends before it starts": ["lower,upper\n10,0", /row 2, .*ends at 0, before its start/],
  "an interval with no ends": ["Start,End,Qty\n*,*,1", /neither a start nor an end/],
  "a failure with an open end": ["lower,upper,status\n5,,F", /interval has no end/],
  "a time that contradicts its interval": ["lower,upper,time\n5,10,7.5", /they disagree/],
  "an entry after the time": ["time,entry\n10,12", /row 2, column "entry": .*not before/],
  "a failure on entry": ["time,entry\n10,10", /not before/],
  "failures beside a year": ["Year,Failures\n2020,5\n2021,7", /could hold times or counts/],
  "failures that may be flags": ["time,failures\n1,1\n2,0", /could be a suspension, or a time with no failures/],

  "a count shared by two times": ["Failures,Suspensions,Qty\n1,2,3", /could belong to either/],
});

const voltage = { stresses: { voltage: { unit: "V" } } };
const perLevel = { ...voltage, layout: "column-per-level" as const };

reads("1770@80 1090@100 2448@80 1907+@100 3230@80", {
  "a stress column": ["time,voltage\n1770,80\n1090,100\n2448,80\n1907+,100\n3230,80", voltage],
  "a stress with its unit": ["Hours,Voltage (V)\n1770,80 V\n1090,100V\n2448,80\n1907+,100\n3230,80", voltage],
  "a column for each level": ["80 V,100 V\n1770,1090\n2448,1907+\n3230,", voltage],
  "a paper's table": ["Table 3. Lives at 2 levels\ni,V = 80,V = 100\n1,1770,1090\n2,2448,1907+\n3,3230,-", voltage],
  "bare levels as headers": ["Voltage,\n80,100\n1770,1090\n2448,1907+\n3230,", perLevel],
});
reads("5@-40 7@85.5", {
  "levels below zero and with a decimal comma": ["-40 °C;85,5 °C\n5;7", { stresses: { t: { unit: "C" } } }],
});

const profiles = { stresses: { v: { profiles: { Slow: {}, fast: {} } }, rh: { profile: {} } } };
reads("5@Slow 7@fast", {
  "a column of profile names": ["time,v\n5,slow\n7,fast", profiles],
  "a column for each profile": ["Slow,Fast\n5,7", { ...profiles, layout: "column-per-level" }],
});

refuses({
  "a missing level": ["time,voltage\n1,80\n2,", /row 3, column "voltage": the stress level is missing/, voltage],
  "a stress with no column": ["time,voltge\n1,80", /no column "voltage".*Did you mean "voltge"/, voltage],
  "Kelvin taken for Celsius": ["time,Temp (K)\n1,400", /is in K, but .* unit C/, {
    stresses: { temp: { unit: "°C" } },
  }],
  "levels in another unit": ["80 kV,100 kV\n1,2", /is in kV/, voltage],
  "bare levels that could be data": ["80,100,120\n1,2,3", /--layout column-per-level/, voltage],
  "a header that is no level": ["80 V,spare\n1,2", /"spare" does not give one level/, perLevel],
  "a level beyond a double": ["80 V,1e400 V\n1,2", /does not give one level/, perLevel],
  "levels with no stress": ["80 V,100 V\n1,2", /needs exactly one stress/, { layout: "column-per-level" }],
  "an unknown profile": ["time,v\n5,fsat", /row 2, .*not a profile.*Did you mean "fast"/, profiles],
});

reads("1/A 2/B 3/A 4+/B", {
  "a group column": ["time,Design\n1,A\n2,B\n3,a\n4+,B", { groupBy: "design" }],
  "a column for each group": ["A,B\n1,2\n3,4+", { layout: "column-per-group" }],
});

reads("1:Wear 2+ 3:Seal 4:Wear", {
  "modes": "time,status,mode\n1,F,Wear\n2,S,\n3,F,Seal\n4,F,wear",
  "modes that also say which units were suspended": "Distance,Failure mode\n1,Wear\n2,Censored\n3,Seal\n4,Wear",
  "modes beside a plus": "time,mode\n1,Wear\n2+,\n3,Seal\n4,Wear",
  "an empty mode stated to be a suspension": ["time,mode\n1,Wear\n2,\n3,Seal\n4,Wear", { suspensionCodes: [""] }],
});
reads("1:Wear 2:(not stated)", {
  "a failure with no mode": ["time,status,mode\n1,F,Wear\n2,F,", {}, /No mode is given/],
});
reads("1:A 2:B 3:C", { "a mode called C": "time,mode\n1,A\n2,B\n3,C" });
reads("1 2+", { "a mode column with nothing in it": "time,status,mode\n1,F,\n2,S," });

refuses({
  "a missing group": ["time,lot\n1,A\n2,", /row 3, .*group is missing/, { groupBy: "lot" }],
  "a status among columns of groups": ["A,status\n1,F", /"status" names none/, { layout: "column-per-group" }],
  "an empty mode with no status": ["time,mode\n1,Wear\n2,", /row 3, .*Say whether the unit failed/],
  "a failure whose mode says otherwise": ["time,status,mode\n1,F,censored", /but the unit failed/],
});

Deno.test("names are sorted, whatever the order of the rows", async () => {
  const { observations } = await read("time,mode\n1,wear\n2,Seal\n3,Wear");
  assert.deepEqual(observations.mode, { names: ["Seal", "Wear"], index: Int32Array.of(1, 0, 1) });
});

Deno.test("marks of censoring are counted among the codes", async () => {
  assert.deepEqual((await read("time\n1\n2+\n<3\n4+")).reading.codes, [
    { code: "+", meaning: "suspension", rows: 2 },
    { code: "<", meaning: "left-censored", rows: 1 },
  ]);
});
