export interface Flag {
  readonly help: string;
  /** What to call its value. Without one, the flag is a switch. */
  readonly value?: string;
  readonly short?: string;
  readonly repeats?: boolean;
  /** Its value, or an item of its list, may be empty: "" is the code of an empty cell. */
  readonly takesEmpty?: boolean;
}

export type Flags = Readonly<Record<string, Flag>>;

export const COMMON_FLAGS = {
  "help": { short: "h", help: "Show this help." },
  "version": { short: "V", help: "Show the version." },
} satisfies Flags;

export const WORK_FLAGS = {
  "jobs": { value: "N", short: "j", help: "Work on N cores. Default: all of them." },
  "quiet": { short: "q", help: "Show no progress." },
} satisfies Flags;

export const STRICT_FLAG = {
  "strict": { help: "Treat a warning about a data file as an error." },
} satisfies Flags;

export const SITE_FLAGS = {
  "out": { value: "DIR", short: "o", help: "Write the site here. Default: site." },
  "templates": { value: "DIR", help: "Use the templates and style sheet in DIR in place of the built-in ones." },
} satisfies Flags;

export const BUILD_FLAGS = {
  "templates": SITE_FLAGS.templates,
  "baseline": { value: "PATH", help: "Show what changed since an earlier site, or one report's results.json." },
  "paper": { value: "SIZE", help: "Print on a4 (the default) or letter." },
  "cache": { value: "DIR", help: "Keep the cache here. Default: .bathtub-cache." },
  "no-cache": { help: "Neither read nor write the cache." },
  ...STRICT_FLAG,
  ...WORK_FLAGS,
} satisfies Flags;

/** A dataset's keys, in kebab case. They are listed here so that `--help` need not load the schemas. */
export const DATASET_FLAGS = {
  "unit": { value: "UNIT", help: "The unit of the times, such as hours." },
  "sheet": { value: "SHEET", help: "The sheet of a workbook, by name or by position from 1." },
  "suspension-sheet": { value: "SHEET", help: "A second sheet, whose times are all suspensions." },
  "encoding": { value: "NAME", help: "The encoding of a text file, such as windows-1250." },
  "delimiter": { value: "NAME", help: "comma, semicolon, tab, pipe or space." },
  "decimal": { value: "MARK", help: "point or comma." },
  "header-row": { value: "N", help: "The row that holds the headers." },
  "columns": { value: "ROLE=HEADER,...", repeats: true, help: "Name columns, as in time=Age,status=Result." },
  "ignore-columns": { value: "HEADER,...", repeats: true, help: "Columns to leave out." },
  "ignore-rows": { value: "ROW,...", repeats: true, help: "Rows to leave out, as in 7,9-12." },
  "failure-codes": { value: "CODE,...", repeats: true, takesEmpty: true, help: "The statuses that mean a failure." },
  "suspension-codes": {
    value: "CODE,...",
    repeats: true,
    takesEmpty: true,
    help: "The statuses that mean a suspension.",
  },
  "left-censored-codes": {
    value: "CODE,...",
    repeats: true,
    takesEmpty: true,
    help: "The statuses that mean a failure before the time.",
  },
  "interval-codes": {
    value: "CODE,...",
    repeats: true,
    takesEmpty: true,
    help: "The statuses that mean a failure within an interval.",
  },
  "layout": { value: "LAYOUT", help: "readouts, inspected-once, column-per-level or column-per-group." },
  "failure-counts": { value: "KIND", help: "What each readout counts: new or cumulative failures." },
  "sample-size": { value: "N", help: "The units on test. Those with no row are suspended at its end." },
  "end-of-test": { value: "AGE", help: "A unit that reached this age, or has no time, is suspended there." },
  "date-order": { value: "ORDER", help: "day-first or month-first." },
  "as-of": { value: "YYYY-MM-DD", help: "The date up to which units with no failure date have worked." },
  "dead-on-arrival": { value: "RULE", help: "Failures at time zero: left-censor (the default) or exclude." },
  "group-by": { value: "HEADER", help: "A column that splits the units into groups to compare." },
  "accept-warnings": { value: "CODE,...", repeats: true, help: "Warnings about the file that you have checked." },
  "stress": {
    value: "COLUMN=RELATION[:UNIT]",
    repeats: true,
    help: "A stress, as in voltage=inverse-power or temp=arrhenius:C.",
  },
  "use": { value: "COLUMN=LEVEL,...", repeats: true, help: "The level of each stress in use." },
} satisfies Flags;

export const FIT_FLAGS = {
  "models": { value: "ID,...", repeats: true, short: "m", help: "Models or groups. `bathtub models` lists them." },
  "fixed": { value: "NAME=VALUE,...", repeats: true, help: "Hold parameters of the listed models, as in shape=3." },
  "json": { help: "Print the full results, as in results.json, in place of the table." },
  "confidence": { value: "LEVEL", help: "The two-sided level of the intervals. Default: 0.95." },
  "intervals": { value: "METHOD", help: "corrected-profile (the default), profile, wald, bootstrap or bayes." },
  "resamples": { value: "N", help: "For every bootstrap. Default: 200, but none for a table that needs none." },
  "seed": { value: "N", help: "The seed of the random numbers. Default: 1." },
  ...DATASET_FLAGS,
  ...STRICT_FLAG,
  "no-cache": { help: "Accepted as for report; fit never uses the cache." },
  ...WORK_FLAGS,
} satisfies Flags;
