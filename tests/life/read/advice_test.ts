import assert from "node:assert/strict";
import { parse } from "yaml";
import { parseArguments } from "../../../lib/cli/arguments.ts";
import { findCommand } from "../../../lib/cli/command_table.ts";
import { DATASET_FLAGS } from "../../../lib/cli/flags.ts";
import { specFromFlags } from "../../../lib/cli/spec_from_flags.ts";
import { InputError } from "../../../lib/input_error.ts";
import { checkSpec } from "../../../lib/kinds/check_spec.ts";
import { inputShape } from "../../../lib/life/spec/input.ts";
import { type Content, read, sheetXml, shown, workbook } from "../../table/support.ts";

/** A key and its flag, as messages give them: `sheet: a` (--sheet a). Two that "and" joins go together. */
const SETTING = /( and )?`(\w+: [^`]*)`( and `use`)? \((--(?:"[^"]*"|[^")])*)\)/g;
const PLACEHOLDERS = { "AGE": "5000", "N": "90", "LEVEL": "50", "YYYY-MM-DD": "2025-01-01" };

interface Step {
  readonly yaml: string[];
  readonly args: string[];
}

function adviceIn(message: string): Step[] {
  const steps: Step[] = [];
  const filled = message.replace(/(AGE|(?<=ize:? )N|LEVEL|YYYY-MM-DD)(?=[`)])/g, (name) => PLACEHOLDERS[name as "N"]);
  for (const [, joined, yaml, , flags] of filled.matchAll(SETTING)) {
    const args = flags.match(/(?:"[^"]*"|\S)+/g)!.map((word) => word.replaceAll('"', ""));
    const before = joined ? steps.pop()! : { yaml: [], args: [] };
    steps.push({ yaml: [...before.yaml, yaml], args: [...before.args, ...args] });
  }
  return steps.filter(({ args }) => !args.join().includes("HEADER"));
}

const fromFlags = (args: string[]) => specFromFlags(parseArguments(findCommand("fit"), ["t.csv", ...args]), "t.csv");

/** What the reader says, and what it read if it did. */
function attempt(content: Content, args: string[]): Promise<{ said: string; result?: string }> {
  return read(content, fromFlags(args).datasets[0]).then(
    ({ observations, reading }) => ({ said: reading.warnings.join("\n"), result: shown(observations) }),
    (error) => error instanceof InputError ? { said: error.message } : Promise.reject(error),
  );
}

/** The results that a user reaches, with no warning left, by following the messages for up to `depth` steps. */
async function reachable(content: Content, args: string[], depth: number): Promise<string[]> {
  const { said, result } = await attempt(content, args);
  if (!said) return [result!];
  const results: string[] = [];
  for (const step of depth > 0 ? adviceIn(said) : []) {
    const spec = checkSpec({ datasets: [{ id: "t", file: "t.csv", ...parse(step.yaml.join("\n")) }] });
    assert.ok(!Array.isArray(spec), `${step.yaml} is not valid in a spec`);
    const text = (value: unknown) => JSON.stringify({ ...value as object, use: undefined }).replaceAll('"', "");
    assert.equal(text(spec.datasets[0]), text(fromFlags(step.args).datasets[0]));
    const isSet = (arg: string) => args.includes(arg) && arg.startsWith("--") && !/columns|codes|rows|warn/.test(arg);
    if (!step.args.some(isSet)) results.push(...await reachable(content, [...args, ...step.args], depth - 1));
  }
  return results;
}

const sheet = (...times: number[]) => sheetXml([["Hours"], ...times.map((time) => [time])]);

