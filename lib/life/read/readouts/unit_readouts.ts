import { badCell } from "../../../table/context.ts";
import { copyOf, type Cursor } from "../../../table/table.ts";
import { counted, quote } from "../../../text/quote.ts";
import { fold } from "../../../text/words.ts";
import type { Columns } from "../columns/columns.ts";
import type { Emit } from "../layouts/layout.ts";
import type { LifeContext } from "../options.ts";

interface Sighting {
  readonly row: Cursor;
  readonly column: number;
  readonly lower: number;
  readonly upper: number;
  readonly count: number;
}

/** Rows with a status, under `layout: inspected-once`: a unit found failed did so at some time before. */
export function inspectedOnce(emit: Emit): Emit {
  return (row, column, lower, upper, count) => emit(row, column, lower === upper ? 0 : lower, upper, count);
}

/**
 * Rows with a status, under `layout: readouts`. In a log, which has a row for each unit at each readout, a unit failed
 * since it last passed. Otherwise it failed since the table's readout before.
 */
export function unitReadouts(context: LifeContext, { roles, stresses, group, wide }: Columns, emit: Emit): Emit {
  const sightings: Sighting[] = [];
  const conditions = [...stresses.values(), group].filter((column) => column !== undefined);
  const by = (columns: readonly number[]): Sighting[][] => [
    ...Map.groupBy(
      sightings,
      ({ row, column }) => [wide && column, ...columns.map((at) => fold(row.text(at)))].join("\n"),
    ).values(),
  ];
  context.atEnd.push(() => {
    const isUnit = roles.id !== undefined && roles.count === undefined;
    const units = isUnit ? by([...conditions, roles.id!]) : [];
    if (units.some((unit) => unit.length > 1)) {
      for (const unit of units) emitUnit(context, roles.id!, unit, emit);
      return void context.log.notes.push(
        `The rows are a log of ${
          counted(units.length, "unit")
        }. Each failed since it last passed, or was suspended there.`,
      );
    }
    for (const lot of by(isUnit || roles.id === undefined ? conditions : [...conditions, roles.id])) {
      const times = [...new Set(lot.map(({ lower, upper }) => upper < Infinity ? upper : lower))].sort((a, b) => a - b);
      const before = new Map(times.map((time, i) => [time, times[i - 1] ?? 0]));
      for (const { row, column, lower, upper, count } of lot) {
        emit(row, column, lower === upper ? before.get(upper)! : lower, upper, count);
      }
    }
    context.log.notes.push("Each failure happened since the time before it in the table.");
  });
  return (row, column, lower, upper, count) => sightings.push({ row: copyOf(row), column, lower, upper, count }) > 0;
}

function emitUnit(context: LifeContext, id: number, sightings: Sighting[], emit: Emit): void {
  const passed = sightings.filter(({ upper }) => upper === Infinity).sort((a, b) => a.lower - b.lower).at(-1);
  const failed = sightings.filter(({ upper }) => upper < Infinity).sort((a, b) => a.upper - b.upper).at(0);
  if (passed && failed && passed.lower >= failed.upper) {
    const found = `${quote(passed.row.text(id))} works at ${passed.lower}, but had failed at ${failed.upper}.`;
    throw badCell(context, passed.row, id, `${found} A log of repairs to a system is not life data.`);
  }
  const { row, column, upper } = failed ?? passed!;
  emit(row, column, passed?.lower ?? 0, upper, 1);
}
