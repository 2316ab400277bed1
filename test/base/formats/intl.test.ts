// @vitest-environment node
import { runInNewContext } from "node:vm";
import { scaleLinear } from "d3-scale";
import { expect, test } from "vitest";
import { plain, texts, utc } from "../../support/axes.js";

const year = utc("2024-01-01", "2025-01-01");
const write = (value: string, format: Intl.DateTimeFormat, timeZone?: string) =>
  texts(plain(year, { values: [value], format, timeZone, labelLimit: 0 }))[0];

const viewersZone = new Intl.DateTimeFormat().resolvedOptions().timeZone;

test.each([viewersZone, "Europe/Paris"])(
  "a formatter keeps its zone, %s, on a UTC scale",
  (timeZone) => {
    const format = new Intl.DateTimeFormat("en-GB", {
      dateStyle: "medium",
      timeStyle: "short",
      timeZone,
    });
    expect(write("2024-03-04T23:30Z", format)).toBe(format.format(new Date("2024-03-04T23:30Z")));
  },
);

test("a formatter reads in the axis's `timeZone`", () => {
  const format = new Intl.DateTimeFormat("en-GB", { hour: "numeric", minute: "numeric" });
  expect(write("2024-03-05T15:04Z", format, "UTC")).toBe("15:04");
  expect(write("2024-03-05T15:04Z", format, "Asia/Tokyo")).toMatch(/^0?0:04$/);
});

test.each<[string, Intl.DateTimeFormatOptions]>([
  ["ja", { month: "long", day: "numeric" }],
  ["zh", { year: "numeric", month: "short" }],
  ["en-US", { hour: "2-digit", minute: "2-digit", hourCycle: "h23" }],
  ["ja", { month: "long", day: "numeric", hour: "numeric", timeZoneName: "short" }],
  ["de", { dateStyle: "full", timeStyle: "full" }],
  ["th", { dateStyle: "long" }],
])("in another zone, %s %o writes what it would have written there", (locale, options) => {
  const format = new Intl.DateTimeFormat(locale, options);
  for (const timeZone of ["UTC", "Europe/Paris", "Asia/Tokyo", viewersZone]) {
    const there = new Intl.DateTimeFormat(locale, { ...options, timeZone });
    for (const value of ["2024-03-04T00:00Z", "2024-10-27T00:30Z", "2024-10-27T01:30Z"])
      expect(write(value, format, timeZone)).toBe(there.format(new Date(value)));
  }
});

test("an hour that the formatter's own zone skips is still written", () => {
  const format = new Intl.DateTimeFormat("en-GB", { timeStyle: "short", timeZone: "Europe/Paris" });
  expect(write("2024-03-31T02:30Z", format, "UTC")).toBe("02:30");
});

test("formatters and dates from another window are as any others", () => {
  const [percent, month, date] = runInNewContext(`[
    new Intl.NumberFormat("en-US", { style: "percent" }),
    new Intl.DateTimeFormat("en-US", { month: "long", timeZone: "UTC" }),
    new Date("2024-03-04"),
  ]`);
  expect(texts(plain(scaleLinear([0, 1], [0, 400]), { values: [0.5], format: percent }))).toEqual([
    "50%",
  ]);
  expect(texts(plain(year, { values: [date], format: month }))).toEqual(["March"]);
});
