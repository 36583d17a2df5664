import type { Vocabulary } from "../../../table/options.ts";
import { firstMatch, fold, oneOf, wordsOf } from "../../../text/words.ts";
import { ageUnit } from "../../../units/spellings.ts";
import type { ReadOptions } from "../options.ts";
import type { Role } from "./columns.ts";

/** A role, or a kind of header whose role depends on the other columns and on what it holds. */
export type Sense =
  | Exclude<Role, "survivors" | "id" | "timeUnit" | "meterAtStart">
  | "start"
  | "end"
  | "failed"
  | "suspended"
  | "failureTime"
  | "suspensionTime"
  | "perhapsCount"
  | "perhapsStatus";

export interface Header {
  readonly sense?: Sense;
  /** The header's words, without its brackets and its unit of age. */
  readonly words: string;
  /** What stands in its brackets. */
  readonly remark?: string;
  /** The measure of age that it states, such as hours. */
  readonly unit?: string;
}

/** A longer text is a sentence, and is not searched for the words of a header. */
const LONGEST_HEADER = 100;

const AGE = "(times?|ages?|life|lives|life ?times?|duration)";
const FAILURE = "(fail|failures?|failed|breakdown|event|death|fracture|rupture)";
const SUSPENSION = "(suspensions?|suspended|(right )?censored|censoring|run ?outs?)";
const EITHER = `(f (or )?s|${FAILURE} (or )?${SUSPENSION})`;
const NUMBER = "(number|no|num|nr|n|qty|quantity|count|units)( of)?";
const USE =
  "(operating|operation|running|run|service|in service|test|elapsed|total|usage|use|survival|observed|flight|" +
  "engine|accumulated|cumulative|exposure|fatigue|power on|follow up|inspection|readout)";
const SERVICE = "(in ?service|service start|install(ed|ation)?|commission(ed|ing)|ship(ped|ment)?|sale|sold|" +
  "deliver(y|ed)|purchased?|deploy(ed|ment))";

/** The first match counts. Each must match the whole header, since "not failed" and "time to repair" contain others. */
const SENSES: Readonly<Record<Sense, RegExp>> = {
  time: oneOf(
    `(${USE} )?${AGE}, ${AGE} (in service|on test|in use|in operation|at (end|exit|removal))`,
    `(${AGE}|${AGE} to|${AGE} at|to|at) ${EITHER}, ${EITHER} ${AGE}, state end ${AGE}`,
    "t, usage, runtime, uptime, futime, mileage, odometer, distance",
    "zeit, laufzeit, lebensdauer, temps, duree( de vie)?, tiempo",
  ),
  failureTime: oneOf(
    `${FAILURE} ?${AGE}, (${AGE} )?(to|at|of|until|till|before) ${FAILURE}, ${AGE} failed, ttf, ctf, nf`,
  ),
  suspensionTime: oneOf(`(${SUSPENSION}|censor) ${AGE}, (${AGE} )?(to|at|of) ${SUSPENSION}, ${AGE} ${SUSPENSION}`),
  failures: oneOf(
    `failures, fails, deaths, events, ${NUMBER} (units )?${FAILURE}, ${FAILURE} (count|qty|quantity|units)`,
  ),
  suspensions: oneOf(
    `suspensions, run ?outs, ${NUMBER} (units )?${SUSPENSION}, ${SUSPENSION} (count|qty|quantity|units)`,
  ),
  failed: oneOf(
    "(is |has )?(fail|failed|failure|event|dead|death|died|broken)( flag| indicator| observed)?",
    "observed, uncensored",
  ),
  suspended: oneOf(
    "(is )?((right )?censored|suspended|suspension|survived|run ?out|not failed|unfailed)( flag| indicator)?",
  ),
  status: oneOf(
    `(failure |unit |event |test )?(status|state)( code| ${EITHER})?, ${EITHER}, s (or )?f, fs, pass fail, fail pass`,
    "cens(or|oring)?( code| indicator| flag| type| status| value| column)?, delta, zustand, statut, etat, estado",
  ),
  count: oneOf(
    "counts?, qty, quantity, freq, frequency, frequencies, pcs, pieces, number in (state|group), anzahl, menge, quantite, cantidad",
    `${NUMBER} (units|items|parts|devices|specimens|samples), (unit|item) count`,
  ),
  mode: oneOf("(failure |fail |fault )?(modes?|cause|mechanism), (mode|cause|type) of failure, fehlerart"),
  entry: oneOf(`(delayed )?entry( ${AGE})?, ${AGE} (at|of) entry, (left )?truncat(ion|ed)( ${AGE}| at)?`),
  lower: oneOf(
    `(${AGE} )?lower( bound| limit| endpoint| ${AGE})?, left( endpoint)?, interval (start|begin), start of interval`,
    `last (inspected|inspection|good|ok|pass|passed|seen working)( ${AGE})?`,
  ),
  upper: oneOf(
    `(${AGE} )?upper( bound| limit| endpoint| ${AGE})?, right( endpoint)?, interval end, end of interval`,
    `(first|found) (failed|bad)( ${AGE})?`,
  ),
  inService: oneOf(`(date (of )?)?${SERVICE}( date| on)?, start(ed)? (date|on), date (started|in)`),
  failedOn: oneOf(`${FAILURE} (date|on), date (of )?${FAILURE}`),
  removedOn: oneOf(
    "(removal|removed|retired|retirement|suspension|suspended|censor(ed|ing)?|end|stop|exit) (date|on)",
    "date (of )?(removal|removed|retired|suspension|suspended|out), removed, retired",
    "(as of|last seen|out of service)( date| on)?",
  ),
  start: oneOf(`(start|begin|from)( ${AGE})?, ${AGE} (start|from), tstart`),
  end: oneOf(`(end|stop|to|exit)( ${AGE})?, ${AGE} (end|stop|to), tstop`),
  perhapsCount: oneOf("n, number, num, units"),
  perhapsStatus: oneOf("result, outcome, condition, type, event type, disposition, code, flag"),
};

