// @vitest-environment node
import { scaleBand, scaleLinear } from "d3-scale";
import { describe, expect, test } from "vitest";
import { instants, plain, texts, utc, values } from "../support/axes.js";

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
  ])("%s", (value) => expect(day(value)).toBe("2020-03-03T15:00:00.000Z"));

  test.each(["03/04/2020", "3.4.20", "20200304"])("%s is ambiguous", (value) =>
    expect(() => day(value)).toThrow(/ambiguous/),
  );

  test.each(["4 Mar 2020", "Total"])("%s is refused for its form", (value) =>
    expect(() => day(value)).toThrow(/not in ISO 8601 form/),
  );

  test("a date that does not exist is refused", () =>
    expect(() => day("2020-02-30")).toThrow(/not on the calendar/));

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
