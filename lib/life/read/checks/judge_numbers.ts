import { columnSetting, listSetting, setting } from "../../../table/messages.ts";
import { isIdentifier, parseHeader } from "../columns/header_names.ts";
import { areSurvivors, FEWEST_UNITS } from "../readouts/count_sample.ts";
import { statusOfWord } from "../status/status_words.ts";
import type { ColumnContent } from "./column_content.ts";
import {
  AS_DEGRADATION,
  asCount,
  asFailuresAmong,
  asStatus,
  asStress,
  asSuspensionTimes,
  besideTime,
  type ColumnDoubt,
  type Guess,
  type Harmless,
  naming,
} from "./guesses.ts";
import { repeatedUnits } from "./repeated_units.ts";

/** More guesses than this bury the likely one. */
const MOST_GUESSES = 3;

const COUNTS =
  /\b(counts?|qty|quantity|freq|frequenc(y|ies)|n|number of|no of|units|at risk|tested|sample size|ss|pcs)\b/;

export function judgeNumbers(column: ColumnContent): Harmless | ColumnDoubt {
  const { header, words, texts, timeHeader, columns: { roles, readouts }, around } = column;
  const { sense, unit } = parseHeader(header);
  const timeUnit = timeHeader && parseHeader(timeHeader).unit;
  const isOtherMeasure = sense === "time" && unit && (unit !== timeUnit) && column.context.options.columns?.time;
  if (isOtherMeasure || (column.restatesTheTime && !column.suggestsStress && unit !== timeUnit)) return "derived";
  const mayBeSeries = around.lacksStatus && column.series.length > 2;
  if (mayBeSeries && column.startsAtZero && !column.holdsWholeNumbers) {
    return { guesses: [AS_DEGRADATION, asStress(column)] };
  }
  if (column.suggestsStress) return { guesses: [asStress(column)] };
  if (/\b(rank|ln|log|cdf|unreliability|probability)\b/.test(words) && column.risesWithTheTime) return "derived";

  const starts: Guess[] = roles.entry === undefined && roles.meterAtStart === undefined && column.isNeverAfterTheTime
    ? [
      naming(column, "meterAtStart", "it is the meter's reading when the unit was fitted"),
      naming(column, "entry", "it is the unit's age when watching began"),
      naming(column, "lower", "it is the age at which the unit was last seen working"),
    ]
    : [];
  if (starts.length && /\b(install|fit|mount|entry|entered|trunc|start|begin|initial)/.test(words)) {
    // Readings of one meter at two events cannot both be ages of the unit at its end.
    const stops = unit !== undefined && unit === timeUnit && /\b(install|fit|mount)/.test(words) &&
      /\bat\b/i.test(timeHeader!);
    return { stops, guesses: /\b(install|fit|mount)/.test(words) ? starts : [starts[1], starts[0], starts[2]] };
  }
  const repeats = column.profile.repeated !== undefined;
  const mayCount = roles.count === undefined && !readouts && column.holdsWholeNumbers;
  const asSurvivors: Guess[] = mayCount && mayBeSeries && areSurvivors(column.series)
    ? [[
      "it counts the units still working",
      `set ${setting("layout", "readouts")} and ${columnSetting({ survivors: header })}`,
    ]]
    : [];
  if (mayCount && COUNTS.test(words)) return { guesses: [...asSurvivors, asCount(column)] };
  const size = column.holdsWholeNumbers && around.lacksStatus && (mayCount || column.isNeverAboveTheCount)
    ? column.sizeHeader
    : undefined;
  const looksLikeCounts = column.numbers!.includes(1) || !column.couldBeTimes;
  // Two lists may be of one length, and then show by their common unit.
  const mayBeList = column.couldBeTimes && (column.hasGaps || unit !== undefined && unit === timeUnit);
  const guesses: (Guess | false)[] = [
    around.lacksStatus && texts.length <= 2 && repeats && asStatus(column),
    size !== undefined && asFailuresAmong(column, size),
    around.lacksStatus && mayBeList && asSuspensionTimes(column),
    mayCount && looksLikeCounts && asCount(column),
    ...asSurvivors,
    column.holdsWholeNumbers && column.numbers!.includes(0) && (around.lacksStatus || readouts !== undefined) &&
    ["it counts the units that failed", `set ${besideTime(column, { failures: header })}`],
    repeats && asStress(column),
    ...column.couldBeTimes ? starts.slice(column.hasGaps ? 1 : 0) : [],
    column.couldBeTimes && roles.time !== undefined && naming(column, "time", "it holds the units' ages"),
    !repeats && (!column.couldBeTimes || roles.time === undefined) && asStress(column),
  ];
  // Whole numbers in front may as well name the units as be their counts or levels.
  const asUnits = column.leads && column.holdsWholeNumbers ? repeatedUnits(column)?.guesses.slice(0, 1) ?? [] : [];
  return { guesses: [...asUnits, ...guesses.filter((guess) => guess !== false).slice(0, MOST_GUESSES)] };
}

/** One value throughout matters only where the header or the value says so. */
export function judgeConstant(column: ColumnContent): Harmless | ColumnDoubt {
  const { words, texts: [text], numbers: [value = NaN] = [], columns: { roles, readouts } } = column;
  if (column.around.lacksStatus && text.length > 1 && statusOfWord(text) === "suspension") {
    return { guesses: [asStatus(column)] };
  }
  const mayCount = roles.count === undefined && !readouts && column.holdsWholeNumbers && value > 1;
  if (mayCount && COUNTS.test(words) && !isIdentifier(column.header) && !/hz/.test(words)) {
    const asSample: Guess = [
      "it is the size of a sample, of which only the failures have rows",
      `set ${setting("sampleSize", String(value))}, ${setting("endOfTest", "AGE")} and ${
        listSetting("ignoreColumns", column.header)
      }`,
    ];
    const exceedsRows = column.around.lacksStatus && value > column.profile.values.get(text)!.rows;
    return { guesses: exceedsRows ? [asSample, asCount(column)] : [asCount(column)] };
  }
  if (mayCount && value >= FEWEST_UNITS && column.couldBeSampleSize) {
    const failures = column.context.frame.headers[roles.failures ?? roles.status!];
    return {
      guesses: [[
        "it is the size of a sample whose failures are counted",
        `set ${columnSetting({ failures, count: column.header })}`,
      ]],
    };
  }
  const mayEnter = roles.entry === undefined && value > 0 && /\b(entry|entered|trunc)/.test(words);
  return mayEnter ? { guesses: [naming(column, "entry", "it is the age at which watching began")] } : "constant";
}
