import * as z from "zod";

export const verdictSchema = z.enum(["met", "not-met", "cannot-judge"]);

export const metricSchema = z.enum(["bLife", "mttf", "reliability", "hazard"]);

export const reservationSchema = z.object({
  code: z.string().describe('Stable, for programs to decide on, such as "beyond-data".'),
  text: z.string(),
}).meta({ id: "reservation" });

/** What could change a decision, gravest first. The first release wrote none. */
export const reservationsSchema = z.array(reservationSchema).optional();

export type Metric = z.infer<typeof metricSchema>;
export type Verdict = z.infer<typeof verdictSchema>;
export type Reservation = z.infer<typeof reservationSchema>;
