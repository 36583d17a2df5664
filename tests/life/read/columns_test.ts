import assert from "node:assert/strict";
import { CLEAN, CLEAN_CSV, read, reads, refuses } from "../../table/support.ts";

const headed = (headers: string) => CLEAN_CSV.replace(/.*/, headers);
const coded = (header: string, failure: string, suspension: string) =>
  headed(`time,${header},count`).replaceAll(",F,", `,${failure},`).replaceAll(",S,", `,${suspension},`);

reads(
  CLEAN,
  Object.fromEntries([
    "Hours,State,Qty",
    "Time (h),Censor,Frequency",
    "Cycles,F/S,Quantity",
    "time_hrs,Censoring code,Freq",
    "TimeToFailure,Status,N",
    "Operating hours,Result,No. of units",
    "State End Time,State F or S,Number in State",
    "Time to F or S,Condition,# of units",
    "Laufzeit,Zustand,Anzahl",
  ].map((headers) => [`the headers ${headers}`, headed(headers)])),
);

reads(CLEAN, {
  "columns in another order, and one that is not known": [
    "n,rig,status,time\n1,a,F,12.5\n2,b,F,340\n3,a,S,1200.25\n1,b,F,2500",
    {},
    /"rig".*--group-by rig/,
  ],
  "named columns": [headed("X,Y,Z"), { columns: { time: "x", status: "Y", count: "Z" } }],
  "status words under an unknown header": [headed("time,Verdict,count"), {}, /"Verdict" was taken as the status/],
  "failed and suspended": coded("status", "Failed", "suspended"),
  "failure and censored": coded("status", "FAILURE.", "Right-censored"),
  "F and C": coded("status", "F", "C"),
  "fail and pass": coded("Outcome", "Fail", "Pass"),
  "1 under failed": coded("failed", "1", "0"),
  "1.0 under event": coded("Event", "1.0", "0.0"),
  "1 under censored": coded("censored", "0", "1"),
  "yes under suspended": coded("Suspended?", "No", "Yes"),
  "TRUE under is_failed": coded("is_failed", "TRUE", "FALSE"),
  "T and F under failed": coded("failed", "T", "F"),
  "T and F under censored": coded("censored", "F", "T"),
  "a cross under censored": [coded("censored", "", "x"), {}, /empty cell under "censored".*was read as a failure/],
  "a legend in the header": coded("Status (1=failed)", "1", "0"),
  "a legend of both codes": coded('"Censor (0 = failed, 1 = censored)"', "0", "1"),
  "a legend that turns the header round": coded("Censored (0=yes)", "1", "0"),
  "R's codes, once stated": [coded("status", "1", "0"), { failureCodes: [1] }],
  "JMP's codes, once stated": [coded("Censor", "0", "1"), { suspensionCodes: ["1"] }],
  "codes stated against the header": [coded("censored", "1", "0"), { failureCodes: [1] }],
  "C for complete, once stated": [coded("status", "C", "S"), { failureCodes: ["c"] }],
  "an empty status, once stated": [coded("status", "", "S"), { failureCodes: [""] }],
});

refuses({
  "0 and 1 under status": [coded("status", "1", "0"), /row 2, .*R.*JMP.*`failureCodes: \[1\]` \(--failure-codes 1\)/],
  "0 and 1 under censor": [coded("Censor", "0", "1"), /does not say whether 1 is a failure/],
  "a column of ones under status": ["time,status\n1,1\n2,1", /does not say whether 1 is a failure/],
  "yes and no under censor": [coded("censor", "no", "yes"), /"no" is not a known status/],
  "a remark in the header that is not understood": [coded("Censored (inverted)", "1", "0"), /does not say/],
  "1 and 2 under event": [coded("event", "2", "1"), /"2" is not a known status/],
  "a code that the stated ones leave open": ["time,status\n1,1\n2,2\n3,3", /"2" is not a known/, { failureCodes: [1] }],
  "a code stated both ways": [coded("status", "1", "0"), /both/, { failureCodes: [1], suspensionCodes: ["1"] }],
  "codes with no status column": ["time\n1", /no column gives a status/, { failureCodes: [1] }],
  "C beside S": [coded("status", "C", "S"), /would all mean a suspension/],
  "a missing status": ["time,status\n1,F\n2,", /row 3, .*status is missing/],
  "a gap among 0 and 1": ["time,failed\n1,1\n2,0\n3,", /row 4, .*status is missing/],
  "a plus on a failure": ["time,status\n5+,F", /marked as a suspension, but the status says a failure/],
  "a count that is no whole number": ["time,count\n1,2.5", /"2.5" is no count/],
  "a missing count": ["time,count\n1,2\n2,", /row 3, .*count is missing/],
  "two measures of age": ["Hours,Cycles\n1,2", /`columns: \{ time: Hours \}` \(--columns time=Hours\)/],
  "the time of day": ["Date,Time\n2024-01-05,14:30:00", /time of day/],
  "no time": ["a,b\n1,2", /no header names the time.*--columns time=a/],
  "a misspelt column": [CLEAN_CSV, /no column "tiem".*Did you mean "time"/, { columns: { time: "tiem" } }],
  "one column in two roles": [CLEAN_CSV, /cannot be both/, { columns: { time: "time", count: "time" } }],
  "a count that may be a serial number": ["N,time\n4,10\n2,20", /--columns count=N.*--ignore-columns N/],
  "an unknown column of 0 and 1": ["time,d\n1,1\n2,0", /"d".*--columns status=d.*--ignore-columns d/],
  "a remark that a unit still runs": ["time,notes\n1,\n2,still running", /"still running".*--columns status=notes/],

  "a unit that contradicts the header": ["Hours\n1", /in hours, but the unit is set to "days"/, { unit: "days" }],
  "an entry in another unit": ["Entry (days),Hours\n1,50", /"Hours" is in hours, but "Entry \(days\)" is in days/],
});

reads("10 20 30", {
  "a serial number as no count": "Number,Time\n1,10\n2,20\n3,30",
  "an ignored flag": ["time,d\n10,1\n20,0\n30,1", { ignoreColumns: ["d"] }],
  "a chosen measure of age": ["Hours,Cycles\n1,10\n2,20\n3,30", { columns: { time: "Cycles" } }],
  "an unused stress": ["time,Temp (°C)\n10,80\n20,80\n30,95", {}, /"Temp \(°C\)".*levels must not be pooled/],
  "a frequency in hertz as no count": "time,Frequency (Hz)\n10,50\n20,50\n30,50",
  "an unused weight": ["time,Weight\n10,2\n20,5\n30,1", {}, /--columns count=Weight/],
  "thousands of hours called hours": ["Time (1000 h)\n10\n20\n30", { unit: "hours" }, /in 1000 h, but the unit/],
});

Deno.test("the unit comes from the header, the row below it or the cells", async () => {
  const units = {
    "Time (h)\n1": "hours",
    "Age [days]\n1": "days",
    "life_km\n1": "km",
    "Cycles to failure\n1": "cycles",
    "Millions of revolutions\n1": "millions of revolutions",
    "time,status\nmin,\n1,F": "minutes",
    "time\n1 h\n2 hrs": "hours",
    "time\n1": undefined,
  };
  for (const [text, unit] of Object.entries(units)) assert.equal((await read(text)).unit, unit, text);
});
