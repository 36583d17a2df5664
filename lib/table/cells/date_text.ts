export type DateOrder = "day-first" | "month-first";

/** Milliseconds from 1970 under each order of day and month. A reading that gives no date is NaN. */
export interface WrittenDate extends Readonly<Record<DateOrder, number>> {
  /** It states its offset from UTC. */
  readonly zoned: boolean;
  readonly shortYear: boolean;
}

const MONTHS = "january february march april may june july august september october november december".split(" ");

/** Longer than any date with its weekday, time and zone. */
const LONGEST_DATE = 60;

const CLOCK = /(?:t|,? )(\d{1,2}):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?([ap]m)? ?(z|utc|gmt|([+-])(\d\d):?(\d\d)?)?$/;

/** Undefined if the text is no date in any order. A year of two digits comes last, and lies in 1969 to 2068. */
export function parseDate(text: string): WrittenDate | undefined {
  if (text.length > LONGEST_DATE) return undefined;
  const lower = text.normalize("NFKC").toLowerCase();
  const clock = CLOCK.exec(lower);
  const day = lower.slice(0, clock?.index).replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /, "")
    .replace(/^((?:19|20)\d\d)(\d\d)(\d\d)$/, "$1-$2-$3").replace(/^(\d\d?)([a-z]{3})(\d{2,4})$/, "$1 $2 $3")
    .replace(/(\d)(st|nd|rd|th)\b/, "$1").replace(/日$/, "");
  const parts = day.split(/[-/.,年月] ?| /);
  if (parts.length !== 3 || !parts.every((part) => /^(\d\d?|\d{4}|[a-z]{3,})$/.test(part))) return undefined;
  const [a, b, c] = parts;
  const isName = (part: string): boolean => part >= "a";
  const yearFirst = /^\d{4}$/.test(a);
  if (!yearFirst && !/^(\d\d|\d{4})$/.test(c)) return undefined;
  const dayFirst = yearFirst ? midnight(a, b, c) : isName(a) ? midnight(c, a, b) : midnight(c, b, a);
  const monthFirst = yearFirst || isName(a) || isName(b) ? dayFirst : midnight(c, a, b);
  const time = clock ? sinceMidnight(clock) : 0;
  if (Number.isNaN(time) || (Number.isNaN(dayFirst) && Number.isNaN(monthFirst))) return undefined;
  const shortYear = !yearFirst && c.length === 2;
  return { "day-first": dayFirst + time, "month-first": monthFirst + time, zoned: Boolean(clock?.[5]), shortYear };
}

function midnight(yearText: string, monthText: string, dayText: string): number {
  const century = yearText.length === 4 ? 0 : Number(yearText) < 69 ? 2000 : 1900;
  const year = century + Number(yearText);
  const day = Number(dayText);
  const month = monthText >= "a" ? MONTHS.findIndex((name) => name.startsWith(monthText)) : Number(monthText) - 1;
  const date = new Date(Date.UTC(year, month, day));
  return date.getUTCFullYear() === year && date.getUTCMonth() === month ? date.getTime() : NaN;
}

function sinceMidnight([, hour, minute, second = "0", half, , sign, offsetHours, offsetMinutes]: string[]): number {
  const seconds = Number(second.replace(",", "."));
  if (Number(hour) > (half ? 12 : 23) || Number(minute) > 59 || seconds > 60) return NaN;
  const hours = half ? Number(hour) % 12 + (half === "pm" ? 12 : 0) : Number(hour);
  const offset = sign ? Number(`${sign}1`) * (Number(offsetHours) * 60 + Number(offsetMinutes ?? 0)) : 0;
  return ((hours * 60 + Number(minute) - offset) * 60 + seconds) * 1000;
}
