import { looksLikeValue } from "../../../table/headers/find_header.ts";
import { sampleValues } from "../../../table/headers/sample.ts";
import { columnSetting, setting, word } from "../../../table/messages.ts";
import { quote } from "../../../text/quote.ts";
import { ageUnit } from "../../../units/spellings.ts";
import { freeColumns, type Role } from "../columns/columns.ts";
import { countsSample, isIdentifier, namesLots, namesUnits, parseHeader } from "../columns/header_names.ts";
import { usualStress } from "../columns/stated_units.ts";
import { statesLevel } from "../columns/wide_columns.ts";
import { FEWEST_UNITS } from "../readouts/count_sample.ts";
import { answerOf, codeOf, statusBeside, statusOfWord } from "../status/status_words.ts";
import { type ColumnContent, FAILED } from "./column_content.ts";

/** Why a column that is not read cannot change the result. */
export type Harmless = "empty" | "constant" | "names" | "lots" | "dates" | "remarks" | "derived";

/** "If `question`, `fix`." */
type Guess = readonly [question: string, fix: string];

/** Why a column that is not read may matter. */
export interface ColumnDoubt {
  readonly code?: string;
  /** Reads like "holds 1 and 2", which is the default. */
  readonly found?: string;
  /** The likeliest first. */
  readonly guesses: readonly Guess[];
  /** The reading cannot go on. */
  readonly stops?: boolean;
}

/** More guesses than this bury the likely one. */
const MOST_GUESSES = 3;

const COUNTS =
  /\b(counts?|qty|quantity|freq|frequenc(y|ies)|n|number of|no of|units|at risk|tested|sample size|ss|pcs)\b/;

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

function naming({ header }: ColumnContent, role: Role, question: string): Guess {
  return [question, `set ${columnSetting({ [role]: header })}`];
}

function asStatus(column: ColumnContent): Guess {
  return naming(column, "status", "it says which units failed");
}

function asCount(column: ColumnContent): Guess {
  return naming(column, "count", "it counts the units of each row");
}

function asGroup({ header }: ColumnContent): Guess {
  return ["its values are groups or conditions that must not be pooled", `set ${setting("groupBy", header)}`];
}

function asStress({ header, stressUnit, numbers = [] }: ColumnContent): Guess {
  const { relation, unit } = usualStress(header, stressUnit, Math.min(...numbers)) ??
    { relation: "arrhenius", unit: "C" };
  const key = `\`stresses: { ${word(header)}: { relation: ${relation}${unit ? `, unit: ${word(unit)}` : ""} } }\``;
  const flags = `--stress ${word(header)}=${relation}${unit ? `:${unit}` : ""} --use ${word(header)}=LEVEL`;
  return ["it is a stress, whose levels must not be pooled", `set ${key} and \`use\` (${flags})`];
}

/** A sure sign of units that did not fail, where all would be taken to have. */
function hiddenStatus(column: ColumnContent): ColumnDoubt | undefined {
  const { header, words, texts, around: { remark } } = column;
  const { sense = "" } = parseHeader(header);
  if (column.numbers && (countsSample(header) || sense === "suspensions")) {
    return {
      stops: true,
      guesses: [[
        "it counts units that did not fail, at readouts of one sample",
        `set ${setting("layout", "readouts")}`,
      ], asCount(column)],
    };
  }
  if (column.holdsDates) {
    const endsLife = column.hasGaps && /\b(fail|return|rma|claim|repair)/.test(words);
    return endsLife ? { ...judgeDates(column) as ColumnDoubt, stops: true } : undefined;
  }
  if (column.numbers && header.includes("%") && /\bfail/.test(words)) {
    return {
      stops: true,
      guesses: [[
        "it is the share of units that failed",
        `give their number in its place, and set ${setting("sampleSize", "N")}`,
      ]],
    };
  }
  const meanings = texts.map((text) => statusOfWord(text) ?? statusBeside(text, texts));
  const answers = new Set(texts.map((text) => answerOf(codeOf(text))));
  const isFlag = !answers.has(undefined) &&
    (answers.size > 1 || /\b(fail|stat(?!ion)|event|dead|broke|flag)/.test(words));
  const namesStatus = /^(status|failed|suspended|suspensions|suspensionTime|failedOn)$/.test(sense) ||
    /\b(cens|suspen|surviv)/.test(words);
  const holdsStatus = meanings.includes("suspension") && (meanings.includes("failure") || sense === "perhapsStatus");
  // "Failed" beside one other label is no remark.
  const opposesFailure = texts.length === 2 && !column.hasGaps &&
    texts.filter((text) => /^fail(ed|ure)?$/i.test(text)).length === 1 &&
    meanings.includes(undefined) && column.profile.repeated !== undefined;
  if (!(isFlag || holdsStatus || namesStatus || opposesFailure || remark)) return undefined;
  const holdsTimes = namesStatus && texts.some((text) => /^\d{2}/.test(text));
  const asTimes: Guess = [
    "it holds the times of suspensions",
    `set ${columnSetting({ failures: column.timeHeader ?? "HEADER", suspensions: header })}`,
  ];
  const { frame } = column.context;
  const size = column.columns.roles.count ??
    freeColumns(frame, column.columns).find((other) =>
      other !== column.profile.column && sampleValues(frame, other).every((text) => Number(text) > 1)
    );
  const asFailures: Guess[] = column.numbers && size !== undefined
    ? [["it counts the failures in a sample", `set ${columnSetting({ failures: header, count: frame.headers[size] })}`]]
    : [];
  return {
    stops: true,
    found: remark && `holds ${quote(remark)}`,
    guesses: [holdsTimes ? asTimes : asStatus(column), ...asFailures],
  };
}

