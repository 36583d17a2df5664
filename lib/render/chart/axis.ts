import { plain, plainPercent, powerOfTen, tickText } from "../../results/format.ts";

export interface Tick {
  readonly value: number;
  readonly text: string;
}

export interface Axis {
  readonly label: string;
  readonly domain: readonly [number, number];
  /** 0 at the start of the domain and 1 at its end. */
  readonly position: (value: number) => number;
  readonly ticks: readonly Tick[];
  /** For the hover read-out: linear or log, the two ends as the labels show them, and a suffix. */
  readonly readout?: readonly [scale: "linear" | "log", from: number, to: number, suffix: string];
}

export type AxisValues = readonly (number | null | undefined)[];

export function finite(values: AxisValues): number[] {
  return values.filter((value): value is number => Number.isFinite(value));
}

export function extent(values: AxisValues, fallback: readonly [number, number] = [0, 1]): [number, number] {
  const kept = finite(values);
  return kept.length ? [kept.reduce((a, b) => Math.min(a, b)), kept.reduce((a, b) => Math.max(a, b))] : [...fallback];
}

export function positiveExtent(values: AxisValues): [number, number] {
  return extent(finite(values).filter((value) => value > 0), [1, 10]);
}

function positionOn(domain: readonly [number, number], scale: (value: number) => number): Axis["position"] {
  const from = scale(domain[0]);
  const span = scale(domain[1]) - from;
  return (value) => (scale(value) - from) / span;
}

function roundStep(span: number, count: number): number {
  const power = 10 ** Math.floor(Math.log10(span / count));
  return power * ([1, 2, 5].find((factor) => span / (factor * power) <= count + 1e-9) ?? 10);
}

/** Once an axis of even steps reaches a million, all its labels are in millions. */
export function evenTickText(value: number, top: number): string {
  return value !== 0 && top >= 1e6 && top < 1e9 ? `${plain(value / 1e6)}M` : tickText(value);
}

export interface LinearOptions {
  /** Widens the domain to whole ticks. */
  readonly nice?: boolean;
  readonly percent?: boolean;
  /** Labels show the value times this. */
  readonly factor?: number;
}

export function linearAxis(label: string, [low, high]: readonly [number, number], options: LinearOptions = {}): Axis {
  if (!(high - low > 1e-9 * Math.abs(high))) high = low + (Math.abs(low) || 1);
  const step = roundStep(high - low, 7);
  const factor = options.percent ? 100 : options.factor ?? 1;
  const domain: [number, number] = options.nice
    ? [Math.floor(low / step + 1e-9) * step, Math.ceil(high / step - 1e-9) * step]
    : [low, high];
  const ticks: Tick[] = [];
  for (let i = Math.ceil(domain[0] / step - 1e-9); i <= domain[1] / step + 1e-9; i++) {
    ticks.push({
      value: i * step,
      text: options.percent ? plainPercent(i * step) : evenTickText(i * step * factor, domain[1] * factor),
    });
  }
  const readout = ["linear", domain[0] * factor, domain[1] * factor, options.percent ? "%" : ""] as const;
  return { label, domain, position: positionOn(domain, (value) => value), ticks, readout };
}

function logTicks(low: number, high: number): Tick[] {
  const decades = Math.log10(high) - Math.log10(low);
  if (decades < 0.9) {
    const roomy = (kept: Tick[], { value }: Tick): boolean =>
      Math.log10(value / (kept.at(-1)?.value ?? 0)) > decades / 6.5;
    return linearAxis("", [low, high]).ticks.reduce<Tick[]>(
      (kept, tick) => roomy(kept, tick) ? [...kept, tick] : kept,
      [],
    );
  }
  const factors = decades < 2.4 ? [1, 2, 5] : decades < 3.4 ? [1, 3] : [1];
  const stride = Math.ceil(decades / 8);
  const ticks: Tick[] = [];
  const powersOnly = factors.length === 1 && (low <= 1e-5 || high >= 1e9);
  for (let power = Math.floor(Math.log10(low) / stride) * stride; power <= Math.log10(high) + 1e-9; power += stride) {
    for (const value of factors.map((factor) => Number(`${factor}e${power}`))) {
      const text = powersOnly && power !== 0 ? powerOfTen(power) : tickText(value);
      if (value >= low && value <= high) ticks.push({ value, text });
    }
  }
  return ticks;
}

/** Leaves a margin, so that no point sits on the frame. */
export function logAxis(label: string, [low, high]: readonly [number, number], margin = 0.04): Axis {
  const pad = high > low * 1.001 ? Math.exp(margin * (Math.log(high) - Math.log(low))) : 2;
  const domain = [Math.max(low / pad, 1e-300), Math.min(high * pad, 1e300)] as const;
  const position = positionOn(domain, Math.log);
  return { label, domain, position, ticks: logTicks(...domain), readout: ["log", ...domain, ""] };
}

/** The ticks of probability paper, roundest first; one is kept if it has room. */
const PAPER_TICKS = [0.1, 0.5, 0.01, 0.9, 0.99, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 0.999, 0.05, 0.2, 0.02, 0.7, 0.3]
  .concat(0.005, 0.002, 5e-4, 2e-4, 0.95, 0.8, 0.9999);

export function probabilityAxis(label: string, domain: readonly [number, number], scale: (p: number) => number): Axis {
  const position = positionOn(domain, scale);
  const kept: number[] = [];
  for (const p of PAPER_TICKS) {
    const roomy = kept.every((other) => Math.abs(position(other) - position(p)) > 0.075);
    if (p >= domain[0] && p <= domain[1] && roomy) kept.push(p);
  }
  const ticks = kept.sort((a, b) => a - b).map((value) => ({ value, text: plainPercent(value) }));
  return { label, domain, position, ticks };
}

/** Row i lies at the value i, the first on top. */
export function rowAxis(names: readonly string[]): Axis {
  const domain = [names.length - 0.4, -0.6] as const;
  const ticks = names.map((text, value) => ({ value, text }));
  return { label: "", domain, position: positionOn(domain, (value) => value), ticks };
}
