import { InputError, type KeyPath } from "../../input_error.ts";
import type { ProfileSpec } from "../../spec/stress_schema.ts";
import { readProfile } from "./read_profile.ts";
import { absolute, isThermal, showLevel, type Stress } from "../relations/relations.ts";
import { cornersOf, extentOf, type Waveform } from "./waveform.ts";

/** What one stress does in a test group or a use condition. */
export interface Level {
  readonly value: number | Waveform;
  /** For results: the number, or the profile's name or description. */
  readonly shown: number | string;
}

/** Checks a number or a profile against the domain of its relation. `where` reads like "in the data". */
export function readLevel(
  stress: Stress,
  spec: number | ProfileSpec,
  timeUnit: string | undefined,
  where: string,
  key: KeyPath,
): Level {
  const subject = `stress "${stress.key}" ${where}`;
  const value = typeof spec === "number" ? spec : readProfile(spec, timeUnit, `the profile of ${subject}`, key);
  if (typeof value === "number") {
    if (Number.isFinite(value) && (stress.relation === "exponential" || absolute(stress, value) > 0)) {
      return { value, shown: value };
    }
    const fix = stress.shift || isThermal(stress.relation)
      ? "Check the level and its unit."
      : "Correct the level, or use the exponential relation, which takes any number.";
    throw new InputError(`${subject} is ${showLevel(value, stress.unit)}, ${needs(stress)}. ${fix}`, key);
  }

  const corners = cornersOf(value, extentOf(value));
  const lowest = corners.reduce((a, b) => b.level < a.level ? b : a);
  const highest = corners.reduce((a, b) => b.level > a.level ? b : a);
  const floor = absolute(stress, lowest.level);
  const isPower = stress.relation === "inverse-power";
  if (stress.relation !== "exponential" && (isPower ? floor < 0 : floor <= 0)) {
    const fix = isPower ? "For an alternating stress, add `magnitude: true`." : "Check the profile and its unit.";
    const when = showLevel(Number(lowest.time.toPrecision(6)), timeUnit);
    const level = showLevel(Number(lowest.level.toPrecision(6)), stress.unit);
    throw new InputError(`${subject} falls to ${level} at time ${when}, ${needs(stress)}. ${fix}`, key);
  }
  const range = `${Number(lowest.level.toPrecision(4))} to ` +
    showLevel(Number(highest.level.toPrecision(4)), stress.unit);
  return { value, shown: profileText(spec as ProfileSpec, range, timeUnit) };
}

function needs(stress: Stress): string {
  const domain = stress.shift || isThermal(stress.relation) ? "a temperature above absolute zero" : "a positive level";
  return `but the ${stress.relation} relation needs ${domain}`;
}

function profileText(
  { steps, ramp, fourier, period }: ProfileSpec,
  range: string,
  timeUnit: string | undefined,
): string {
  const form = steps ? "steps" : ramp ? "ramp" : fourier ? "waveform" : "profile";
  if (fourier?.frequency) return `${form} of ${range} at ${showLevel(fourier.frequency, "Hz")}`;
  return `${form} of ${range}${period ? ` every ${showLevel(period, timeUnit)}` : ""}`;
}
