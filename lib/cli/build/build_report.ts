import { cacheKeys, type Inputs } from "../../engine/inputs.ts";
import type { Limiter } from "../../engine/limiter.ts";
import { runEntries } from "../../engine/run_entries.ts";
import { assembleResults } from "../../kinds/entries.ts";
import { sha256 } from "../../text/sha256.ts";
import { decodeUtf8, encodeUtf8 } from "../bytes.ts";
import { PDF_FILE } from "../output/paths.ts";
import type { Scheduler } from "../pool/scheduler.ts";
import { refuseWarnings } from "../strict.ts";
import { type Baselines, parseResults } from "./baseline.ts";
import { type Bundle, packBundle, unpackBundle } from "./bundle.ts";
import type { Cache } from "./cache.ts";
import type { DrawJob } from "./draw_report.ts";
import type { LoadedSpec } from "./load_spec.ts";
import type { Printer } from "./pdf.ts";
import { dated } from "./spec_settings.ts";

/** What the reports of one build share. */
export interface Build extends Pick<DrawJob, "templates" | "paper"> {
  readonly scheduler: Scheduler;
  readonly cache?: Cache;
  readonly baselines: Baselines;
  readonly printer?: Printer;
  readonly date?: string;
  /** A warning about a data file is an error. What was built without this rule is cached apart. */
  readonly strict: boolean;
  /** Limits the entries whose rows are in memory at once. */
  readonly limit: Limiter;
}

const DRAW_MS_PER_ENTRY = 200;
const PRINT_MS = 2000;

async function resultsOfEntries(inputs: Inputs, keys: ReadonlyMap<string, string>, build: Build): Promise<unknown[]> {
  const { cache, scheduler, limit, strict } = build;
  let unanalysed = inputs.entries.length;
  try {
    return await runEntries(inputs, {
      limit,
      prepared: (_, { warnings }) => refuseWarnings(strict ? warnings : []),
      async cached({ id }): Promise<unknown> {
        const bytes = await cache?.get(await cache.key("entry", keys.get(id), strict));
        return bytes && JSON.parse(decodeUtf8(bytes));
      },
      async analyse({ id, kind }, analyse): Promise<unknown> {
        unanalysed--;
        const text = JSON.stringify(await scheduler.withRunner(kind.name, id, analyse));
        await cache?.put(await cache.key("entry", keys.get(id), strict), encodeUtf8(text));
        // Fresh results also go through JSON, so that they cannot differ from cached ones.
        return JSON.parse(text);
      },
    });
  } finally {
    scheduler.progress.tally.expect(-unanalysed);
  }
}

async function draw(job: DrawJob, cost: number, { scheduler, printer }: Build): Promise<Bundle> {
  scheduler.progress.update(`${job.name}: drawing`);
  const bundle = await scheduler.pool.run({ cost, draw: job }) as Bundle;
  if (!printer) return bundle;
  scheduler.progress.update(`${job.name}: printing`);
  const pdf = await printer.print(bundle.files.get("index.html")!);
  return { ...bundle, files: new Map([...bundle.files, [PDF_FILE, pdf]]) };
}

/** A report's files. If the cache has them, neither the fitters nor the drawing libraries are loaded. */
export async function buildReport(
  name: string,
  { spec: undated, inputs }: LoadedSpec,
  build: Build,
): Promise<Bundle & { cached: boolean }> {
  const { cache, printer, templates, paper } = build;
  const { tally } = build.scheduler.progress;
  const spec = dated(undated, build.date);
  const earlier = build.baselines(name);
  const keys = cache ? await cacheKeys(inputs) : new Map<string, string>();
  const look = { name, templates, paper, pdf: printer !== undefined };
  const baselineHash = cache && earlier && await sha256(earlier.bytes);
  const key = await cache?.key("report", spec, [...keys], look, build.strict, printer?.version, baselineHash);
  const known = key && await cache?.get(key);
  // The display has expected one entry of each spec so far.
  tally.expect(known ? -1 : inputs.entries.length - 1);
  if (known) return { ...unpackBundle(known), cached: true };
  const cost = DRAW_MS_PER_ENTRY * inputs.entries.length;
  const drawn = tally.reserve(cost + (printer ? PRINT_MS : 0));
  const baseline = earlier && parseResults(earlier, "baseline");
  const results = assembleResults(spec, await resultsOfEntries(inputs, keys, build));
  const packed = packBundle(await draw({ ...look, baseline, results }, cost, build));
  drawn();
  if (key) await cache?.put(key, packed);
  return { ...unpackBundle(packed), cached: false };
}
