import { stressUnit } from "./spellings.ts";

/** A reading times `factor`, plus `shift`, is in kelvin. */
export interface TemperatureScale {
  readonly factor: number;
  readonly shift: number;
}

const SCALES: ReadonlyMap<string | undefined, TemperatureScale> = new Map([
  ["C", { factor: 1, shift: 273.15 }],
  ["K", { factor: 1, shift: 0 }],
  ["F", { factor: 5 / 9, shift: 459.67 * 5 / 9 }],
]);

/** Undefined if the unit, however it is spelt, is not one of temperature. */
export function temperatureScale(unit: string | undefined): TemperatureScale | undefined {
  return SCALES.get(stressUnit(unit));
}
