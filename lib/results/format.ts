import type { Quantity } from "./quantity.ts";

export { counted, listed } from "../text/quote.ts";

/** Writes a value to so many significant digits. */
export type Format = (value: number, digits?: number) => string;

export const MISSING = "–";

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

export function powerOfTen(exponent: number): string {
  return `10${exponent < 0 ? "⁻" : ""}${[...String(Math.abs(exponent))].map((digit) => SUPERSCRIPTS[+digit]).join("")}`;
}

/** By hand rather than by Intl, whose output may change with the runtime. */
export function fixed(value: number, decimals = 0): string {
  if (Math.abs(value) >= 1e15) return significant(value);
  const [whole, fraction] = Math.abs(value).toFixed(decimals).split(".");
  const text = whole.replace(/\B(?=(\d{3})+$)/g, ",") + (fraction ? `.${fraction}` : "");
  return value < 0 && /[1-9]/.test(text) ? `−${text}` : text;
}

export function significant(value: number, digits = 3): string {
  if (value === 0) return "0";
  if (Math.abs(value) === Infinity) return value > 0 ? "∞" : "−∞";
  const [mantissa, power] = value.toExponential(digits - 1).split("e");
  const exponent = Number(power);
  if (exponent < -4 || exponent >= 9) return `${mantissa.replace("-", "−")}×${powerOfTen(exponent)}`;
  return fixed(Number(`${mantissa}e${power}`), Math.max(0, digits - 1 - exponent));
}

/** For a value that the user gave, or a round one: no trailing zeros. */
export function plain(value: number, digits = 8): string {
  return significant(value, digits).replace(/(\.\d*?)0+(?=$|×)/, "$1").replace(/\.(?=$|×)/, "");
}

export function percent(share: number, digits = 2): string {
  return `${significant(100 * share, digits)}%`;
}

export function plainPercent(share: number): string {
  return `${plain(100 * share)}%`;
}

/** Near 1 the digits that count are those of the shortfall: 99.97% must not become 100%. */
export function probability(share: number, digits = 2): string {
  if (share <= 0.9) return percent(share, digits);
  // No life test can tell one failure in a million from none, unless a requirement makes those digits matter.
  if (share > 0.999999 && digits < 8 || share > 1 - 1e-11) return ">99.9999%";
  return `${fixed(100 * share, Math.min(Math.max(0, digits - 1 - Math.floor(Math.log10(100 * (1 - share)))), 10))}%`;
}

export function pValue(p: number): string {
  return p < 0.001 ? "<0.001" : fixed(p, p < 0.1 ? 3 : 2);
}

export function signedPercent(change: number): string {
  return `${change > 0 ? "+" : ""}${percent(change)}`;
}

/** The digits that the data support: the last one is about a tenth of the interval's half-width. */
function supportedDigits({ estimate, lower, upper, open }: Quantity, format: Format = significant): number {
  if (lower === null || upper === null || !estimate) return open ? 2 : 3;
  const size = format === probability && estimate > 0.9 ? 1 - estimate : Math.abs(estimate);
  const spread = (upper - lower) / 2 / size;
  return spread > 0 ? Math.min(7, Math.max(2, Math.ceil(-Math.log10(spread)) + 1)) : 3;
}

/** Enough digits that rounding does not carry `value` onto or across `target`. */
export function digitsToTell(value: number, target: number, format: Format = significant, least: number = 3): number {
  let digits = least;
  while (digits < 12 && value !== target && format(value, digits) === format(target, digits)) digits++;
  return digits;
}

export function estimateText(quantity: Quantity, format: Format = significant): string {
  const { estimate, infinite, method } = quantity;
  if (estimate === null) return infinite ? "infinite" : MISSING;
  return method === "fixed" && format === significant
    ? plain(estimate, 6)
    : format(estimate, supportedDigits(quantity, format));
}

/** The estimate with its unit, unless it is no number. */
export function estimateWithUnit(quantity: Quantity, unit: string | null, format: Format = significant): string {
  return withUnit(estimateText(quantity, format), quantity.estimate === null ? null : unit);
}

/** The limits that are numbers, such as "12 to 90 hours" or "12 hours or more". Null if neither is. */
export function limitsText(quantity: Quantity, unit: string | null, format: Format = significant): string | null {
  const { lower, upper, open, method } = quantity;
  const text = (limit: number): string => format(limit, supportedDigits(quantity, format));
  if (method === "fixed" || open === "both") return null;
  if (lower !== null && upper !== null && !open) return withUnit(`${text(lower)} to ${text(upper)}`, unit);
  if (lower !== null && open !== "lower") return `${withUnit(text(lower), unit)} or more`;
  return upper !== null && open !== "upper" ? `${withUnit(text(upper), unit)} or less` : null;
}

/** Null when there is no interval. */
export function intervalText(quantity: Quantity, format: Format = significant): string | null {
  const { open, method } = quantity;
  if (method === "fixed") return "fixed";
  if (open === "both") return "no limit either way";
  return limitsText(quantity, null, format) ?? (open ? `no ${open} limit` : null);
}

function singular(unit: string): string {
  return unit.replace(/^([a-z]{2,}[^siu])s$/i, "$1");
}

export function withUnit(text: string, unit: string | null): string {
  return unit ? `${text} ${text === "1" ? singular(unit) : unit}` : text;
}

export function labelWithUnit(label: string, unit: string | null): string {
  return unit ? `${label} (${unit})` : label;
}

/** "per hour", "per 1,000 cycles". */
export function perUnit(unit: string | null, count = 1): string {
  if (count !== 1) {
    return `per ${count === 1e6 ? "million" : count === 1e9 ? "billion" : tickText(count)} ${unit ?? "time units"}`;
  }
  return `per ${unit ? singular(unit) : "time unit"}`;
}

export function tickText(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e6 && size < 1e9) return `${plain(value / 1e6)}M`;
  return plain(value).replace(/^(−?)1×/, "$1");
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A reason from the results, as a sentence. */
export function sentence(text: string): string {
  return /[.!?]$/.test(text) ? capitalized(text) : `${capitalized(text)}.`;
}

const DEGREES: ReadonlyMap<string, string> = new Map([["C", "°C"], ["F", "°F"]]);

/** Only a temperature relation makes C and F degrees; elsewhere they may be a charge rate or farads. */
export function stressUnitText(term: { relation: string; unit: string | null } | undefined): string | null {
  if (!term?.unit) return null;
  return ["arrhenius", "eyring"].includes(term.relation) ? DEGREES.get(term.unit) ?? term.unit : term.unit;
}
