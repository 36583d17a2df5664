import type { Derived } from "../../results/derived.ts";
import { lifeUnder } from "../fit/stressed_kernel.ts";
import { candidateFor, type Models, type SearchInput } from "../fit/tasks.ts";
import type { Condition } from "../requested_outputs.ts";
import { derive } from "./derive.ts";
import type { PropertyRequest } from "./request.ts";

interface DeriveInput extends SearchInput {
  readonly phi: Float64Array;
  readonly condition: Condition;
  readonly request: PropertyRequest;
}

/** The derived properties of one fit at one use condition. */
export function deriveProperties(input: DeriveInput, models: Models): Derived[] {
  const { phi, condition: { history, periods, grid }, request } = input;
  return derive(lifeUnder(candidateFor(input, models), phi, history, periods), request, grid);
}