const MULTIPLE = /\b(thousands?|millions?|hundreds?|10+s?|k)\b/;

/** Words such as "operating", which name an age only together with a unit. */
const USE_ALONE = oneOf(`(${USE}( ${USE})?)?`);

/** These head a column of calendar periods or of statistics more often than one of ages. */
const NOT_AGES = oneOf("day, week, month, year, rev, min, sec");

/** What a header says, however it is spelt: `Time (h)`, `time_h` and `Hours` are all the time, in hours. */
export function parseHeader(text: string): Header {
  if (text.length > LONGEST_HEADER) return { words: "" };
  const [bracketed = "", remark] = /[([](.*)[)\]]/.exec(text.normalize("NFKC")) ?? [];
  const all = wordsOf(text.normalize("NFKC").replace(bracketed, " "));
  // "Frequency (Hz)" is a stress, and no count.
  if (NOT_AGES.test(all) || /hz$/i.test(remark ?? "")) return { words: all, remark };
  const [words, named] = withoutUnit(all);
  const isScaled = remark && (/10/.test(remark) || withoutUnit(wordsOf(remark))[1]);
  const unit = ageUnit(remark?.replace(/^in /i, "")) ?? (isScaled ? [named, remark].filter(Boolean).join(" ") : named);
  let sense = unit && USE_ALONE.test(words) ? "time" : firstMatch(SENSES, words);
  if (text.includes("%") && /^(fail|suspen)(ed|ures|ded|sions)$/.test(sense ?? "")) sense = undefined;
  if (unit && sense === "failed") sense = "failureTime";
  if (unit && sense === "suspended") sense = "suspensionTime";
  return { sense, words, remark, unit };
}

/** The other words, and the unit of age among them. */
function withoutUnit(words: string): [string, string | undefined] {
  const tokens = words.split(" ");
  // A single letter is a unit only after a word: `d` alone may be anything, and the `s` of `F/S` is not seconds.
  const at = tokens.findIndex((token, i) => (token.length > 1 || tokens[i - 1]?.length > 2) && ageUnit(token));
  if (at < 0) return [words, undefined];
  const rest = tokens.toSpliced(at, 1).join(" ").replace(MULTIPLE, "").replace(
    /^ ?((number |no )?of|in)\b|\b(in|of) ?$/g,
    "",
  );
  const multiple = MULTIPLE.exec(words)?.[0].replace(/s$/, "s of");
  return [rest.replace(/ +/g, " ").trim(), [multiple, ageUnit(tokens[at])].filter(Boolean).join(" ")];
}