/** A table that is refused or doubted, and what its author meant. */
const CASES: Record<string, [Content, string]> = {
  "0 and 1": ["time,status\n10,1\n20,0", "10 20+"],
  "1 and 2": ["time,status\n10,2\n20,1", "10 20+"],
  "an unknown flag": ["time,d\n10,1\n20,0", "10 20+"],
  "an empty status": ["time,status\n10,F\n20,", "10 20+"],
  "a status with a comma": ['time,status\n10,F\n20,"taken off, sound"', "10 20+"],
  "C beside S": ["time,status\n10,C\n20,S", "10 20+"],
  "a remark": ["time,notes\n10,\n20,still running", "10 20+"],
  "a status in another language": ["时间,状态\n10,失效\n15,失效\n20,删失", "10 15 20+"],
  "an empty mode": ["time,mode\n10,Leak\n20,", "10:Leak 20+"],
  "flags under suspensions": ["fail_times,suspensions\n10,0\n20,1", "10 20+"],
  "failures that may be flags": ["time,failures\n10,1\n20,0", "10 20+"],
  "R's codes for intervals": ["time,time2,event\n10,NA,1\n20,NA,0\n5,NA,2\n12,18,3", "10 20+ (0,5] (12,18]"],
  "return dates": ["Return date,Miles\n2024-01-05,10\n,20", "10 20+"],
  "a word for a time": ["Specimen,Cycles\nS1,10\nS2,runout", "10 5000+"],
  "a missing time": ["time,status\n10,F\n,S", "10 5000+"],
  "unmarked run-outs": ["Cycles\n130\n900\n900", "130 900+ 900+"],
  "a note that counts units": ["Units on test: 5\nHours\n10\n20", "10 20 5000+x3"],
  "a list of returns": ["Ship date,Failure date\n2024-01-01,2024-01-11", "10"],
  "a second sheet": [workbook({ Failures: sheet(10), Suspensions: sheet(20) }), "10 20+"],
  "a second sheet under an unknown header": [
    workbook({ Off: sheetXml([["TSN"], [10]]), "On wing": sheetXml([["TSN"], [20]]) }),
    "10 20+",
  ],
  "a second list under an unknown header": ["Kaputt (km),Heil (km)\n10,25\n20,", "10 25+ 20"],
  "blocks side by side": ["Failed,,Running,\nS/N,Hours,S/N,Hours\nA1,10,B1,25\nA2,20,,", "10 25+ 20"],
  "blocks with the survivors first": ["Running,,Failed,\nHours,S/N,Hours,S/N\n25,B1,10,A1\n,,20,A2", "10 25+ 20"],
  "two lists of one length": ["Hours at failure,Hours so far\n10,25\n20,31", "10 25+ 20 31+"],
  "survivors under unknown headers": ["Woche,Heil\n0,20\n2,19\n4,16", "(0,2] (2,4]x3 4+x16"],
  "failures among units that are seen once": [
    "Age,Poles tested,Rotten\n10,30,2\n20,42,4",
    "(0,10]x2 10+x28 (0,20]x4 20+x38",
  ],
  "failures beside a count": ["Age,Qty,Rotten\n10,30,2\n20,42,4", "(0,10]x2 10+x28 (0,20]x4 20+x38"],
  "counts beside a time that no header names": ["TC cycles,Opens,Started\n250,0,50\n500,2,50", "(250,500]x2 500+x48"],
  "an unknown count": ["time,status,Antal\n10,F,1\n20,S,9", "10 20+x9"],
  "a count or a serial number": ["N,time\n4,10\n2,20", "10x4 20x2"],
  "an unknown stress": ["Sa (MPa),Nf\n400,10\n300,20", "10@400 20@300"],
  "a group": ["time,status,Lot\n10,F,A\n20,F,B\n30,S,A", "10/A 20/B 30+/A"],
  "two measures of age": ["Hours,Cycles\n10,1\n20,7", "10 20"],
  "two columns with one header": ["Hours,Hours\n10,1\n20,7", "10 20"],
  "no header for the time": ["a,b\n1,10\n2,25", "10 25"],
  "ends with unknown headers": ["l,u\n0,30\n40,Inf", "(0,30] 40+"],
  "start and stop": ["start,stop,event\n0,10,1\n5,20,0", "10 20+from5"],
  "a failure at the age of entry": ["time,status,entry\n10,F,10\n20,S,5", "20+from5"],
  "an hour meter": ["Hours at install,Hours at failure\n100,110\n5,25", "10 20"],
  "a meter under unknown headers": ["SMU on,SMU off\n100,110\n5,25", "10 20"],
  "mixed units": ["Time,Unit\n10,hours\n1,days", "10 24"],
  "a comma": ['time\n"1,200"\n300', "1200 300"],
  "dates in no known order": ["Installed,Failed\n02/01/2024,03/01/2024\n02/12/2024,", "1 30+"],
  "a negative time": ["time\n10\n-3\n20", "10 20"],
  "a cell too many": ["time,count\n10,1\n1,200,5", "10"],
  "an interval that runs backwards": ["lower,upper\n10,5\n5,10", "(5,10]"],
  "a subtotal": ["unit,time\na1,10\nSubtotal,10\na2,20", "10 20"],
  "fitted values": ["Unit,Hours\n1,10\n2,20\n3,35\n\nBeta,2.6\nEta,25", "10 20 35"],
  "counts that fit both layouts": ["Hours,Qty,Failed\n168,77,0\n500,77,1", "168+x77 (0,500] 500+x76"],
  "a constant sample size": ["Hours,Fail/SS\n168,1/77\n500,3/77", "(0,168] (168,500]x2 500+x74"],
  "counts with no sample size": ["Hours,Cumulative failures\n168,1\n500,3", "(0,168] (168,500]x2 500+x87"],
  "survivors alone": ["Hours,Surviving\n0,50\n100,47", "(0,100]x3 100+x47"],
  "counts under unknown headers": ["Stunden,Menge,Ausfälle\n168,77,0\n500,77,1", "(168,500] 500+x76"],
  "a log of readouts": ["Serial,Hours,Result\nA,1,P\nB,1,P\nA,2,F\nB,2,P", "(1,2] 2+"],
  "readouts under bare times": ["Lot,SS,168,500\nA,77,2,1", "(0,168]x2 (168,500] 500+x74"],
  "a column for each group": ["Old,New\n10,30\n20,45", "10/Old 30/New 20/Old 45/New"],
};

