import * as z from "zod";

/** How a file became observations. */
export const readingSchema = z.object({
  file: z.string().nullable().describe("As the spec names it; null for data written in the spec."),
  sha256: z.string(),
  format: z.string().describe('Such as "CSV, UTF-8, separated by semicolons, decimal comma".'),
  columns: z.array(z.object({ role: z.string(), header: z.string() })),
  unusedColumns: z.array(z.object({
    header: z.string(),
    reason: z.string().describe(
      "Why it cannot change the result: ignored, empty, constant, names, lots, dates, remarks or derived. Or doubtful, with a warning.",
    ),
  })).optional(),
  codes: z.array(z.object({ code: z.string(), meaning: z.string(), rows: z.number() })),
  rowsUsed: z.number(),
  skipped: z.array(z.object({ reason: z.string(), rows: z.number(), examples: z.array(z.number()) })),
  notes: z.array(z.string()),
  warnings: z.array(z.string()).describe("Treatments that bear on the numbers; the summary repeats them."),
  /**
   * The same warnings as data, in the same order, so that code can choose among them without reading their words. Each
   * is a reservation on every result of the dataset. Results written by the first release have only `warnings`.
   */
  doubts: z.array(z.object({
    code: z.string().describe('Stable, such as "unused-column". The manual\'s page on input lists the codes.'),
    message: z.string().describe("Whole sentences: what was found, and the key and flag that settle it."),
    column: z.string().optional().describe("The header of the column that it is about."),
  })).optional().describe("Each of the warnings, with its code."),
});

export type Reading = z.infer<typeof readingSchema>;
