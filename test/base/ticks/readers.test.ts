// @vitest-environment node
import { scaleBand, scaleLinear, scaleUtc } from "d3-scale";
import { describe, expect, test } from "vitest";
import type { AxisScale } from "axiskit";
import { fitted, instants, plain, texts, utc } from "../../support/axes.js";

/** What a Temporal value shows of itself: its tag and its text. It refuses to be a number. */
const temporal = (kind: string, text: string) => ({
  [Symbol.toStringTag]: `Temporal.${kind}`,
  toString: () => text,
  valueOf() {
    throw new TypeError("Use compare()");
  },
});

/** A date as Luxon has it. Day.js and Moment name the method `toDate`. */
class LibraryDate {
  date: Date;
  constructor(text: string) {
    this.date = new Date(text);
  }
  toJSDate = () => this.date;
  valueOf = () => +this.date;
  toString = () => "raw";
}

/** What is said of the markers, after the rest of the description. */
const saidOf = (scale: AxisScale, marker: object) =>
  fitted(scale, { markers: [marker as never] }).description?.split("Markers: ")[1];

describe("Temporal values", () => {
  const year = utc("2024-01-01", "2025-01-01");

  test.each([
    ["Instant", "2024-02-29T15:00:00Z"],
    ["ZonedDateTime", "2024-02-29T16:00:00+01:00[Europe/Paris]"],
    ["ZonedDateTime", "2024-02-29T15:00:00.000000001+00:00[UTC][u-ca=hebrew]"],
    ["PlainDateTime", "2024-03-01T00:00:00"],
    ["PlainDate", "2024-03-01"],
    ["PlainDate", "2024-03-01[u-ca=japanese]"],
    ["PlainYearMonth", "2024-03"],
  ])("a %s of %s is read in the axis's zone", (kind, text) => {
    const value = temporal(kind, text) as never;
    const layout = plain(year, { values: [value], markers: [{ value }], timeZone: "Asia/Tokyo" });
    expect(instants(layout)).toEqual(["2024-02-29T15:00:00.000Z"]);
    expect(layout.description).toContain("at Mar 1, 2024");
  });

  test("they name categories of dates, and of ISO text", () => {
    const values = [temporal("PlainDate", "2024-03-02")] as never;
    const days = ["2024-03-01", "2024-03-02"];
    const dates = days.map((day) => new Date(day));
    expect(texts(plain(scaleBand(days, [0, 400]), { values }))).toEqual(["2024-03-02"]);
    expect(texts(plain(scaleBand(dates, [0, 400]), { values }))).toEqual(["Mar 2, 2024"]);
  });

  test("one that is no date is refused by name", () => {
    const values = [temporal("Duration", "PT1H")] as never;
    expect(() => plain(year, { values })).toThrow(/`values` is "PT1H"/);
    expect(() => plain(scaleLinear([0, 400]), { values })).toThrow(/`values` is "PT1H"/);
  });
});

describe("categories", () => {
  test.each<[unknown[], unknown, string]>([
    [["2022", "2023"], 2023, "2023"],
    [["2022", "2023"], " 2023 ", "2023"],
    [["true", "false"], false, "false"],
    [[2022, 2023], "２０２３", "2023"],
    [[0.5, 1.5], "1,5", "1.5"],
  ])("among %j, %j is %s", (domain, value, label) => {
    const scale = scaleBand(domain as string[], [0, 400]);
    expect(texts(fitted(scale, { values: [value as string] }))).toEqual([label]);
    expect(saidOf(scale, { value })).toBe(`at ${label}`);
  });

  test.each(["", " ", "n/a", "Total", null])("%j is not the category 0", (value) =>
    expect(plain(scaleBand([0, 1], [0, 400]), { values: [value] }).ticks).toEqual([]),
  );

  test.each([null, undefined, NaN])("with fit, the category %s is a dash", (missing) => {
    for (const known of ["a", 1, new Date(0)])
      expect(texts(fitted(scaleBand([known, missing as never], [0, 400])))[1]).toBe("–");
  });

  const months = ["2024-01-01", "2024-02-01"].map((day) => new LibraryDate(day));
  const ofMonths = scaleBand(months, [0, 400]);

  test("another library's dates are written as dates", () => {
    expect(texts(plain(ofMonths))).toEqual(["Jan 2024", "Feb 2024"]);
    expect(fitted(ofMonths, { groups: [() => months[0]] }).groups).toContainEqual(
      expect.objectContaining({ lines: ["2024"] }),
    );
    expect(texts(fitted(ofMonths, { format: "%B" }))).toEqual(["January", "February"]);
  });

  test("a format is given the other library's date, however it was named", () => {
    const format = (month: LibraryDate) => month.toJSDate().toISOString().slice(0, 7);
    const values = [new Date("2024-01-01"), "2024-02-01"] as never;
    expect(texts(fitted(ofMonths, { format, values }))).toEqual(["2024-01", "2024-02"]);
  });
});

describe("a band with an open end", () => {
  const [numbers, dates] = [scaleLinear([0, 100], [0, 400]), utc("2024-01-01", "2025-01-01")];

  test.each([
    [numbers, 80, Infinity, "from 80 on"],
    [numbers, -Infinity, 20, "up to 20"],
    [numbers, 20, -Infinity, "up to 20"],
    [numbers, -Infinity, Infinity, "over the whole axis"],
    [dates, "2024-10-01", Infinity, "from Oct 1, 2024 on"],
  ])("%#: is drawn, and said in words", (scale, value, to, said) =>
    expect(saidOf(scale, { value, to })).toBe(said),
  );
});

test("a time scale with no data still reads dates", () => {
  const empty = scaleUtc([0, 400]).domain([]);
  const layout = fitted(empty, { values: ["2024-03-04"], markers: [{ value: "2024-03-04" }] });
  expect(layout.labels).toEqual([]);
});

test.each([".2f", "MMM yyyy"])(
  "with fit, the format %s leaves dates their usual labels",
  (format) => {
    const year = utc("2024-01-01", "2025-01-01");
    expect(texts(fitted(year, { format }))).toEqual(texts(fitted(year)));
  },
);
