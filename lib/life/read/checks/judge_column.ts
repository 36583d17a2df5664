import { quote } from "../../../text/quote.ts";
import { namesLots, namesUnits } from "../columns/header_names.ts";
import { statesLevel } from "../columns/wide_columns.ts";
import type { ColumnContent } from "./column_content.ts";
import { asFailureDates, type ColumnDoubt, type Harmless, naming } from "./guesses.ts";
import { hiddenStatus } from "./hidden_status.ts";
import { judgeLabels } from "./judge_labels.ts";
import { judgeConstant, judgeNumbers } from "./judge_numbers.ts";

export function judgeColumn(column: ColumnContent): Harmless | ColumnDoubt {
  const { profile, texts, columns: { readouts } } = column;
  if (texts.length === 0) return "empty";
  if (readouts?.derived.includes(profile.column)) return "derived";
  const formula = texts.find((text) => text.startsWith("="));
  if (formula) {
    return {
      found: `holds ${quote(formula)}, a formula with no stored value`,
      guesses: [["it bears on the result", "open the file in a spreadsheet and save it"]],
    };
  }
  const hidden = column.around.lacksStatus ? hiddenStatus(column) : undefined;
  if (hidden) return hidden;
  if (profile.isConstant) return judgeConstant(column);
  // "Sample" numbers the units, but "Samples" counts them.
  const isNumbered = column.numbers && (!namesUnits(column.header) || /s$|\b(no|number) of\b/.test(column.words));
  const isLot = readouts?.lots.includes(profile.column) &&
    (!isNumbered || namesLots(column.header));
  if (isLot && !column.suggestsStress && !texts.some(statesLevel)) return "lots";
  if (column.holdsDates) return judgeDates(column);
  const range = column.columns.roles.count === undefined && !readouts ? rangeAmong(texts) : undefined;
  if (range) {
    return {
      found: `holds ${quote(range)}`,
      guesses: [["that row stands for several units", "add a column of counts"]],
    };
  }
  const marked = column.around.lacksStatus && column.isDistinct ? markedAmong(texts) : undefined;
  if (marked) {
    return {
      found: `holds ${quote(marked)} among names with no such mark`,
      guesses: [["the mark says which units failed", "add a status column"]],
    };
  }
  if (column.isDistinct && (namesUnits(column.header) && !isNumbered || column.numbersTheRows)) {
    return "names";
  }
  return isNumbered ? judgeNumbers(column) : judgeLabels(column);
}

/** A name such as "S3-S20" among names that are no ranges. */
function rangeAmong(texts: readonly string[]): string | undefined {
  const ranges = texts.filter((text) => /^(\D*)\d+ ?(-|–|to|\.{2,3}) ?(\1)?\d+$/.test(text));
  return ranges.length < texts.length / 2 ? ranges.at(0) : undefined;
}

/** A name such as "S3*" or "S3 (intact)" among names such as "S4". */
function markedAmong(texts: readonly string[]): string | undefined {
  const formOf = (text: string): string => text.replace(/\d+|^\p{L}(?=[*†+]?$)/gu, "9");
  const forms = new Set(texts.map(formOf));
  return texts.find((text) => forms.has(/^(.*9)( ?[*†+(]| \p{L}{2})\D*$/u.exec(formOf(text))?.[1] ?? ""));
}

/** Beside ages and a status, dates add nothing. Otherwise they may say which units failed, or be one end of an age. */
function judgeDates(column: ColumnContent): Harmless | ColumnDoubt {
  const { columns: { roles }, around } = column;
  if (roles.inService !== undefined) {
    return {
      guesses: column.hasGaps
        ? [
          naming(column, "removedOn", "it is the date on which a unit left service"),
          naming(column, "failedOn", "it is the date of failure"),
        ]
        : [
          naming(column, "inService", "ages count from it"),
          naming(column, "removedOn", "it is the date on which a unit was last seen"),
        ],
    };
  }
  return around.lacksStatus && column.hasGaps ? { guesses: [asFailureDates(column)] } : "dates";
}
