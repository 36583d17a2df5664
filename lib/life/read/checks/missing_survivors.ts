import type { Observations } from "../../../nonparametric/observations.ts";
import { significantDigits } from "../../../table/cells/number_text.ts";
import { sampleOf } from "../../../table/headers/find_header.ts";
import { columnSetting, listSetting, quoteAll, rowName, setting } from "../../../table/messages.ts";
import { counted, quote } from "../../../text/quote.ts";
import { wordsOf } from "../../../text/words.ts";
import { ageUnit, stressUnit } from "../../../units/spellings.ts";
import type { Columns } from "../columns/columns.ts";
import { countHint, lifeVocabulary, parseHeader, suggestsStress } from "../columns/header_names.ts";
import type { LifeContext } from "../options.ts";
import { FEWEST_UNITS } from "../readouts/count_sample.ts";
import { deniesFailure, saysStillWorking, statusOfWord, suggestsNoFailure } from "../status/status_words.ts";
import { longestTime, unitsIn } from "../survivors.ts";

/** Ties are counted in this many rows, which show how coarse the times are. */
const ROWS_FOR_TIES = 1_000;

/** With no word for units beside it, a larger number is more often a year or a model. */
const LARGEST_UNNAMED_SAMPLE = 1_000;

/** Smaller times are so coarse that they tie, or are round, by chance. */
const SHORTEST_PLANNED_TEST = 100;

/** A test is planned to end at an age with no more significant digits than this. */
const PLANNED_DIGITS = 2;

/** Words for a number of units, in a note about the test. */
const SAMPLE_WORDS =
  /\b(units?|samples?|specimens?|devices?|duts?|pieces|pcs|parts|items|population|fleet|tested|on test|shipped|qty|quantity|n|ss)\b/;

/** Words that make a number in a note something other than a number of units. */
const OTHER_WORDS =
  /\b(no|nr|id|lot|batch|rev|report|order|project|table|figure|page|line|rig|model|type|date|year|test|job|part|spec|standard|iec|iso|astm|jesd|mil)\b/;

/** Warns of each sign that units which did not fail are missing from the observations, or count as failures. */
export function checkSurvivors(context: LifeContext, columns: Columns, observations: Observations): void {
  const allFailed = !observations.upper.includes(Infinity);
  if (context.options.sampleSize === undefined) checkNotes(context, observations, allFailed);
  if (!allFailed || context.options.sampleSize !== undefined) return;
  const { status, time, upper, failures, failedOn } = columns.roles;
  checkReturns(context, columns);
  checkSheets(context, context.frame.headers[time ?? failures ?? -1]);
  if (time !== undefined && failures !== undefined) return;

  if ((status ?? upper ?? failedOn ?? columns.readouts ?? context.options.endOfTest) !== undefined) return;
  checkRunOuts(context, observations);
  checkPlannedMode(context, observations);
  checkFallingCounts(context, columns, observations);
}

/** A note above the header, or a comment, may count more units than the rows do. */
function checkNotes({ frame, log }: LifeContext, observations: Observations, allFailed: boolean): void {
  const notes = [...frame.above, ...log.comments];
  if (notes.length === 0) return;
  const units = unitsIn(observations);
  for (const { number, cells } of notes) {
    const text = cells.filter(Boolean).join(" ");
    const note = `The note ${quote(text)} in ${rowName(frame.table, number)}`;
    const sizes = sampleSizesIn(text, cells.filter(Boolean).length > 1, allFailed);
    // A title may name a suspension arm, so above the header the words count only beside a number of units.
    if (allFailed && (number >= frame.firstRow ? saysStillWorking(text) : sizes.length > 0 && deniesFailure(text))) {
      const fix = `If they have rows, add a status column. If not, set ${setting("sampleSize", "N")} to the number ` +
        `of all units, and ${setting("endOfTest", "AGE")}. If all units did fail, set ${
          listSetting("acceptWarnings", "no-survivors")
        }.`;
      return log.warn("no-survivors", `${note} speaks of units that did not fail, but none was read. ${fix}`);
    }
    const size = sizes.find((size) => size > units);
    if (size === undefined) continue;
    const found = `${note} may count ${size} units, but the rows hold ${units}.`;
    const fix = `If the others did not fail, set ${setting("sampleSize", String(size))} and ${
      setting("endOfTest", "AGE")
    }.`;
    return log.warn(
      "sample-size",
      `${found} ${fix} If it counts something else, set ${listSetting("ignoreRows", String(number))}.`,
    );
  }
}

