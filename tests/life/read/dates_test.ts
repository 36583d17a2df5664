import assert from "node:assert/strict";
import { read, reads, refuses } from "../../table/support.ts";

const asOf = "2024-03-01";
const fleet = (a: string, b: string, c: string) => `In service;Failure date\n${a};${b}\n${c};`;
const iso = fleet("2023-01-02", "2023-03-04", "2023-06-01");

// 2 January to 4 March 2023 is 61 days, and 1 June 2023 to 1 March 2024, a leap year, is 274.
reads("61 274+", {
  "ISO dates": [iso, { asOf }],
  "dates stated to be day-first": [fleet("02/01/2023", "04/03/2023", "1/6/2023"), { asOf, dateOrder: "day-first" }],
  "dates stated to be month-first": [fleet("1/2/23", "3/4/23", "6/1/23"), { asOf, dateOrder: "month-first" }],
  "dates of which one shows day-first": [fleet("01.12.2022", "31.01.2023", "01.06.2023"), { asOf }],
  "dates of which one shows month-first": [fleet("12/01/2022", "01/31/2023", "06/01/2023"), { asOf }],
  "names of months": [fleet("2-Jan-23", "Sat, March 4th, 2023", "01JUN2023"), { asOf }],
  "dates with no separators": [fleet("20230102", "20230304", "2023/6/1"), { asOf }],
  "times of day and zones": [fleet("2023-01-02T23:00:00-02:00", "2023-03-05 1:00 AM UTC", "2023-06-01T00:00Z"), {
    asOf,
  }],
  "dates of removal": "Installed,Failed,Removed\n2023-01-02,2023-03-04,\n2023-06-01,,2024-03-01",
  "an end date and a status": "Start,End,Status\n2023-01-02,2023-03-04,F\n2023-06-01,2024-03-01,S",
  "named date columns": ["a,b\n2023-01-02,2023-03-04\n2023-06-01,", {
    asOf,
    columns: { inService: "a", failedOn: "b" },
  }],
});
reads("1464 6576+", { "dates in hours": [iso, { asOf, unit: "h" }] });
reads("100 250+", {
  "ages before dates": "Start date,End date,Hours,Status\n2023-01-02,2023-03-04,100,F\n2023-01-02,,250,S",
});

refuses({
  "dates in no known order": [
    fleet("02/01/2023", "04/03/2023", "01/06/2023"),
    /row 2, .*`dateOrder: day-first` \(--date-order day-first\)/,
    { asOf },
  ],
  "dates in both orders": [fleet("13/01/2023", "03/14/2023", "01/06/2023"), /"03\/14\/2023" is not day-first/, {
    asOf,
  }],
  "survivors with no as-of date": [iso, /row 3, .*`asOf: YYYY-MM-DD` \(--as-of YYYY-MM-DD\)/],
  "an as-of date in another form": [iso, /YYYY-MM-DD/, { asOf: "01/03/2024" }],
  "a failure after the as-of date": [iso, /"2023-03-04" is after the as-of date/, { asOf: "2023-03-03" }],
  "a failure before service": [fleet("2023-03-04", "2023-01-02", "2023-06-01"), /before the unit entered/, { asOf }],
  "a day that does not exist": [fleet("2023-01-02", "2023-02-29", "2023-06-01"), /is not a date/, { asOf }],
  "a date that stands for none": [fleet("2023-01-02", "9999-12-31", "2023-06-01"), /leave the cell empty/, { asOf }],
  "serial numbers for dates": [fleet("44928", "44989", "45078"), /Format the column as dates/, { asOf }],
  "an end date that may be a failure or not": ["Start,End\n2023-01-02,2023-03-04", /--columns failedOn=End/],
  "dates in cycles": [iso, /calendar time/, { asOf, unit: "cycles" }],
});

Deno.test("ages from dates are in days, and the reading says how they were worked out", async () => {
  const { unit, reading } = await read(fleet("01.12.2022", "31.01.2023", "01.06.2023"), { asOf });
  assert.equal(unit, "days");
  assert.match(reading.notes.join(" "), /suspended on 2024-03-01.*day-first, as "31.01.2023" in row 2 is/);
});
