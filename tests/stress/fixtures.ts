import { observationsFrom } from "../../lib/life/from_rows.ts";
import { levelsSchema, stressSchema } from "../../lib/spec/stress_schema.ts";
import { historyAt, stressDesign } from "../../lib/stress/design.ts";
import { exposureOf } from "../../lib/stress/exposure/exposure.ts";

/** A design with the schema's defaults filled in. `use` is the levels of one condition. */
export function designOf(stresses, rows, use, rest = {}) {
  return stressDesign({
    unit: "hours",
    stresses: Object.fromEntries(Object.entries(stresses).map(([key, spec]) => [key, stressSchema.parse(spec)])),
    use: [{ name: "field", levels: levelsSchema.parse(use) }],
    ...rest,
  }, observationsFrom(rows));
}

export const rowsAt = (...levels) => levels.map((levels, i) => ({ time: 10 + i, levels }));

export const steps = (...pairs) => ({ steps: pairs.map(([from, level]) => ({ from, level })) });

export const sine = (dc, amplitude, rest) => ({ fourier: { dc, harmonics: [{ order: 1, amplitude }] }, ...rest });

/** Tested at 0.5 and 2 V, so that the centre is ln 1 and the acceleration factor is v^n. */
export const voltageTest = designOf({ v: { relation: "inverse-power" } }, rowsAt({ v: 0.5 }, { v: 2 }), { v: 1 });

export function exposureAt(design, levels, coefficients) {
  const exposure = exposureOf(historyAt(design, levelsSchema.parse(levels)));
  exposure.set(Float64Array.from(coefficients));
  return exposure;
}

export function ageAt(exposure, t) {
  exposure.at(t);
  return Math.exp(exposure.logAge);
}

export function rateAt(exposure, t) {
  exposure.at(t);
  return Math.exp(exposure.logRate);
}
