import { DAILY, type Day, type Days, dateOf, MILLISECONDS_A_DAY, SUNDAY, weekdayOf } from "./days.ts";

type Runs = Days["runs"];
type Period = Omit<Days, "text">;

const WEEKDAYS = [
  "m må mån månd måndag måndagar",
  "ti tis tisd tisdag tisdagar",
  "o on ons onsd onsdag onsdagar",
  "to tor tors torsd torsdag torsdagar",
  "f fr fre fred fredag fredagar",
  "l lö lör lörd lördag lördagar",
  "s sö sön sönd söndag söndagar",
].map((names) => names.split(" "));

const isRestDay = (day: Day, later: number): boolean =>
  weekdayOf(day.number + later) === SUNDAY || day.isHoliday(later);

const KINDS_OF_DAY: [RegExp, Runs][] = [
  [/^(?:dagligen|dagl|alla dagar|daily)$/, () => true],
  [/^(?:v|vard|vardag|vardagar|✕|⚒)$/, (day) => !isRestDay(day, 0)],
  [/^(?:soh|†)$/, (day) => isRestDay(day, 0)],
  [/^dag(?:ar)? efter soh$/, (day) => isRestDay(day, -1)],
  [/^dag(?:ar)? före soh$/, (day) => isRestDay(day, 1)],
  [/^d$/, (day) => !isRestDay(day, -1)],
];

const TERM = /dag(?:ar)? (?:efter|före) soh|alla dagar|[^\s,]+/g;
const DATE = "\\d{4}-\\d\\d-\\d\\d|\\d\\d?/\\d\\d?";
const PERIOD = new RegExp(`^(${DATE})(?:-(${DATE}))?$`);
const LONGEST_PERIOD = 20 * 366;

/** Lower case, with one spelling of dashes and of Sundays and holidays. */
export function foldDays(text: string): string {
  return text
    .toLowerCase()
    .replace(/\s+/g, " ")
    .replace(/sön-? (?:och|o\.?) helgdag(?:ar)?|\bs o h\b/g, "soh")
    .replace(/ ?(?:[—–−-]+| t\.? ?o\.? ?m\.? ) ?/g, "-")
    .replace(/\.(?!\d)/g, "")
    .trim();
}

function dayNumber(iso: string): number | undefined {
  const time = Date.parse(iso);
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(iso) ? time / MILLISECONDS_A_DAY : undefined;
}

function dayOfYear(number: number): number {
  const date = dateOf(number);
  return date.getUTCMonth() * 31 + date.getUTCDate();
}

function periodOf(term: string): Period | undefined {
  const [, start, end = start] = PERIOD.exec(term) ?? [];
  if (!start || !end || start.includes("/") !== end.includes("/")) return undefined;
  const inLeapYear = (date: string): string =>
    date.replace(/^(\d+)\/(\d+)$/, (_, day, month) => `2000-${month.padStart(2, "0")}-${day.padStart(2, "0")}`);
  const [first, last] = [dayNumber(inLeapYear(start)), dayNumber(inLeapYear(end))];
  if (first === undefined || last === undefined) return undefined;
  if (!start.includes("/")) {
    if (last < first || last - first > LONGEST_PERIOD) return undefined;
    return { runs: ({ number }) => number >= first && number <= last, within: [[first, last]], isSeasonal: true };
  }
  const [from, to] = [dayOfYear(first), dayOfYear(last)];
  const holds = (day: number): boolean => (from <= to ? day >= from && day <= to : day >= from || day <= to);
  return { runs: ({ number }) => holds(dayOfYear(number)), isSeasonal: true };
}

function kindOf(term: string): Runs | undefined {
  const kind = KINDS_OF_DAY.find(([pattern]) => pattern.test(term))?.[1];
  const ends = term.split("-").map((name) => WEEKDAYS.findIndex((names) => names.includes(name)));
  if (kind || ends.length > 2 || ends.includes(-1)) return kind;
  const [first = 0, last = first] = ends;
  return ({ number }) => (weekdayOf(number) - first + 7) % 7 <= (last - first + 7) % 7;
}

