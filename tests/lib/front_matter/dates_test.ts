import assert from "node:assert/strict";
import { readDate } from "../../../lib/front_matter/dates.ts";
import { blogOf, post } from "../../support/blog.ts";

const READINGS = {
  "2021-1-6": "2021-01-06",
  "2021/01/16": "2021-01-16",
  "20210116": "2021-01-16",
  "2021年1月16日 09:30": "2021-01-16T09:30:00Z",
  "Sat Jan 16 10:00:00 2021 -0800": "2021-01-16T10:00:00-08:00",
  "2020-02-29": "2020-02-29",
  "16 January 2021": "2021-01-16",
  "16 OCT 2021": "2021-10-16",
  "Jan 16, 2021": "2021-01-16",
  "Thursday, Sept. 16th, 2021": "2021-09-16",
  "16.01.2021": "2021-01-16",
  "3.4.2021": "2021-04-03",
  "13/04/2021": "2021-04-13",
  "04/13/2021": "2021-04-13",
  "04/04/2021": "2021-04-04",
  "2013-05-06 02:12:52 +0200": "2013-05-06T02:12:52+02:00",
  "2021-01-16T23:30:00.123-08:00": "2021-01-16T23:30:00-08:00",
  "2021-01-16 9:30": "2021-01-16T09:30:00Z",
  "Jan 16, 2021 at 12:05 a.m.": "2021-01-16T00:05:00Z",
  "Sat, 16 Jan 2021 23:30:00 EST": "2021-01-16T23:30:00-05:00",
  "Sat Jan 16 2021 01:00:00 GMT+0530 (India)": "2021-01-16T01:00:00+05:30",
};
for (const [written, date] of Object.entries(READINGS)) {
  Deno.test(`${written} is ${date}`, () => assert.equal(readDate(written), date));
}

const CAUSES = {
  "03/04/2021": /it may be 3 April or 4 March; write 2021-04-03 or 2021-03-04$/,
  "2021-02-30": /February 2021 has 28 days/,
  "1900-02-29": /has 28 days/,
  "2021-13-01": /no month 13/,
  "16/01/21": /four digits/,
  "16 Janvier 2021": /"Janvier" is not/,
  "2021-01-16 25:00": /no such time/,
  "2021-01-16 10:00 IST": /time zone is unknown/,
  "today": /write it as 2021-01-16/,
};
for (const [written, message] of Object.entries(CAUSES)) {
  Deno.test(`the error for ${written} names its cause`, () => {
    assert.throws(() => readDate(written, 3), { message, line: 3 });
  });
}

const GUESSES = {
  "2024-01-02 10:00:00 2024 -0800": "2024-01-02T10:00:00-08:00",
  "2024-01-02 10:00:00 +0800 +0800": "2024-01-02T10:00:00+08:00",
  "2024-01-02 10:00 IST": "2024-01-02T10:00:00Z",
  "2024-01-02 25:00": "2024-01-02",
  "2024-01-02-10-00": "2024-01-02",
  "Jan 2, 2024 10:61": "2024-01-02",
};
for (const [written, date] of Object.entries(GUESSES)) {
  Deno.test(`${written} is ${date}, with a warning`, () => {
    const blog = blogOf({ "posts/a.md": post("", { date: written }) });
    const [{ kind, line, message }] = blog.check();
    assert.deepEqual([blog.posts[0].date, kind, line], [date, "warning", 3]);
    assert.ok(message.includes(`is read as ${date}:`), message);
  });
}
