import * as z from "zod";
import type { KeyPath } from "../input_error.ts";
import { nameOf } from "./problem.ts";
import { exactlyOne, type Problems } from "./rules.ts";

const positive = z.number().positive();

/** Takes exactly one of `bLife`, `mttf`, `reliabilityAt` and `hazardAt`; `atMost` goes with `hazardAt` alone. */
export const goalSchema = z.strictObject({
  name: z.string().min(1).optional(),
  bLife: z.number().gt(0).lt(100).optional().describe("The percentage failed."),
  mttf: z.literal(true).optional(),
  reliabilityAt: positive.optional(),
  hazardAt: positive.optional(),
  atLeast: positive.optional(),
  atMost: positive.optional(),
});

export type GoalSpec = z.infer<typeof goalSchema>;

export function* goalRules(requirement: GoalSpec, key: KeyPath): Problems {
  const unclear = [...exactlyOne(requirement, ["bLife", "mttf", "reliabilityAt", "hazardAt"], key)];
  if (unclear.length > 0) return yield* unclear;
  const [subject, wanted, unwanted] = requirement.hazardAt === undefined
    ? ["a life or a reliability", "atLeast", "atMost"] as const
    : ["a hazard", "atMost", "atLeast"] as const;
  if (requirement[unwanted] !== undefined) {
    yield { key: [...key, unwanted], message: `a requirement on ${subject} takes "${wanted}", not "${unwanted}".` };
  } else if (requirement[wanted] === undefined) {
    yield { key, message: `${nameOf(key)} needs its target, "${wanted}".` };
  } else if (requirement.reliabilityAt !== undefined && requirement[wanted] >= 1) {
    const message = `a reliability must be below 1, but "atLeast" is ${requirement[wanted]}. Write 99% as 0.99.`;
    yield { key: [...key, wanted], message };
  }
}
