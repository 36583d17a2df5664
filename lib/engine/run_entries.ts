import { localRunner, type Needed, needsOf, type PreparedEntry, type SpecEntry } from "./entry.ts";
import { type Inputs, throwErrors } from "./inputs.ts";
import { type Limiter, limiter } from "./limiter.ts";
import type { Runner } from "./task.ts";

/** What the caller of the engine can add. With none of it, entries are analysed one at a time, on this thread. */
export interface Host {
  /** Limits the entries whose rows are in memory at once. */
  readonly limit?: Limiter;
  /** An entry's results from an earlier run, if they still hold. */
  cached?(entry: SpecEntry): Promise<unknown>;
  /** Calls `analyse` with a runner for its tasks, and returns its results. */
  analyse?(entry: SpecEntry, analyse: (run: Runner) => unknown): Promise<unknown>;
  /** Hears of each entry that is prepared. */
  prepared?(entry: SpecEntry, prepared: PreparedEntry): void;
  /** Leaves out the analyses, so that the entries are only checked. */
  readonly checkOnly?: boolean;
}

function plainCopy({ kind, spec }: SpecEntry, results: unknown): Needed {
  return JSON.parse(JSON.stringify({ kind: kind.name, spec, results }));
}

/** The results of every entry, in the spec's order. An `InputError` lists what is wrong with any of them. */
export async function runEntries(inputs: Inputs, host: Host = {}): Promise<unknown[]> {
  const { entries, ordered, models } = inputs;
  const limit = host.limit ?? limiter(1);
  const started = new Map<string, { entry: SpecEntry; results: Promise<unknown> }>();
  const errors = new Map<SpecEntry, unknown>();

  async function resultsOf(entry: SpecEntry, needed: ReadonlyMap<string, Needed>): Promise<unknown> {
    const cached = await host.cached?.(entry);
    if (cached !== undefined) return cached;
    const prepared = await (await entry.kind.loadAnalysis()).prepare(entry.spec, inputs);
    host.prepared?.(entry, prepared);
    // After one error there will be no report, so the other entries are only checked.
    if (host.checkOnly || errors.size > 0) return undefined;
    const analyse = (run: Runner): unknown => prepared.analyse(needed, run);
    return host.analyse ? host.analyse(entry, analyse) : analyse(await localRunner(entry.kind, models));
  }

  async function run(entry: SpecEntry): Promise<unknown> {
    const needed = new Map<string, Needed>();
    // An entry waits for its dependencies outside the limit, or it could take the place that they need.
    for (const { id } of needsOf(entry)) {
      const other = started.get(id)!;
      needed.set(id, plainCopy(other.entry, await other.results));
    }
    return limit(() => resultsOf(entry, needed).catch((error) => void errors.set(entry, error)));
  }

  for (const entry of ordered) started.set(entry.id, { entry, results: run(entry) });
  const results = await Promise.all(entries.map(({ id }) => started.get(id)!.results));
  throwErrors(entries.filter((entry) => errors.has(entry)).map((entry) => [entry, errors.get(entry)]), inputs.placeOf);
  return results;
}
