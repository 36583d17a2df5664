import * as z from "zod";

const time = z.number().nonnegative();
const positive = z.number().positive();

/** A stress that changes with time. It takes exactly one of `steps`, `points`, `ramp`, `table` and `fourier`. */
export const profileSchema = z.strictObject({
  steps: z.array(z.strictObject({ from: time, level: z.number() })).min(1).optional()
    .describe("Levels that each hold until the next step. The first is from 0."),
  points: z.array(z.strictObject({ time, level: z.number() })).min(1).optional()
    .describe("Levels joined by straight lines. The first is at 0, and the last holds."),
  ramp: z.strictObject({ from: z.number(), to: z.number(), over: positive }).optional()
    .describe("A straight line from one level to another, which then holds."),
  table: z.strictObject({ file: z.string().min(1), between: z.enum(["steps", "linear"]).default("steps") }).optional()
    .describe("A CSV file of times and levels."),
  fourier: z.strictObject({
    dc: z.number().default(0),
    frequency: positive.optional().describe("The fundamental in Hz. Without it, `period` gives it in the time unit."),
    harmonics: z.array(z.strictObject({
      order: z.int().min(1).max(200),
      amplitude: z.number(),
      phase: z.number().default(0).describe("In degrees."),
    })).min(1),
  }).optional().describe("dc plus the sum of amplitude × sin(2π × order × t / period + phase)."),
  period: positive.optional().describe("Repeat the profile with this period, in the dataset's time unit."),
  magnitude: z.boolean().optional().describe("Use the absolute value, as for an alternating voltage."),
});

export const stressSchema = z.strictObject({
  relation: z.enum(["inverse-power", "arrhenius", "eyring", "exponential", "reciprocal"]),
  unit: z.string().optional().describe("A label such as V. A temperature must state C, K or F."),
  coefficient: z.number().optional().describe("Fix the coefficient: eV for arrhenius, the exponent for inverse-power."),
  profile: profileSchema.optional().describe("The profile that every unit ran under."),
  profiles: z.record(z.string(), profileSchema).optional()
    .describe("Profiles by name. The stress's column then holds each row's profile name."),
});

export const levelsSchema = z.record(z.string(), z.union([z.number(), profileSchema]));

const useSchema = z.strictObject({ name: z.string().min(1), levels: levelsSchema });

/** The keys of an entry that say what stresses its units were under, and will be in use. */
export const stressShape = {
  stresses: z.record(z.string(), stressSchema).optional().describe("Keyed by column."),
  interactions: z.array(z.tuple([z.string(), z.string()])).optional().describe("Pairs of stresses that interact."),
  use: z.array(useSchema).min(1).optional(),
};

export type StressOptions = z.infer<z.ZodObject<typeof stressShape>>;
export type ProfileSpec = z.infer<typeof profileSchema>;
export type StressSpec = z.infer<typeof stressSchema>;
export type LevelsSpec = z.infer<typeof levelsSchema>;
export type UseSpec = z.infer<typeof useSchema>;
