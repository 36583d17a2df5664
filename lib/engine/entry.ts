import type { Model } from "../distributions/model.ts";
import type { KeyPath } from "../input_error.ts";
import type { Settings } from "../spec/envelope.ts";
import type { Source } from "../table/options.ts";
import type { Warning } from "../table/table.ts";
import type { Runner, Task } from "./task.ts";

/** Another entry of the spec, named at `key`. */
export interface Dependency {
  readonly key: KeyPath;
  readonly id: string;
  /** The kinds of entry that will do. */
  readonly kinds: readonly string[];
}

/** A needed entry, as a copy in plain JSON. */
export interface Needed {
  readonly kind: string;
  readonly spec: unknown;
  readonly results: unknown;
}

export interface EntryContext {
  readonly settings: Settings;
  /** The content of each file, by the name that the spec gives it. */
  readonly sources: ReadonlyMap<string, Source>;
  /** The user's own models. */
  readonly models: readonly Model[];
}

/** An entry whose files are read and whose names are resolved. */
export interface PreparedEntry<Results = unknown> {
  /** For `check`: what was read, in one line from which a misreading shows. */
  describe(): string;
  /** About its files. */
  readonly warnings: readonly Warning[];
  /** `needed` is by id. Whatever takes long is given to `run` as tasks. */
  analyse(needed: ReadonlyMap<string, Needed>, run: Runner): Results | Promise<Results>;
}

/** How the entries of a kind are computed. Keys, those of its `InputError`s too, start from the entry. */
export interface Computation<Spec = unknown, Results = unknown> {
  readonly name: string;
  files?(spec: Spec): readonly (readonly [key: KeyPath, file: string])[];
  needs?(spec: Spec): readonly Dependency[];
  /** `prepare` throws for whatever can be found wrong without fitting. */
  loadAnalysis(): Promise<
    { prepare(spec: Spec, context: EntryContext): PreparedEntry<Results> | Promise<PreparedEntry<Results>> }
  >;
  /** All that a Worker loads. */
  loadTasks?(): Promise<{ runTask(task: Task, models?: readonly Model[]): unknown }>;
}

/** One item of a spec's `datasets` or `analyses`. */
export interface SpecEntry {
  readonly id: string;
  readonly kind: Computation;
  readonly spec: unknown;
  /** A key that starts from the entry, as one that starts from the spec. */
  keyInSpec(key?: KeyPath): KeyPath;
}

export function needsOf({ kind, spec }: SpecEntry): readonly Dependency[] {
  return kind.needs?.(spec) ?? [];
}

export function filesOf({ kind, spec }: SpecEntry): readonly (readonly [key: KeyPath, file: string])[] {
  return kind.files?.(spec) ?? [];
}

/** A runner that does a kind's tasks on this thread. */
export async function localRunner(kind: Computation, models?: readonly Model[]): Promise<Runner> {
  const tasks = await kind.loadTasks?.();
  return (task) => Promise.try(() => tasks!.runTask(task, models));
}