/** The whole numbers of a note that may count units: beside a word for them or, if `anyLabel`, before any plural or after any label. */
function sampleSizesIn(note: string, inCells: boolean, anyLabel: boolean): number[] {
  return note.split(/[;|]|[,.] (?=\D)/).flatMap((clause) =>
    [...clause.matchAll(/(?<![\p{L}\d.,/#-]|\d:)(\d{1,3}(?:,\d{3})+|\d+)(?![\d/-]|[.,:]\d) ?([\p{L}°%]*)/gu)].filter(
      ({ index, 1: digits, 2: next }) => {
        const label = wordsOf(clause.slice(0, index).replace(/.*\d/, ""));
        if (ageUnit(next) || stressUnit(next) || suggestsStress(label) || parseHeader(label).sense === "time") {
          return false;
        }
        if (SAMPLE_WORDS.test(next.toLowerCase())) return true;
        const value = Number(digits.replaceAll(",", ""));
        const mayCount = anyLabel && value <= LARGEST_UNNAMED_SAMPLE;
        if (mayCount && /^\p{L}{3,}(s|en)$/u.test(next) && !OTHER_WORDS.test(label.split(" ").at(-1)!)) return true;
        const isFact = inCells || /[:=] ?$/.test(clause.slice(0, index));
        if (SAMPLE_WORDS.test(label) && !/\b(no|number|id)$/.test(label)) return isFact || /\b(size|n)$/.test(label);
        const hasUnit = label.split(" ").some((part) => ageUnit(part) || stressUnit(part));
        // The symbol of a unit is short. A word, or one ideograph, is what is counted.
        const isCounted = /^(\p{L}{3,}|\p{Lo}+|)$/u.test(next);
        return mayCount && isFact && isCounted && !hasUnit && !OTHER_WORDS.test(label) && !/\bnumber$/.test(label);
      },
    ).map(([, digits]) => Number(digits.replaceAll(",", "")))
  );
}

/** A list of returns leaves out the units that are still in service. */
function checkReturns({ frame, log }: LifeContext, { roles }: Columns): void {
  const namesReturns = frame.written.some((header) =>
    /\b(rma|return(s|ed)?|claims?|warranty|complaints?)\b/.test(wordsOf(header))
  );
  if (roles.inService === undefined && !namesReturns) return;
  log.warn(
    "no-survivors",
    "Every unit in the table failed, as in a list of returns. Without the units that are still in service, life looks " +
      `far shorter than it is: add them as suspensions, with a count. If all units did fail, set ${
        listSetting("acceptWarnings", "no-survivors")
      }.`,
  );
}

function isPlanned(age: number): boolean {
  return age >= SHORTEST_PLANNED_TEST && significantDigits(age) <= PLANNED_DIGITS;
}

/** Units that share the longest time, or a round time among others that are not, probably ran to the end of the test. */
function checkRunOuts({ log }: LifeContext, observations: Observations): void {
  const { lower, upper, count, mode } = observations;
  const longest = longestTime(observations);
  const others = new Map<number, number>();
  const modes = new Set<string>();
  let last = 0;
  for (let at = upper.indexOf(longest); at >= 0; at = upper.indexOf(longest, at + 1)) {
    if (lower[at] !== longest) continue;
    last += count[at];
    if (mode) modes.add(mode.names[mode.index[at]]);
  }
  upper.subarray(0, ROWS_FOR_TIES).forEach((time, at) =>
    time < longest && others.set(time, (others.get(time) ?? 0) + count[at])
  );
  const scale = Math.max(1, upper.length / ROWS_FOR_TIES);
  const usual = scale * Math.max(1, ...others.values());
  const isTied = last > usual &&
    (isPlanned(longest) || last > 2 * usual || (usual === 1 && longest >= SHORTEST_PLANNED_TEST));
  const isRound = last === 1 && longest >= 10 * SHORTEST_PLANNED_TEST && significantDigits(longest) === 1 &&
    others.size > 2 &&
    [...others.keys()].every((time) => significantDigits(time) > 1);
  if (!isTied && !isRound) return;
  const found = `${counted(last, "unit")} ${last > 1 ? "share" : "has"} the longest time, ${longest}${
    modes.size ? `, under ${quoteAll([...modes])}` : ""
  }, and nothing marks a suspension.`;
  const fix = `If the test was stopped there, with run-outs, set ${setting("endOfTest", String(longest))}.`;
  log.warn("run-outs", `${found} ${fix} If all units did fail, set ${listSetting("acceptWarnings", "run-outs")}.`);
}

/**
 * In any language, a "mode" whose units all end at one age, where the others do not tie, is a planned removal. So is the
 * mode of a single unit that outlasts the rest to a round age.
 */
function checkPlannedMode({ log, options }: LifeContext, { upper, count, mode }: Observations): void {
  if (!mode || options.failureCodes || log.warnings.some(({ code }) => /^(run-outs|guessed-status)$/.test(code))) {
    return;
  }
  const rows = [...upper.subarray(0, ROWS_FOR_TIES).keys()];
  for (const [index, own] of Map.groupBy(rows, (at) => mode.index[at])) {
    const units = own.reduce((sum, at) => sum + count[at], 0);
    const others = rows.filter((at) => mode.index[at] !== index);
    const othersTie = new Set(others.map((at) => upper[at])).size < others.length || others.some((at) => count[at] > 1);
    const age = upper[own[0]];
    const endsTest = isPlanned(age) && others.every((at) => upper[at] < age) &&
      others.filter((at) => significantDigits(upper[at]) > PLANNED_DIGITS).length > others.length / 2;
    if ((units < 2 && !endsTest) || others.length < 2 || othersTie || own.some((at) => upper[at] !== age)) continue;
    const name = mode.names[index];
    const found = `${quote(name)} comes only at ${age}, as if by plan, but its ${
      counted(units, "unit")
    } counted as failed.`;
    const fix = `Set ${listSetting("suspensionCodes", name)} or ${listSetting("failureCodes", name)}. ` +
      `Check the other modes too: ${quoteAll(mode.names.filter((other) => other !== name))}.`;
    return log.warn("guessed-status", `${found} ${fix}`);
  }
}

/** Large counts that fall slowly with time are the units still on test, more likely than those that failed. */
function checkFallingCounts(
  { frame, log, options }: LifeContext,
  { roles }: Columns,
  { upper, count }: Observations,
): void {
  if (roles.count === undefined || options.layout || count.length < 3) return;
  const falls = count.every((units, at) => at === 0 || (units <= count[at - 1] && upper[at] > upper[at - 1]));
  if (!falls || count.at(-1)! < Math.max(FEWEST_UNITS, count[0] / 2)) return;
  const header = frame.headers[roles.count];
  const fix = `If it counts the units still working, set ${setting("layout", "readouts")} and ${
    columnSetting({ survivors: header })
  }.`;
  log.warn(
    "no-survivors",
    `Every unit under ${
      quote(header)
    } was taken to have failed, but their number never rises. ${fix} If all units did fail, set ${
      listSetting("acceptWarnings", "no-survivors")
    }.`,
    header,
  );
}

/** The suspensions may stand on a sheet of their own: one that is named so, or whose times are all the same. */
function checkSheets({ frame, options, log }: LifeContext, timeHeader?: string): void {
  const { sheet = "", otherSheets = [] } = frame.table;
  const vocabulary = lifeVocabulary({ ...options, columns: { time: timeHeader, ...options.columns } });
  const holdsSuspensions = ({ name, firstRows }: (typeof otherSheets)[number]): boolean => {
    if (suggestsNoFailure(name) || /\b(running|working|pass)/i.test(name)) return true;
    const table = firstRows();
    const rows = table ? [...sampleOf(table.open())] : [];
    const header = rows.findIndex(({ cells }) => vocabulary.headerScore(cells) > 0);
    if (header < 0) return false;
    const time = rows[header].cells.findIndex((cell) => vocabulary.headerScore([cell]) > 0);
    // Sheets for lots or conditions are named alike, or numbered. A pair that is not may be named in any language.
    const isPair = otherSheets.length === 1 && !/\d/.test(sheet + name) &&
      wordsOf(sheet).split(" ").every((part) => !wordsOf(name).split(" ").includes(part));
    return isPair || countHint(sheet) === "failures" || statusOfWord(sheet) === "failure" ||
      new Set(rows.slice(header + 1).map(({ cells }) => cells[time])).size === 1;
  };
  const other = otherSheets.find(holdsSuspensions);
  if (!other) return;
  const fix = `If the sheet ${quote(other.name)} lists those that did not, set ${
    setting("suspensionSheet", other.name)
  }.`;
  log.warn(
    "no-survivors",
    `Every unit on the sheet ${quote(sheet)} failed. ${fix} If all units did fail, set ${
      listSetting("acceptWarnings", "no-survivors")
    }.`,
  );
}
