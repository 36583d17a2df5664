import assert from "node:assert/strict";
import { parseArguments } from "../../lib/cli/arguments.ts";
import { jsonText } from "../../lib/cli/bytes.ts";
import { findCommand } from "../../lib/cli/command_table.ts";
import { DATASET_FLAGS } from "../../lib/cli/flags.ts";
import { specFromFlags } from "../../lib/cli/spec_from_flags.ts";
import { printable } from "../../lib/cli/terminal.ts";
import { inputShape } from "../../lib/life/spec/input.ts";

const fit = (...args: string[]) => specFromFlags(parseArguments(findCommand("fit"), args), "in/pumps.csv");

Deno.test("every key that says how to read a file is a flag", () => {
  const { file: _file, data: _data, ...keys } = inputShape;
  for (const key of Object.keys(keys)) {
    assert.ok(key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`) in DATASET_FLAGS, key);
  }
});

Deno.test("flags become the keys of a spec", () => {
  const line =
    "f --models weibull --fixed shape=3 --seed -4 --header-row=3 --sheet 2 --failure-codes 1,x --failure-codes y";
  const more = ["--columns", "time=Age, in hours,status=Result", "--stress", "t=arrhenius:C", "--use", "t=-40"];
  assert.deepEqual(JSON.parse(JSON.stringify(fit(...line.split(" "), ...more))), {
    models: [{ model: "weibull", fixed: { shape: 3 } }],
    confidence: 0.95,
    intervals: "corrected-profile",
    resamples: 200,
    seed: -4,
    datasets: [{
      id: "pumps",
      file: "in/pumps.csv",
      sheet: 2,
      headerRow: 3,
      failureCodes: ["1", "x", "y"],
      columns: { time: "Age, in hours", status: "Result" },
      stresses: { t: { relation: "arrhenius", unit: "C" } },
      use: [{ name: "use", levels: { t: -40 } }],
    }],
  });
});

Deno.test("a slip in the arguments is named, with its remedy", () => {
  const slips: [string, RegExp][] = [
    ["f --modles w", /no option --modles\. Did you mean --models\?/],
    ["f --constructor", /no option --constructor/],
    ["f --models", /--models needs a value/],
    ["f --seed --json", /--seed needs a value/],
    ["f --json=no", /--json takes no value/],
    ["f --seed 1 --seed 2", /given twice/],
    ["f g", /"g" is extra/],
    ["--json", /an argument is missing/],
    ["f --confidence 95", /--confidence: .*Did you mean 0\.95\?/],
    ["f --columns Age", /takes NAME=VALUE/],
    ["f --columns tmie=Age", /--columns: .*Did you mean "time"\?/],
    ["f --fixed shape=3", /--fixed needs --models/],
  ];
  for (const [line, message] of slips) {
    assert.throws(() => fit(...line.split(" ")), { name: "InputError", message }, line);
  }
  assert.throws(() => findCommand("reprot"), /Did you mean "report"\?/);
});

Deno.test("control characters in users' text do not reach the terminal", () => {
  assert.equal(printable("a\x1b[2Jb\r\nc"), "a\\x1b[2Jb\\x0d\nc");
});

Deno.test("compact lists leave JSON's meaning alone", () => {
  const value = { curve: [1e-9, null, -2.5], text: "[\n 1, 2\n]", nested: [[1, 2], []] };
  assert.deepEqual(JSON.parse(jsonText(value)), value);
  assert.match(jsonText(value), /"curve": \[1e-9,null,-2\.5\]/);
});
