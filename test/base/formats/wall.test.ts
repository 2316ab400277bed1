import { range } from "d3-array";
import { utcFormat as d3Format } from "d3-time-format";
import { expect, test } from "vitest";
import { utcFormat } from "../../../src/base/formats/dateSpecifiers.js";

const newYears = range(2015, 2029).flatMap((year) =>
  range(-4, 8).map((day) => new Date(Date.UTC(year, 0, day, 2 * day + 8, 5, 7, 9 * day + 40))),
);
const ages = range(-60, 60).map((i) => new Date(i ** 3 * 1_234_567_891));

test.each([..."aAbBcdefgGHIjLmMpqQsSuUVwWxXyYZ%k", ""])("writes %%%s as d3 does", (code) => {
  const specifier = ["", "-", "_", "0"].map((flag) => `%${flag}${code}`).join(" at ");
  const dates = [...newYears, ...ages];
  expect(dates.map(utcFormat(specifier))).toEqual(dates.map(d3Format(specifier)));
});
