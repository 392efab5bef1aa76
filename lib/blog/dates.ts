import { MONTHS } from "../front_matter/dates.ts";

/** The first time zone to start a day is 14 hours ahead of UTC. */
const EARLIEST_ZONE = 14 * 3_600_000;

/** When a post is due. A bare day is due once it has begun anywhere, so "today" is never future. */
export function dueTime(date: string | undefined): number {
  if (!date) return -Infinity;
  return Date.parse(date) - (date.includes("T") ? 0 : EARLIEST_ZONE);
}

type WriteDate = (date: string) => string;

/** Writes the day of a date as it was written, whatever the machine's time zone. */
export function dateFormatter(language: string): WriteDate {
  return formatter(
    language,
    { dateStyle: "long" },
    (day) => `${MONTHS[day.getUTCMonth()]} ${day.getUTCDate()}, ${day.getUTCFullYear()}`,
  );
}

/** The same in short, for a list below the number of a Gregorian year. */
export function dayFormatter(language: string): WriteDate {
  return formatter(
    language,
    { month: "short", day: "numeric", calendar: "gregory" },
    (day) => `${MONTHS[day.getUTCMonth()].slice(0, 3)} ${day.getUTCDate()}`,
  );
}

function formatter(
  language: string,
  style: Intl.DateTimeFormatOptions,
  inAmericanEnglish: (day: Date) => string,
): WriteDate {
  let format: Intl.DateTimeFormat | undefined;
  return (date) => {
    const day = new Date(date.slice(0, 10));
    if (Number.isNaN(day.getTime())) throw new RangeError(`"${date}" is no date`);
    // To load the locale data takes longer than to draw a page.
    if (language === "en" || language === "en-US") return inAmericanEnglish(day);
    // English is the fallback, since the machine's own language would change the bytes.
    format ??= new Intl.DateTimeFormat([language, "en"], { ...style, timeZone: "UTC" });
    return format.format(day);
  };
}
