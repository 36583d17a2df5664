import type * as z from "zod";
import type { Computation } from "../engine/entry.ts";
import type { KeyPath } from "../input_error.ts";
import type { Content } from "../render/markup.ts";
import type { Section } from "../render/page.ts";
import type { Digest, KindWords } from "../results/digest.ts";
import type { ResultsEnvelope } from "../results/envelope.ts";
import type { Problem } from "../spec/problem.ts";

/** How a kind's results are shown. Its functions get all of a report's entries of the kind at once. */
export interface Presentation<Results, View = Results> {
  /** What the sections are written from, for each entry: its results, and whatever they should agree on. */
  views(entries: readonly Results[], settings: ResultsEnvelope["settings"]): View[];
  /** The first is the summary, which answers the entry's question. */
  readonly sections: readonly Section<View>[];
  /** For "Method and terms". */
  method(entries: readonly Results[], settings: ResultsEnvelope["settings"]): Content;
}

/**
 * A kind of analysis. Every command loads this much of it, so it imports no fitter and no drawing: those come through
 * the functions named `load`.
 */
export interface Kind<Spec extends z.ZodObject = z.ZodObject, Results extends z.ZodObject = z.ZodObject>
  extends Computation<z.output<Spec>, z.output<Results>> {
  /** Of one entry. It extends `entrySpec` and, but for life data, has the kind's name as its `kind`. */
  readonly specSchema: Spec;
  /** It extends `entryResults` in the same way. */
  readonly resultsSchema: Results;
  /** What the schema cannot say: the rules that tie one key of the entry at `key` to another. */
  rules?(spec: z.output<Spec>, key: KeyPath): Iterable<Problem>;
  readonly words: KindWords;
  /** It also gets stored results, as a baseline, in which a field that was added later is absent. */
  digest(results: z.output<Results>): Digest;
  // deno-lint-ignore no-explicit-any -- each kind has its own type of view, which only its sections see
  loadPresentation(): Promise<{ presentation: Presentation<z.output<Results>, any> }>;
}
