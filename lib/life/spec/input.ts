import * as z from "zod";

const column = z.string().min(1);
const cell = z.union([z.number(), z.string(), z.boolean(), z.null()]);
const sheet = z.union([z.string().min(1), z.int().min(1)]);
const codes = z.array(z.union([z.string(), z.number(), z.boolean()])).min(1);

/** The keys of a dataset that say where its rows are and how to read them. */
export const inputShape = {
  file: z.string().min(1).optional().describe("The data file, relative to the spec or absolute."),
  data: z.union([
    z.string(),
    z.array(z.union([cell, z.array(cell), z.record(z.string(), cell)])),
    z.record(z.string(), z.array(cell)),
  ]).optional().describe("The data themselves, in place of a file: a list of times or rows, named lists, or CSV text."),
  sheet: sheet.optional().describe("The sheet of a workbook, by name or by position from 1."),
  suspensionSheet: sheet.optional().describe("A second sheet, whose times are all suspensions."),
  encoding: z.string().min(1).optional().describe("The encoding of a text file, such as windows-1250 or shift_jis."),
  delimiter: z.enum(["comma", "semicolon", "tab", "pipe", "space"]).optional()
    .describe("What separates the columns of a text file."),
  decimal: z.enum(["point", "comma"]).optional().describe("The decimal mark, where 1,234 could be read both ways."),
  headerRow: z.int().min(1).optional().describe("The row that holds the headers. Rows above it are skipped."),
  columns: z.strictObject({
    time: column.describe("Each unit's age at failure or suspension."),
    status: column.describe("Whether the unit failed or was suspended."),
    count: column.describe("How many units the row stands for or, at a readout, were on test."),
    mode: column.describe("The failure mode."),
    entry: column.describe("The age at which watching began."),
    lower: column.describe("The last age at which the unit was seen working."),
    upper: column.describe("The first age at which the unit was seen failed."),
    failures: column.describe("Failure times or, beside a time column, the number that failed."),
    suspensions: column.describe("Suspension times or, beside a time column, the number suspended."),
    inService: column.describe("The date on which the unit entered service."),
    failedOn: column.describe("The date of failure; empty if the unit has not failed."),
    removedOn: column.describe("The date on which the unit left service or was last seen."),
    survivors: column.describe("The number of units still working after a readout."),
    id: column.describe("The unit or lot that each row of readouts belongs to."),
    timeUnit: column.describe("The unit of each row's time."),
    meterAtStart: column.describe("The meter's reading when the unit was fitted, which is taken off its time."),
  }).partial().optional().describe("The header of each column that is not found by its name."),
  ignoreColumns: z.array(column).optional().describe("Columns to leave out, whatever their headers suggest."),
  ignoreRows: z.array(
    z.union([z.int().min(1), z.string().regex(/^\d+(-\d+)?$/, "give a row's number, or a range such as 9-12")]),
  ).optional().describe("Rows to leave out, by number or as a range such as 9-12."),
  failureCodes: codes.optional().describe("The values of the status column that mean a failure, such as 1."),
  suspensionCodes: codes.optional().describe("The values of the status column that mean a suspension, such as 0."),
  leftCensoredCodes: codes.optional().describe("The values of the status column that mean a failure before the time."),
  intervalCodes: codes.optional().describe("The values of the status column that mean a failure within an interval."),
  layout: z.enum(["column-per-level", "column-per-group", "readouts", "inspected-once"]).optional()
    .describe(
      "Every column holds the times of one level or group; or the same units were checked at each time; or each row is other units, seen once.",
    ),
  failureCounts: z.enum(["new", "cumulative"]).optional().describe(
    "Whether each readout counts the failures since the one before, or all so far.",
  ),
  sampleSize: z.int().min(1).optional().describe(
    "How many units were on test. Those that no row accounts for are suspended at its end.",
  ),
  endOfTest: z.number().positive().optional().describe(
    "The age at which the test was stopped. A unit that reached it, or has no time, is suspended there.",
  ),
  dateOrder: z.enum(["day-first", "month-first"]).optional().describe("How to read a date such as 01/02/2024."),
  asOf: z.string().min(1).optional()
    .describe("The date, as YYYY-MM-DD, up to which units with no failure date are known to have worked."),
  deadOnArrival: z.enum(["left-censor", "exclude"]).optional()
    .describe("Failures at time zero: left-censor them at the smallest positive time (the default), or exclude them."),
  groupBy: column.optional().describe("A column that splits the units into groups to compare."),
  acceptWarnings: z.array(z.string().min(1)).optional().describe(
    "The codes of warnings about the file that have been checked. They become notes.",
  ),
};

export type InputOptions = z.infer<z.ZodObject<typeof inputShape>>;