/** A column that numbers or names the units. */
export function isIdentifier(header: string): boolean {
  return IDENTIFIER.test(wordsOf(header));
}

const IDENTIFIER = oneOf(
  "(unit|item|sample|specimen|device|part|serial|row|obs|observation|run|test|asset)s?( id| no| number| nr)?",
  "id, no, nr, number, i, index, rank, order, s ?n, unnamed \\d+",
);

const STRESS = new RegExp(
  "\\b(temp|volt|stress|load|humid|pressure|current|strain|field|vibrat|torque|speed|power|force|celsius|kelvin|" +
    "(rh|kv|v|rpm|deg ?[cf])\\b)",
);

/** A column that probably holds the level of a stress. */
export function suggestsStress(header: string): boolean {
  return STRESS.test(wordsOf(header)) || /°|℃/.test(header);
}

/** How many cells name a column of life data; 0 unless one of them names an age or a date. */
function headerScore(cells: readonly string[], options: ReadOptions): number {
  const chosen = Object.values(options.columns ?? {}).flatMap((name) => name === undefined ? [] : fold(name));
  const others = [...Object.keys(options.stresses ?? {}), options.groupBy ?? []].flat().map(wordsOf);
  let score = 0;
  let hasAge = false;
  for (const cell of cells) {
    if (cell.length > LONGEST_HEADER || (!/\p{L}/u.test(cell) && !chosen.includes(cell))) continue;
    const { sense, words } = parseHeader(cell);
    const isChosen = chosen.includes(fold(cell));
    if (isChosen || sense || others.includes(words) || others.includes(wordsOf(cell))) score++;
    hasAge ||= isChosen || (sense !== undefined && !/^(status|count|mode|entry|perhaps.*)$/.test(sense));
  }
  return hasAge ? score : 0;
}

export function lifeVocabulary(options: ReadOptions): Vocabulary {
  return {
    subject: "life data",
    headerScore: (cells) => headerScore(cells, options),
    headersAreFree: options.layout?.startsWith("column-per-"),
  };
}

/** What a column of whole numbers may count. The first match holds, and the arithmetic of the counts has the last word. */
const COUNT_HINTS = {
  other: /\b(code|mode|type|class|id|time|date|rate|percent|pct|ppm|ratio|load|lot|batch|bin)\b/,
  survivors: /\b(pass|good\b|ok\b|surviv|remain|working|alive|intact|unfailed|not fail)/,
  failures: /\b(fail|rej|defect|dead\b|bad$|ng$|nok$|broke|n event)/,
  suspensions: /\b(remov|withdr|pulled|suspen|censor)/,
  count:
    /\b(ss|sample size|samples|tested|[io]n test|at risk|n risk|qty|quantity|units|devices|duts|pcs|pieces|inspected|n)\b/,
};

export function countHint(header: string): "survivors" | "failures" | "suspensions" | "count" | undefined {
  const hint = header.includes("%") ? undefined : firstMatch(COUNT_HINTS, wordsOf(header));
  return hint === "other" ? undefined : hint;
}

export function saysCumulative(header: string): boolean {
  return /\b(cum|accum|kumul|acum|to date|so far|running total)/.test(wordsOf(header));
}

/** A column of the times at which units were checked, and not of those at which they failed. */
export function saysReadout(header: string): boolean {
  return /\b(read ?(out|point)|inspect|check ?point)/.test(wordsOf(header));
}

/** A column that names the thing that each row is about, whether a unit or a whole system. */
export function namesUnits(header: string): boolean {
  // Many units have one part number.
  if (/^(part|model|lot|batch|type) /.test(wordsOf(header)) && !/serial|id$/i.test(header)) return false;
  return isIdentifier(header) ||
    /\b(id|serial|vin|dut|system|machine|vehicle|tag|name|no|nr|number|nummer|numero)$/.test(wordsOf(header));
}

/** A column that counts units which have not failed, or not all of which have. */
export function countsSample(header: string): boolean {
  return /\b(at risk|tested|sample size|surviv|remaining)/.test(wordsOf(header));
}

export function namesLots(header: string): boolean {
  return /\b(lot|batch|wafer|leg|group)\b/.test(wordsOf(header));
}
