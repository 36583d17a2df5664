import { type Measure, NumberColumn } from "../../../table/cells/number_column.ts";
import { badCell, cellError } from "../../../table/context.ts";
import { setting } from "../../../table/messages.ts";
import type { Cursor } from "../../../table/table.ts";
import { quote } from "../../../text/quote.ts";
import { ageUnit } from "../../../units/spellings.ts";
import { secondsIn } from "../../../units/time.ts";
import type { Roles } from "../columns/columns.ts";
import type { LifeContext } from "../options.ts";

/** Digits that survive a subtraction or a change of unit, so that 13400.3 − 12000.1 is 1400.2. */
const DIGITS = 12;

/** Has `measure` bring each row's times to ages in one unit, where other columns give their origin or their unit. */
export function convertAges(context: LifeContext, { timeUnit, meterAtStart }: Roles, measure: Measure): void {
  if (timeUnit === undefined && meterAtStart === undefined) return;
  const factorOf = timeUnit === undefined ? () => 1 : factorsIn(context, timeUnit, measure);
  const meter = meterAtStart === undefined ? undefined : new NumberColumn(context, meterAtStart, measure);
  if (meter) {
    context.log.notes.push(`Each age is its reading less that under ${quote(context.frame.headers[meter.column])}.`);
  }
  measure.convert = (row, value) => {
    const start = meter?.required(row, "meter's reading") ?? 0;
    if (start > value) throw meter!.fault(row, `the meter reads ${start} at the start, but only ${value} at the end.`);
    const factor = factorOf(row);
    return start === 0 && factor === 1 ? value : Number(((value - start) * factor).toPrecision(DIGITS));
  };
}

/** The unit is the dataset's or, if it states none, the one that all rows have. */
function factorsIn(context: LifeContext, column: number, measure: Measure): (row: Cursor) => number {
  const factors = new Map<string, number>();
  const isStated = measure.unit !== undefined;
  const learn = (text: string, row: Cursor): number => {
    const unit = ageUnit(text);
    if (!unit) {
      throw badCell(context, row, column, text ? `${quote(text)} is not a known unit.` : "the unit is missing.");
    }
    const wanted = measure.unit ??= unit;
    const factor = unit === wanted ? 1 : secondsIn(unit)! / secondsIn(wanted)!;
    const found = `the time is in ${unit}, but ${isStated ? "the dataset's unit is" : "others are in"} ${wanted}.`;
    if (Number.isNaN(factor)) throw badCell(context, row, column, `${found} One cannot be converted to the other.`);
    if (factor !== 1 && !isStated) {
      throw cellError(context, row, column, `${found} To convert them all, set ${setting("unit", wanted)}.`);
    }
    if (factor !== 1) context.log.notes.push(`Times in ${unit} were converted to ${wanted}.`);
    factors.set(text, factor);
    return factor;
  };
  return (row) => factors.get(row.text(column)) ?? learn(row.text(column), row);
}