function anyOf(periods: Period[]): Period {
  return {
    runs: (day) => periods.some(({ runs }) => runs(day)),
    within: periods.every(({ within }) => within) ? periods.flatMap(({ within }) => within ?? []) : undefined,
    isSeasonal: periods.some(({ isSeasonal }) => isSeasonal),
  };
}

/** Any of the kinds of day, within any of the periods. Returns a term that it cannot read. */
function readTerms(text: string, named: Map<string, Days>): Period | string {
  const [kinds, periods]: [Runs[], Period[]] = [[], []];
  const terms = (text.match(TERM) ?? []).filter((term) => term !== "och" && term !== "går");
  let holidayFree = false;
  for (let index = 0; index < terms.length; index++) {
    const term = terms[index] as string;
    const words = [4, 3, 2, 1].find((count) => named.has(terms.slice(index, index + count).join(" "))) ?? 0;
    const period = named.get(terms.slice(index, index + words).join(" ")) ?? periodOf(term);
    const kind = kindOf(term);
    index += Math.max(0, words - 1);
    if (period) periods.push(period);
    else if (/^(?:hf|helgfria?)$/.test(term) && index < terms.length - 1) holidayFree = true;
    else if (!kind) return term;
    else kinds.push(holidayFree && !/soh|†/.test(term) ? (day) => kind(day) && !day.isHoliday(0) : kind);
  }
  if (kinds.length + periods.length === 0) return text.trim();
  const season: Period = periods.length > 0 ? anyOf(periods) : DAILY;
  return { ...season, runs: (day) => season.runs(day) && (kinds.length === 0 || kinds.some((runs) => runs(day))) };
}

function readClause(clause: string, named: Map<string, Days>): Period | string {
  const [base = "", ...exceptions] = clause.split(/(?:^|[ ,])(?:utom|ej)(?: |$)/);
  const days = /^(?:går)?$/.test(base.trim()) && exceptions.length > 0 ? DAILY : readTerms(base, named);
  const parts = exceptions.map((exception) => readTerms(exception, named));
  if (typeof days === "string") return days;
  const unread = parts.find((part) => typeof part === "string");
  if (unread !== undefined) return unread;
  const except = anyOf(parts as Period[]);
  return {
    runs: (day) => days.runs(day) && !except.runs(day),
    within: days.within,
    isSeasonal: days.isSeasonal || except.isSeasonal,
  };
}

/** "hf M–F 15/6–20/8 utom O; L". `named` is keyed by `foldDays`. */
export function readDays(text: string, named = new Map<string, Days>()): Days | { unread: string } {
  const folded = foldDays(text);
  const clauses = folded
    .split(";")
    .filter((clause) => clause.trim())
    .map((clause) => readClause(clause, named));
  const unread = clauses.length === 0 ? text : clauses.find((clause) => typeof clause === "string");
  if (unread !== undefined) return { unread: unread || text };
  return { ...anyOf(clauses as Period[]), text, sign: named.get(folded)?.sign };
}

const SHORT_WEEKDAYS = ["M", "Ti", "O", "To", "F", "L", "Sönd"];

/** In the abbreviations of the graphic timetable: "dagligen utom lördagar" is "ej L". */
export function abbreviateDays(text: string): string {
  const short = (word: string): string => {
    if (/^(?:v|vard.*)$/.test(word)) return "V";
    if (/^helgfri/.test(word)) return "hf";
    return word === "soh" ? "Soh" : (SHORT_WEEKDAYS[WEEKDAYS.findIndex((names) => names.includes(word))] ?? word);
  };
  return foldDays(text)
    .replace(/^går /, "")
    .replace(/(?:dagligen |dagl |alla dagar )?utom/g, "ej")
    .replace(/ och /g, ", ")
    .replace(/\p{L}+/gu, short)
    .replace(/(?<=\p{L}|\/\d+)-/gu, "–");
}
