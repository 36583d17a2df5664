/** A number as it is written, read under each decimal mark. A reading that the text does not allow is NaN. */
export interface Written {
  readonly point: number;
  readonly comma: number;
  /** What follows the number, such as a unit or a plus. */
  readonly suffix: string;
}

const NUMBER = /^([+-]?) ?([.,]?\d(?:[\d.,]|[ '’](?=\d))*)(e[+-]?\d+)? ?(.*)$/i;
const DURATION = /^(\d+):([0-5]\d):([0-5]\d(?:[.,]\d+)?) ?(\+?)$/;

/** Groups of three under one separator, or the Indian groups of two before the last three. */
const WITH_POINT = /^(?:\d*|[1-9]\d{0,2}([, '’])\d{3}(?:\1\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d*)?$/;
const WITH_COMMA = /^(?:\d*|[1-9]\d{0,2}([. '’])\d{3}(?:\1\d{3})*)(?:,\d+)?$/;

/** Undefined if the text does not begin with a number. `12:30:00` is 12.5 with the suffix `h`. */
export function parseNumber(text: string): Written | undefined {
  const plain = text.replace(/[０-９＋－．，]/g, (wide) => wide.normalize("NFKC")).replace(/^[−–]/, "-");
  const clock = DURATION.exec(plain);
  if (clock) {
    const hours = Number(clock[1]) + Number(clock[2]) / 60 + Number(clock[3].replace(",", ".")) / 3600;
    return { point: hours, comma: hours, suffix: `h${clock[4]}` };
  }
  const match = NUMBER.exec(plain);
  if (!match) return undefined;
  const [, sign, body, exponent = "", suffix] = match;
  const read = (form: RegExp, separators: RegExp): number => {
    if (!form.test(body) || (exponent && body.search(separators) >= 0)) return NaN;
    return Number(sign + body.replace(separators, "").replace(",", ".") + exponent) + 0;
  };
  const point = read(WITH_POINT, /[, '’]/g);
  const comma = read(WITH_COMMA, /[. '’]/g);
  return Number.isNaN(point) && Number.isNaN(comma) ? undefined : { point, comma, suffix };
}

/** Without the `<` or `>` that marks a censored time. */
export function withoutMarks(text: string): string {
  return text.replace(/^[<>≤≥]=? ?/, "");
}

/** Without the zeros that end it: 1 for 5000, and 3 for 0.0125. */
export function significantDigits(value: number): number {
  return Number(value.toPrecision(12)).toExponential().replace(/e.*|\D/g, "").length;
}
