import * as z from "zod";
import type { KeyPath } from "../input_error.ts";
import { closest, suggest } from "../text/suggest.ts";
import { listed, quote } from "../text/quote.ts";
import { NUMBER_ADVICE, type Problem } from "./problem.ts";
import { profileSchema } from "./stress_schema.ts";

type Schema = z.core.$ZodType;

export interface Conforming {
  /** How the scalar at a key was spelt. */
  readonly spelling: (key: KeyPath) => string | undefined;
  /** Where a key that is unknown in one place may belong. */
  readonly homes: ReadonlyMap<string, z.ZodObject>;
  readonly problems: Problem[];
}

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const FLAGS = new Map([["true", true], ["yes", true], ["on", true], ["false", false], ["no", false], ["off", false]]);

/** The schema inside any `optional` and `default`. */
function unwrap(schema: Schema): Schema {
  return schema instanceof z.ZodOptional || schema instanceof z.ZodDefault ? unwrap(schema.unwrap()) : schema;
}

export function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isKindOf(schema: Schema, value: unknown): boolean {
  if (schema instanceof z.ZodUnion) return schema.options.some((option) => isKindOf(option, value));
  if (schema instanceof z.ZodArray || schema instanceof z.ZodTuple) return Array.isArray(value);
  if (schema instanceof z.ZodObject || schema instanceof z.ZodRecord) return isMapping(value);
  return schema._zod.def.type === (value === null ? "null" : typeof value);
}

function unknownKey(name: string, known: string[], key: KeyPath, homes: Conforming["homes"]): string {
  if (/^[\d.]+$/.test(name)) return `unknown key ${quote(name)}. ${NUMBER_ADVICE}`;
  if (name.includes(":")) return `unknown key ${quote(name)}. Put a space after the colon.`;
  const home = [...homes].find(([, { shape }]) => Object.hasOwn(shape, name))?.[0];
  const elsewhere = home && key.length <= 2 && ` It belongs ${home}.`;
  const advice = elsewhere || suggest(name, known) || (home && ` It belongs ${home}.`);
  return `unknown key ${quote(name)}.${advice || ` The keys here are ${listed(known, "and")}.`}`;
}

function conformObject(schema: z.ZodObject, value: object, key: KeyPath, context: Conforming): object {
  const known = Object.keys(schema.shape);
  const result: Record<string, unknown> = {};
  for (const [name, item] of Object.entries(value)) {
    if (!known.includes(name)) {
      context.problems.push({ key: [...key, name], message: unknownKey(name, known, key, context.homes) });
      // Reading on as if it were spelt right finds the problems below it, and does not report it missing as well.
      const meant = closest(name, known);
      const fits = meant && !(meant in value) && isKindOf(unwrap(schema.shape[meant]), item);
      if (fits) result[meant] = conform(schema.shape[meant], item, [...key, name], context);
    } else if (item !== null && item !== undefined) {
      result[name] = conform(schema.shape[name], item, [...key, name], context);
    }
  }
  return result;
}

/** One key, such as `kind`, says which schema the others follow. If it names none, they are left as they are. */
function conformTagged(schema: z.ZodDiscriminatedUnion, value: unknown, key: KeyPath, context: Conforming): unknown {
  const { discriminator } = schema.def;
  if (!isMapping(value) || typeof value[discriminator] !== "string") return value;
  const tag = value[discriminator].trim().toLowerCase().replace(/[ _]/g, "-");
  const option = (schema.options as z.ZodObject[]).find(({ shape }) => shape[discriminator].safeParse(tag).success);
  return option ? conformObject(option, { ...value, [discriminator]: tag }, key, context) : value;
}

function conformScalar(schema: Schema, value: unknown, spelling: () => string | undefined): unknown {
  if (typeof value === "number" || typeof value === "boolean") {
    return schema instanceof z.ZodString ? spelling() ?? String(value) : value;
  }
  if (typeof value !== "string") return value;
  const word = value.trim().toLowerCase();
  if (schema instanceof z.ZodNumber) return NUMBER.test(word) ? Number(word) : value;
  if (schema instanceof z.ZodBoolean || schema instanceof z.ZodLiteral) return FLAGS.get(word) ?? value;
  if (!(schema instanceof z.ZodEnum)) return value;
  return schema.options.find((option) => String(option).toLowerCase() === word.replace(/[ _]/g, "-")) ?? value;
}

/**
 * Mends what has only one reading: `id: 7` as text, `"0.9"` as a number, `Wald` as `wald`, one value as a list of one,
 * a number as a constant profile, an empty key as absent.
 * Unknown keys are reported and left out; every other fault is left for the schema to find.
 */
export function conform(wrapped: Schema, value: unknown, key: KeyPath, context: Conforming): unknown {
  const schema = unwrap(wrapped);
  const below = (inner: Schema | undefined, item: unknown, step: string | number): unknown =>
    inner ? conform(inner, item, [...key, step], context) : item;
  if (schema instanceof z.ZodDiscriminatedUnion) return conformTagged(schema, value, key, context);
  if (schema instanceof z.ZodUnion) {
    return conform(schema.options.find((option) => isKindOf(option, value)) ?? schema.options[0], value, key, context);
  }
  if (schema instanceof z.ZodArray) {
    return (Array.isArray(value) ? value : [value]).map((item, index) => below(schema.element, item, index));
  }
  if (schema instanceof z.ZodTuple && Array.isArray(value)) {
    return value.map((item, index) => below(schema.def.items[index], item, index));
  }
  if (schema instanceof z.ZodRecord && isMapping(value)) {
    return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, below(schema.valueType, item, name)]));
  }
  if (schema === profileSchema && typeof value === "number") return { steps: [{ from: 0, level: value }] };
  if (schema instanceof z.ZodObject && isMapping(value)) return conformObject(schema, value, key, context);
  return conformScalar(schema, value, () => context.spelling(key));
}
