// @vitest-environment node
import { scaleBand, scaleLinear } from "d3-scale";
import { describe, expect, test } from "vitest";
import { warningsOf } from "../../support/warnings.js";
import { instants, plain, texts, utc, values } from "../../support/axes.js";

describe("values as people bring them", () => {
  const day = (value: Date | number | string) =>
    instants(
      plain(utc("2020-01-01", "2021-01-01"), { values: [value], timeZone: "Asia/Tokyo" }),
    )[0];

  test.each([
    new Date("2020-03-03T15:00Z"),
    1583247600000,
    " 1583247600000 ",
    "2020-03-04",
    "\u00a02020-03-04 ",
    "2020/3/4",
    "２０２０-０３-０４",
    "2020-03-04T00:00",
    "2020-03-04 00:00:00.000",
    "2020-03-03T15:00:00Z",
    "2020-03-03T10:00-05:00",
    "2020-03-03T20:30+0530",
    "2020-03-03T24:00",
    "2020-03-04 00",
    "20200303T150000Z",
    "4 Mar 2020",
    "04-MAR-2020",
    "Mar 4, 2020",
    "March 4th, 2020",
    "4th of March 2020",
    "2020 Mar 4",
    "2020年3月4日",
    "Wednesday, March 4, 2020 at 12:00 AM",
    "Mar. 3, 2020, 3:00\u202fp.m. UTC",
    "Tue, 03 Mar 2020 15:00:00 GMT",
    "Tue Mar 03 2020 07:00:00 GMT-0800 (Pacific Standard Time)",
  ])("%s", (value) => expect(day(value)).toBe("2020-03-03T15:00:00.000Z"));

  test.each(["03/04/2020", "03.04.2020", "03/04/2020 10:00", "3.4.20", "4 Mar 20", "20200304"])(
    "%s is ambiguous",
    (value) => expect(() => day(value)).toThrow(/ambiguous/),
  );

  test.each(["Total", "4 Marzo 2020", "Jan Feb 2020", "2020-03-04 10:00 CST", "2020-Q1"])(
    "%s is refused for its form",
    (value) => expect(() => day(value)).toThrow(/not in ISO 8601 form/),
  );

  test.each(["2020-02-30", "31 Apr 2020", "13/13/2020", "2020-03-04 25:00", "2020-03-04 13:00 PM"])(
    "%s does not exist, and is refused",
    (value) => expect(() => day(value)).toThrow(/not on the calendar/),
  );

  test.each([
    ["15.01.2020", "2020-01-14T15:00:00.000Z"],
    ["15/1/2020 9:30", "2020-01-15T00:30:00.000Z"],
    ["1/15/2020 9:30:05.25 PM", "2020-01-15T12:30:05.250Z"],
    ["03/03/2020", "2020-03-02T15:00:00.000Z"],
    ["Sept 2020", "2020-08-31T15:00:00.000Z"],
    ["09/2020", "2020-08-31T15:00:00.000Z"],
  ])("%s can be read in only one way", (value, instant) => expect(day(value)).toBe(instant));

  const numbers = (...given: (string | number | null | undefined)[]) =>
    values(plain(scaleLinear([-2e6, 2e6], [0, 400]), { values: given }).ticks);

  test.each([
    ["1,200.5", 1200.5],
    ["1.200,5", 1200.5],
    ["1\u202f200,5", 1200.5],
    ["1’200.5", 1200.5],
    ["1 200", 1200],
    ["−1,200,000", -1.2e6],
    ["1.200.000", 1.2e6],
    ["12,00,000", 1.2e6],
    ["1,5", 1.5],
    ["0,125", 0.125],
    ["1200,125", 1200.125],
    ["1,5E+03", 1500],
    ["1.200", 1.2],
    ["(1,200.5)", -1200.5],
    ["1200.5-", -1200.5],
  ])("%s is %d", (text, number) => expect(numbers(text)).toEqual([number]));

  test.each(["1,200", "-12,500"])("%s is ambiguous", (text) =>
    expect(() => numbers(text)).toThrow(/ambiguous/),
  );

  test.each(["1,2,3", "1,200,5", "12 34", "$5", "5%", "five"])("%s is not a number", (text) =>
    expect(() => numbers(text)).toThrow(/not a number/),
  );

  test.each([
    "n/a",
    "N/A",
    "#N/A",
    "#DIV/0!",
    "inf",
    "NaN",
    "NaT",
    "<NA>",
    "NA",
    "null",
    "—",
    null,
    undefined,
  ])("%s is missing", (missing) => {
    expect(numbers(missing, 1)).toEqual([1]);
    expect(plain(utc("1960-01-01", "2021-01-01"), { values: [missing] }).ticks).toEqual([]);
  });

  test("numbers may be text, on continuous scales and as categories", () => {
    expect(
      values(
        plain(scaleLinear([-5, 5000], [0, 400]), { values: ["−2", " 1.5 ", "1e3", ""] }).ticks,
      ),
    ).toEqual([-2, 1.5, 1000]);
    expect(texts(plain(scaleBand([1, 2], [0, 400]), { values: [" 2"] }))).toEqual(["2"]);
  });

  test("date categories are written as dates", () => {
    expect(
      texts(plain(scaleBand([new Date("2024-01-01"), new Date("2024-02-01")], [0, 400]))),
    ).toEqual(["Jan 2024", "Feb 2024"]);
  });
});

describe("the locale decides what a text with two meanings is", () => {
  const year = utc("2024-01-01", "2025-01-01");
  const days = (locale: string, ...given: string[]) =>
    instants(plain(year, { locale, values: given })).map((instant) => instant.slice(5, 16));

  test.each([
    ["de-DE", "15.03.2024", "04.03.2024"],
    ["cs-CZ", "15. 3. 2024", "4. 3. 2024"],
    ["hr-HR", "15. 03. 2024.", "04. 03. 2024."],
    ["en-GB", "15/03/2024", "04/03/2024"],
    ["en-GB", "15.03.2024", "04.03.2024"],
    ["nl-NL", "15-3-2024", "4-3-2024"],
    ["en-US", "3/15/2024", "3/4/2024"],
  ])("%s reads %s and %s", (locale, ...column) =>
    expect(days(locale, ...column)).toEqual(["03-04T00:00", "03-15T00:00"]),
  );

  test("a time may follow", () =>
    expect(days("de-DE", "04.03.2024, 15:30")).toEqual(["03-04T15:30"]));

  test.each([
    ["de-DE", "3/4/2024"],
    ["de-DE", "04.03.24"],
    ["en-US", "04.03.2024"],
    ["en", "3/4/2024"],
    ["ja-JP", "3/4/2024"],
  ])("%s does not write %s, which stays ambiguous", (locale, text) =>
    expect(() => days(locale, text)).toThrow(/ambiguous/),
  );

  test("a date in the other order is read, with a warning about the rest of its column", async () => {
    expect(days("en-GB", "3/15/2024")).toEqual(["03-15T00:00"]);
    expect(await warningsOf({ scale: year, locale: "en-GB", values: ["3/15/2024"] })).toEqual([
      expect.stringMatching(/month first.*`locale`/),
    ]);
  });

  test("a number stays ambiguous, since a guess could be off a thousandfold", () =>
    expect(() => plain(scaleLinear(), { locale: "de-DE", values: ["1,200"] })).toThrow(
      /ambiguous/,
    ));
});