/** One value throughout matters only where the header or the value says so. */
function judgeConstant(column: ColumnContent): Harmless | ColumnDoubt {
  const { words, texts: [text], numbers: [value = NaN] = [], columns: { roles, readouts } } = column;
  if (column.around.lacksStatus && text.length > 1 && statusOfWord(text) === "suspension") {
    return { guesses: [asStatus(column)] };
  }
  const mayCount = roles.count === undefined && !readouts && column.holdsWholeNumbers && value > 1;
  if (mayCount && COUNTS.test(words) && !isIdentifier(column.header) && !/hz/.test(words)) {
    return { guesses: [asCount(column)] };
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

/** Beside ages and a status, dates add nothing. Otherwise they may say which units failed, or be one end of an age. */
function judgeDates(column: ColumnContent): Harmless | ColumnDoubt {
  const { header, timeHeader, columns: { roles }, around } = column;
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
  if (!around.lacksStatus || !column.hasGaps) return "dates";
  return {
    guesses: [[
      "only the units that failed have a date",
      `set ${columnSetting({ time: timeHeader ?? "HEADER", failedOn: header })}`,
    ]],
  };
}

function judgeNumbers(column: ColumnContent): Harmless | ColumnDoubt {
  const { header, words, texts, timeHeader, columns: { roles, readouts }, around } = column;
  const { sense, unit } = parseHeader(header);
  const timeUnit = timeHeader && parseHeader(timeHeader).unit;
  const isOtherMeasure = sense === "time" && unit && (unit !== timeUnit) && column.context.options.columns?.time;
  if (isOtherMeasure || (column.restatesTheTime && !column.suggestsStress && unit !== timeUnit)) return "derived";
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
  if (mayCount && COUNTS.test(words)) return { guesses: [asCount(column)] };
  const looksLikeCounts = column.numbers!.includes(1) || !column.couldBeTimes;
  const guesses: (Guess | false)[] = [
    around.lacksStatus && texts.length <= 2 && repeats && asStatus(column),
    mayCount && looksLikeCounts && asCount(column),
    column.holdsWholeNumbers && column.numbers!.includes(0) && (around.lacksStatus || readouts !== undefined) &&
    naming(column, "failures", "it counts the units that failed"),
    repeats && asStress(column),
    ...column.couldBeTimes ? starts.slice(column.hasGaps ? 1 : 0) : [],
    column.couldBeTimes && roles.time !== undefined && naming(column, "time", "it holds the units' ages"),
    !repeats && (!column.couldBeTimes || roles.time === undefined) && asStress(column),
  ];
  return { guesses: guesses.filter((guess) => guess !== false).slice(0, MOST_GUESSES) };
}

/** Names, or remarks that add nothing to the status. */
function harmlessLabels(column: ColumnContent): Harmless | undefined {
  const { texts, words, hasGaps, around: { lacksStatus } } = column;
  const areAnswers = texts.length > 1 && texts.every((text) => answerOf(codeOf(text)) !== undefined);
  if (
    areAnswers || texts.every(statesLevel) || (column.columns.readouts && texts.some(statesLevel)) ||
    (lacksStatus && /\b(fail|stat(?!ion)|result)/.test(words))
  ) return undefined;
  const isForRemarks = /\b(comment|remark|note|reason|descr)/.test(words);
  if (!column.isDistinct) return column.followsTheOutcome && (hasGaps || isForRemarks) ? "remarks" : undefined;
  // In a short table, a few codes or levels may all differ by chance. Names have digits, or lead their rows.
  const areWords = !hasGaps && texts.every((text) => /^[^\d ]+$/.test(text));
  if (areWords && column.isShort && !column.leads && !isForRemarks) return undefined;
  if (!hasGaps && texts.every((text) => text.length <= 2 || (/\d/.test(text) && text.split(" ").length <= 3))) {
    return "names";
  }
  // Where all units would count as failed, a remark in any language may say which did not.
  return lacksStatus ? areWords && column.leads && !column.isShort ? "names" : undefined : "remarks";
}

function judgeLabels(column: ColumnContent): Harmless | ColumnDoubt {
  const { header, texts, around, columns: { roles }, contradiction } = column;
  if (contradiction) {
    const guess: Guess = around.lacksStatus ? asStatus(column) : ["the status of that row is wrong", "correct it"];
    const outcome = column.profile.values.get(contradiction)!.tags === FAILED ? "failure" : "suspension";
    return { found: `holds ${quote(contradiction)} on a row that was read as a ${outcome}`, guesses: [guess] };
  }
  if (roles.timeUnit === undefined && texts.some((text) => text.length > 1 && ageUnit(text))) {
    return { guesses: [naming(column, "timeUnit", "it gives the unit of each time")] };
  }
  const harmless = harmlessLabels(column);
  if (harmless) return harmless;

  const repeated = repeatedUnits(column);
  if (repeated) return repeated;
  const mayBeMode = roles.mode === undefined && (around.lacksStatus ? texts.length > 2 : column.followsTheOutcome);
  const guesses = [
    around.lacksStatus && !namesUnits(header) && asStatus(column),
    mayBeMode && naming(column, "mode", "it names the failure mode"),
    !column.hasGaps && asGroup(column),
  ].filter((guess) => guess !== false);
  return { guesses: guesses.length ? guesses : [asGroup(column)] };
}

/** An id that repeats: the rows are then the history of a unit, and not a unit each. */
function repeatedUnits(column: ColumnContent): ColumnDoubt | undefined {
  const { header, context: { frame }, columns, profile, timesByValue: histories, around } = column;
  const shared = histories.filter((times) => times.length > 1);
  const rises = shared.length > 1 && shared.every((times) => times.every((time, i) => i === 0 || time > times[i - 1]));
  const isSchedule = rises &&
    shared.every((times) => times.every((time, i) => time === shared[0][i] || i >= shared[0].length));
  const areMany = rises && histories.length > 2 && column.texts.every((text) => /\d/.test(text));
  if (profile.repeated === undefined || columns.readouts || !(namesUnits(header) || isSchedule || areMany)) {
    return undefined;
  }
  const found = `names ${quote(profile.repeated)} more than once`;
  const hasReadings = freeColumns(frame, columns).some((other) =>
    other !== profile.column && new Set(sampleValues(frame, other).filter(looksLikeValue)).size > histories.length
  );
  if (isSchedule && around.lacksStatus && hasReadings) {
    const guess: Guess = [
      "these are degradation data, with a reading of each unit at each time",
      "they are not life data: give the time at which each unit failed",
    ];
    return { code: "repeated-id", stops: true, found, guesses: [guess] };
  }
  const asLog: Guess = [
    "the rows are a log of readouts",
    `set ${setting("layout", "readouts")} and ${columnSetting({ id: header })}`,
  ];
  const asRepairs: Guess = [
    "they are the repairs of a repairable system",
    "they are not life data: give each replaced part its own age",
  ];
  // Units that are checked on one schedule and pass more than once cannot each be a unit of their own.
  const startsWorking = statusOfWord(frame.sample[0].cells[columns.roles.status ?? -1] ?? "") === "suspension";
  const stops = isSchedule && namesUnits(header) && startsWorking && columns.roles.count === undefined;
  return {
    code: "repeated-id",
    stops,
    found,
    guesses: isSchedule ? [asLog, asGroup(column)] : [asRepairs, asLog, asGroup(column)],
  };
}
