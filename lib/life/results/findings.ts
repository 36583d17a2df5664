import * as z from "zod";

const findingSchema = z.enum(["shown", "ruled-out", "unknown"]);

/** What the data show of the hazard within the ages watched, under every plausible model with its uncertainty. */
export const findingsSchema = z.object({ earlyFailures: findingSchema, wearOut: findingSchema });

export type Finding = z.infer<typeof findingSchema>;
export type Findings = z.infer<typeof findingsSchema>;

export function showsBathtub({ earlyFailures, wearOut }: Findings): boolean {
  return earlyFailures === "shown" && wearOut === "shown";
}
