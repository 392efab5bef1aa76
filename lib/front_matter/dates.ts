import { ContentError } from "../errors/problem.ts";

export const MONTHS: readonly string[] =
  ("January February March April May June July August September October November " +
    "December").split(" ");

/** Hours from UTC: RFC 2822's zones (section 4.3), and a few more that have one meaning. */
// deno-fmt-ignore
const ZONES: Record<string, number> = {
  EST: -5, EDT: -4, CST: -6, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7,
  CET: 1, CEST: 2, EET: 2, EEST: 3, JST: 9,
};

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const TIME =
  /(?:T|,? (?:at )?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?(?: ?([ap])\.?m\b\.?)? ?(.*)$/i;
/** JavaScript and Go write the zone's name after its offset. */
const OFFSET = /^(?:GMT|UTC)?([+-])(\d\d?)(?::?([0-5]\d))?(?: \(.*\)| [a-z]+)?$/i;

const YEAR_FIRST = /^(\d{4})(?:[-/.](\d\d?)[-/.](\d\d?)|(\d\d)(\d\d))$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})$/;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th|\.)?[ -](?:of )?([a-z]{3,})\.?,?[ -](\d{4})$/i;
const NAME_THEN_DAY = /^([a-z]{3,})\.? (\d\d?)(?:st|nd|rd|th)?(?:, ?| )(\d{4})$/i;

const CJK_DAY = /^(\d{4}) ?[年년] ?(\d\d?) ?[月월] ?(\d\d?) ?[日일] ?/;
/** Git and `date` put the year after the time: `Jan 2 10:00:00 2024 -0800`. */
const YEAR_AFTER_TIME = /^([a-z]{3,} \d\d?) (\d\d?:[\d:]+(?: [a-z]+)?) (\d{4})\b/i;
/** A day that starts with its year is clear whatever follows, unless that is another day. */
const LEADING_DAY = /^\d{4}[-/.]\d\d?[-/.]\d\d?(?!\d)(?!.*\d{4}[-/.]\d\d?[-/.]\d)/;

/** The usual form, on a day that its month has in any year. */
const ISO =
  /^(\d{4}-(?!02-(?:29|30))(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|30))(?:(T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d)(?:\.\d+)?(Z))?$/;

type Refuse = (causeAndRemedy: string) => never;

export type Warn = (message: string, line?: number) => void;

/**
 * Reads a date into ISO 8601, with the day and offset as written. A time with no offset is taken as
 * UTC, so that the result is the same on every machine. With `warn`, only the day must be clear.
 */
export function readDate(written: string, line?: number, warn?: Warn): string {
  const iso = ISO.exec(written);
  if (iso) return iso.slice(1).join("");
  const quoted = `"${written.slice(0, 80)}"`;
  const refuse: Refuse = (why) => {
    throw new ContentError(`cannot read the date ${quoted}: ${why}`, line);
  };
  const text = written.trim().replace(/\s+/g, " ").replace(WEEKDAY, "")
    .replace(CJK_DAY, "$1-$2-$3 ").replace(YEAR_AFTER_TIME, "$1 $3 $2").trimEnd();
  const dayLength = LEADING_DAY.exec(text)?.[0].length ?? TIME.exec(text)?.index ?? text.length;
  const [year, month, day] = readDay(text.slice(0, dayLength), refuse);
  if (month < 1 || month > 12) {
    refuse(`there is no month ${month}; write year, month and day, as in 2021-01-16`);
  }
  // The calendar repeats every 400 years, and `Date.UTC` misreads the years below 100.
  const days = new Date(Date.UTC(2000 + year % 400, month, 0)).getUTCDate();
  if (day < 1 || day > days) {
    refuse(`${MONTHS[month - 1]} ${year} has ${days} days; write a day from 1 to ${days}`);
  }
  const { time, doubt } = readTime(text.slice(dayLength));
  const date = isoDay(year, month, day) + time;
  if (doubt) warn ? warn(`the date ${quoted} is read as ${date}: ${doubt}`, line) : refuse(doubt);
  return date;
}

function readDay(text: string, refuse: Refuse): [year: number, month: number, day: number] {
  let parts: RegExpExecArray | null;
  if ((parts = YEAR_FIRST.exec(text))) {
    return [+parts[1], +(parts[2] ?? parts[4]), +(parts[3] ?? parts[5])];
  }
  if ((parts = DAY_THEN_NAME.exec(text))) return [+parts[3], monthOf(parts[2], refuse), +parts[1]];
  if ((parts = NAME_THEN_DAY.exec(text))) return [+parts[3], monthOf(parts[1], refuse), +parts[2]];
  if (!(parts = YEAR_LAST.exec(text))) {
    const isShort = /^\d\d?[-/. ](?:\d\d?|[a-z]+)[-/. ]\d\d$/i.test(text);
    refuse(`${isShort ? "its year needs four digits; " : ""}write it as 2021-01-16`);
  }
  const [first, second, year] = [+parts[1], +parts[3], +parts[4]];
  // Those who write dots put the day first.
  if (parts[2] === "." || first > 12 || first === second) return [year, second, first];
  if (second > 12 || !first || !second) return [year, first, second];
  return refuse(
    `it may be ${first} ${MONTHS[second - 1]} or ${second} ${MONTHS[first - 1]}; ` +
      `write ${isoDay(year, second, first)} or ${isoDay(year, first, second)}`,
  );
}

function monthOf(name: string, refuse: Refuse): number {
  return MONTHS.findIndex((month) => month.toLowerCase().startsWith(name.toLowerCase())) + 1 ||
    refuse(`"${name}" is not the English name of a month; write it as 2021-01-16`);
}

/** Reads what follows the day, as far as it is clear. */
function readTime(text: string): { time: string; doubt?: string } {
  if (text === "") return { time: "" };
  const parts = TIME.exec(text);
  if (parts?.index !== 0) return { time: "", doubt: "write it as 2021-01-16 09:30" };
  const [, hours, minutes, seconds = "00", half, zone] = parts;
  if (+hours > (half ? 12 : 23) || +minutes > 59 || +seconds > 59) {
    return { time: "", doubt: "there is no such time; write one from 00:00:00 to 23:59:59" };
  }
  const hour = half ? +hours % 12 + (/p/i.test(half) ? 12 : 0) : +hours;
  const clock = `T${pad(hour)}:${minutes}:${seconds}`;
  const offset = readOffset(zone);
  if (offset) return { time: clock + offset };
  const likely = zone.split(" ").map(readOffset).find(Boolean);
  return likely
    ? { time: clock + likely, doubt: "write nothing but an offset after its time" }
    : { time: `${clock}Z`, doubt: "its time zone is unknown; write an offset such as +02:00" };
}

function readOffset(zone: string): string | undefined {
  if (/^(?:Z|UTC?|GMT)?$/i.test(zone)) return "Z";
  const named = ZONES[zone.toUpperCase()];
  if (named) return `${named < 0 ? "-" : "+"}${pad(Math.abs(named))}:00`;
  const [, sign, hours, minutes = "00"] = OFFSET.exec(zone) ?? [];
  return sign && +hours <= 23 ? `${sign}${pad(+hours)}:${minutes}` : undefined;
}

function isoDay(year: number, month: number, day: number): string {
  return `${pad(year, 4)}-${pad(month)}-${pad(day)}`;
}

function pad(number: number, width = 2): string {
  return String(number).padStart(width, "0");
}
