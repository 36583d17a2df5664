import { join } from "node:path";
import * as z from "zod";
import { InputError } from "../../input_error.ts";
import { decodeUtf8 } from "../bytes.ts";
import { readInput, statOf } from "../files.ts";
import { isInside, MANIFEST, reportNameFault } from "./paths.ts";

const MAX_MANIFEST_BYTES = 500_000_000;

const name = z.string().refine((name) => !reportNameFault(name));
const text = z.string();
const change = z.object({ dataset: text.nullable(), what: text, before: text, after: text, relative: text.nullable() });

/** `merge` reads all else about a report from its results. */
const report = z.object({ name, changes: z.array(change).readonly().nullable() });

/** The first release kept the changes deeper. */
const firstReport = z.object({ name, summary: z.object({ entry: report.pick({ changes: true }) }) })
  .transform(({ name, summary }) => ({ name, changes: summary.entry.changes }));

const manifestSchema = z.object({
  format: z.literal(1),
  version: z.string(),
  shard: z.object({ index: z.int(), count: z.int(), specs: z.string().describe("A hash of all their names.") })
    .optional(),
  reports: z.array(z.union([report, firstReport])),
  broken: z.array(z.object({ name, message: z.string(), status: z.literal([2, 3]) as z.ZodType<number> })),
  files: z.array(z.object({ path: z.string().refine(isInside), sha256: z.string() })),
});

/** The list of what Bathtub wrote in a folder, which alone it may replace or remove, and what `merge` needs. */
export type Manifest = z.infer<typeof manifestSchema>;

export function readManifest(folder: string): Manifest | undefined {
  const path = join(folder, MANIFEST);
  if (!statOf(path)) return undefined;
  const json = decodeUtf8(readInput(path, MAX_MANIFEST_BYTES));
  try {
    return manifestSchema.parse(JSON.parse(json));
  } catch {
    throw new InputError(
      `${path} is damaged, so Bathtub cannot tell which files are its own. Build in an empty folder.`,
    );
  }
}
