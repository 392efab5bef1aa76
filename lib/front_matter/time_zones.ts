/** Moves dates in ISO 8601 between time zones, by the runtime's own tables. */

const formats = new Map<string, Intl.DateTimeFormat>();

/** What a clock in the zone shows at `time`, as that time in UTC. */
export function clockIn(timeZone: string, time: number): number {
  if (timeZone === "UTC") return time;
  if (!formats.has(timeZone)) {
    formats.set(timeZone, new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" }));
  }
  const [, sign, hours = 0, minutes = 0] =
    /GMT([+-])(\d\d):(\d\d)/.exec(formats.get(timeZone)!.format(time)) ?? [];
  return time + (sign === "-" ? -1 : 1) * (+hours * 60 + +minutes) * 60_000;
}

/** Gives a date the zone's offset, if it was `written` with a time and no zone of its own. */
export function inZone(date: string, written: string, timeZone: string | undefined): string {
  if (!timeZone || !date.endsWith("Z") || /[\d ](?:Z|UTC?|GMT)\b/i.test(written)) return date;
  const clock = Date.parse(date);
  // The offset at the first guess may be that of the other side of a change to summer time.
  const guess = clock - (clockIn(timeZone, clock) - clock);
  const offset = clockIn(timeZone, guess) - guess;
  if (offset === 0) return date;
  const size = new Date(Math.abs(offset)).toISOString().slice(11, 16);
  return `${date.slice(0, -1)}${offset < 0 ? "-" : "+"}${size}`;
}
