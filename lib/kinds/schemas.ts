import * as z from "zod";
import { resultsEnvelope } from "../results/envelope.ts";
import { specEnvelope } from "../spec/envelope.ts";
import type { Kind } from "./kind.ts";
import * as registry from "./registry.ts";

type Analysis = (typeof registry)[Exclude<keyof typeof registry, "life">];

export const KINDS: readonly Kind[] = Object.values(registry);

/** The kinds that `analyses` takes. */
export const ANALYSIS_KINDS: readonly Kind[] = KINDS.filter((kind) => kind !== registry.life);

export function kindNamed(name: string): Kind {
  return KINDS.find((kind) => kind.name === name)!;
}

function anyAnalysis<Part extends "specSchema" | "resultsSchema">(
  part: Part,
): z.ZodType<z.output<Analysis[Part]>, z.input<Analysis[Part]>> {
  const [first, ...others] = ANALYSIS_KINDS.map((kind) => kind[part]);
  return (first ? z.discriminatedUnion("kind", [first, ...others]) : z.never()) as never;
}

export const specSchema = specEnvelope.extend({
  datasets: z.array(registry.life.specSchema).default([]).describe("Life data."),
  analyses: z.array(anyAnalysis("specSchema")).optional().describe("Every other kind of analysis."),
});

export const resultsSchema = resultsEnvelope.extend({
  datasets: z.array(registry.life.resultsSchema),
  analyses: z.array(anyAnalysis("resultsSchema")).optional().describe("Absent if the spec has none."),
});

export type Spec = z.infer<typeof specSchema>;
export type Results = z.infer<typeof resultsSchema>;
