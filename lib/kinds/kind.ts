import type * as z from "zod";
import type { Computation } from "../engine/entry.ts";
import type { KeyPath } from "../input_error.ts";
import type { Problem } from "../spec/problem.ts";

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
}
