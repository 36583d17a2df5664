import { InputError } from "../../input_error.ts";
import type { Spec } from "../../kinds/schemas.ts";
import { environmentVariable } from "../permissions.ts";

/** The day, in UTC, of SOURCE_DATE_EPOCH. The clock is never used, so that every run gives the same bytes. */
export function sourceDate(): string | undefined {
  const seconds = environmentVariable("SOURCE_DATE_EPOCH")?.trim();
  if (seconds === undefined) return undefined;
  if (/^\d{1,11}$/.test(seconds)) return new Date(1000 * Number(seconds)).toISOString().slice(0, 10);
  throw new InputError(`SOURCE_DATE_EPOCH must be whole seconds since 1970, but is ${JSON.stringify(seconds)}.`);
}

/** The spec with this date, unless it has its own. */
export function dated(spec: Spec, date: string | undefined): Spec {
  return date === undefined ? spec : { ...spec, document: { ...spec.document, date: spec.document?.date ?? date } };
}
