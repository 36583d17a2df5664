import assert from "node:assert/strict";
import { type ProfileOptions, readProfileTable } from "../../../lib/life/read/profile_table.ts";

const profile = (text: string, options?: ProfileOptions) =>
  readProfileTable({ name: "p.csv", bytes: new TextEncoder().encode(text) }, options);

Deno.test("every form of a profile gives the same steps", () => {
  const forms = [
    "time,level\n0,2\n250,-3.5\n350,4",
    "\ufeffTest plan\r\nVoltage (V);Time (h)\r\n2;0\r\n-3,5;250\r\n4;350\r\n",
    "start,end,voltage_v\n0,250,2\n250,350,-3.5\n350,,4",
    "Step,Duration (h),Voltage\n1,250,2\n2,100,-3.5\n3,20,4",
    "0,2\n250,-3.5\n350,4",
    "0\t250\t2\n250\t350\t-3.5\n350\t370\t4",
    '[{"time":0,"level":2},{"time":250,"level":-3.5},{"time":350,"level":4}]',
  ];
  for (const text of forms) {
    assert.deepEqual(profile(text), [{ time: 0, level: 2 }, { time: 250, level: -3.5 }, { time: 350, level: 4 }], text);
  }
});

Deno.test("a profile of whole numbers needs no header", () => {
  assert.deepEqual(profile("0,2\n250,3"), [{ time: 0, level: 2 }, { time: 250, level: 3 }]);
});

Deno.test("a faulty profile is refused, with its row", () => {
  assert.throws(() => profile("start,end,level\n0,250,2\n260,350,3"), /row 3, .*ends at 250/);
  assert.throws(() => profile("time,level\n10,2\n5,3"), /row 3, .*follows 10/);
  assert.throws(() => profile("time,level\n0,2\n5,"), /row 3, .*level is missing/);
  assert.throws(() => profile("time,volts,temp\n0,2,80"), /needs the columns time and level/);
  assert.throws(
    () => profile("Time (min),level\n0,2", { unit: "hours" }),
    /is in minutes, but the spec's unit is hours/,
  );
  assert.throws(() => profile("time,Temp (K)\n0,300", { levelUnit: "C" }), /is in K/);
});
