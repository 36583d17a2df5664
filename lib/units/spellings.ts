import { fold, oneOf } from "../text/words.ts";

/** Each measure of age under the name that reports use, with its spellings. */
const AGE_UNITS: readonly (readonly [string, RegExp])[] = [
  ["milliseconds", oneOf("ms, msec, milliseconds?")],
  ["seconds", oneOf("s, secs?, seconds?")],
  ["minutes", oneOf("mins?, minutes?")],
  ["hours", oneOf("h, hrs?, hours?, stunden, heures, horas")],
  ["kilohours", oneOf("kh, khrs?, khours?, kilohours?")],
  ["days", oneOf("d, days?, tage, jours, dias")],
  ["weeks", oneOf("wks?, weeks?, wochen, semaines, semanas")],
  ["months", oneOf("mos, mths?, months?, monate, meses")],
  ["years", oneOf("y, yrs?, years?, jahre, années, años")],
  ["cycles", oneOf("cyc, cycles?, zyklen, ciclos")],
  ["kilocycles", oneOf("kcycles, kilocycles?")],
  ["megacycles", oneOf("mcycles, megacycles?")],
  ["revolutions", oneOf("revs?, revolutions?")],
  ["km", oneOf("kms?, kilomet(er|re)s?")],
  ["miles", oneOf("mi, miles?")],
  ["operations", oneOf("ops, operations")],
  ["actuations", oneOf("actuations")],
];

const STRESS_UNITS: readonly (readonly [string, RegExp])[] = [
  ["C", oneOf("(°|o|deg(rees?)?\\.?)? ?c(elsius|entigrade)?")],
  ["F", oneOf("(°|o|deg(rees?)?\\.?)? ?f(ahrenheit)?")],
  ["K", oneOf("(°|o|deg(rees?)?\\.?)? ?k(elvins?)?")],
  ["V", oneOf("v, volts?, vdc, vac")],
  ["%", oneOf("%, % ?rh, pct, percent")],
  ...["kV", "mV", "kV/mm", "A", "mA", "W", "kW", "Hz", "kHz", "Pa", "kPa", "MPa", "psi", "ksi", "bar", "N", "kN", "rpm"]
    .map((symbol) => [symbol, oneOf(symbol.toLowerCase())] as const),
];

function lookUp(units: typeof AGE_UNITS, text: string | undefined): string | undefined {
  if (!text) return undefined;
  const spelling = fold(text).replace(/\.$/, "");
  return units.find(([, pattern]) => pattern.test(spelling))?.[0];
}

export function ageUnit(text: string | undefined): string | undefined {
  return lookUp(AGE_UNITS, text);
}

export function stressUnit(text: string | undefined): string | undefined {
  return lookUp(STRESS_UNITS, text);
}
