import { limiter } from "../../engine/limiter.ts";
import { InputError } from "../../input_error.ts";
import type { Arguments } from "../arguments.ts";
import { EXIT } from "../exit_status.ts";
import { Scheduler } from "../pool/scheduler.ts";
import type { BuildOutcome } from "../output/outcome.ts";
import { messageOf, printError, printFault, warn } from "../terminal.ts";
import { baselinesAt } from "./baseline.ts";
import { type Build, buildReport } from "./build_report.ts";
import { Cache } from "./cache.ts";
import { codeVersion } from "./code_version.ts";
import type { SpecFile } from "./find_specs.ts";
import { loadSpec } from "./load_spec.ts";
import type { TemplateFiles } from "./read_templates.ts";
import { sourceDate } from "./spec_settings.ts";

export interface BuildRequest {
  readonly given: Arguments;
  /** All the site's specs, and those of them to build here. */
  readonly specs: readonly SpecFile[];
  readonly share: readonly SpecFile[];
  readonly templates: TemplateFiles;
  readonly onRead?: (path: string) => void;
}

function paperOf(given: Arguments): Build["paper"] {
  const paper = given.text("paper")?.toLowerCase() ?? "a4";
  if (paper === "a4" || paper === "letter") return paper;
  throw new InputError(`--paper must be a4 or letter, but is ${JSON.stringify(given.text("paper"))}.`);
}

/** Builds each spec on its own, so that a broken one does not stop the others. Nothing is written but the cache. */
export async function buildReports({ given, specs, share, templates, onRead }: BuildRequest): Promise<BuildOutcome[]> {
  using scheduler = new Scheduler(given);
  const { progress, pool } = scheduler;
  // Enough are in flight to keep the pool busy while one waits for its slowest task.
  const limitSpecs = limiter(2 * pool.size);
  const build: Build = {
    scheduler,
    templates,
    paper: paperOf(given),
    strict: given.has("strict"),
    date: sourceDate(),
    baselines: baselinesAt(given.text("baseline"), specs),
    printer: given.has("pdf") ? await (await import("./pdf.ts")).findPrinter(pool.size) : undefined,
    cache: given.has("no-cache") ? undefined : new Cache(given.text("cache") ?? ".bathtub-cache", await codeVersion()),
    limit: limiter(2 * pool.size),
  };
  progress.tally.expect(share.length);
  let finished = 0;
  const one = async ({ name, path }: SpecFile): Promise<BuildOutcome> => {
    try {
      const { digest, files, cached } = await buildReport(name, loadSpec(path, onRead), build);
      progress.say(`[${++finished}/${share.length}] ${name}${cached ? " (unchanged)" : ""}`);
      for (const { id, warnings } of digest.entries) for (const { text } of warnings) warn(`${path}: ${id}: ${text}`);
      return { name, digest, files };
    } catch (error) {
      finished++;
      if (error instanceof InputError) printError(error.message);
      else printFault(error, path);
      return { name, message: messageOf(error), status: error instanceof InputError ? EXIT.badInput : EXIT.fault };
    }
  };
  const outcomes = await Promise.all(share.map((file) => limitSpecs(() => one(file))));
  build.cache?.prune();
  return outcomes;
}