for (const [name, [content, meant]] of Object.entries(CASES)) {
  Deno.test(`the advice on ${name} leads to what was meant`, async () => {
    assert.ok((await attempt(content, [])).said, "nothing was said");
    const results = await reachable(content, [], 3);
    // A treatment that bears on the numbers stays a warning until it is accepted.
    results.push(...await reachable(content, ["--accept-warnings", "dead-on-arrival"], 1));
    assert.ok(results.includes(meant), `it leads only to: ${[...new Set(results)].join(" | ")}`);
  });
}

Deno.test("every key for reading a file has its flag", () => {
  const flags = Object.keys(inputShape).map((key) => key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`));
  assert.deepEqual(flags.filter((flag) => !(flag in DATASET_FLAGS)), ["file", "data"]);
});

Deno.test("a caption under the header is no header", async () => {
  const { said } = await attempt("Unit,Cycles\nFailures,\nU1,120\nU2,185\nSurvivors,\nU3,400", []);
  assert.match(said, /"Survivors" in row 5 speaks of units that did not fail/);
});

Deno.test("counts of survivors are not offered as the time, nor taken for it in silence", async () => {
  const table = "Week,Alive\n0,20\n1,19\n2,17\n3,14";
  assert.match((await attempt(table, [])).said, /Name it, as in `columns: { time: Week }`/);
  assert.match((await attempt(table, ["--columns", "time=Alive"])).said, /"Week"/);
});

Deno.test("a time that was guessed may show that the table is not life data", async () => {
  const { said } = await attempt("Part,Qty,FIT\nMCU,1,12.5\nLDO,3,4.2", []);
  assert.match(said, /"FIT" was taken as the time.* not life data/);
});

Deno.test("blocks that each have their counts are to be stacked", async () => {
  assert.match((await attempt("Hours,Qty,Hours,Qty\n100,1,500,10\n200,2,,", [])).said, /one under the other/);
});
