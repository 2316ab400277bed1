import { range } from "d3-array";
import { scaleBand, scaleLinear } from "d3-scale";
import { expect, test } from "vitest";
import type { AxisSummary } from "axiskit";
import { plain, utc } from "../support/axes.js";

const names = (count: number) => range(count).map((i) => `n${i}`);
const bands = (count: number) => scaleBand(names(count), [0, 400]);

test.each([2, 8, 10, 30])("%i categories are all said", (count) =>
  expect(plain(bands(count)).description?.match(/n\d+/g)).toEqual(names(count)),
);

test("a `description` function gets every category and every group", () => {
  const description = ({ values, groups }: AxisSummary) => `${values} ${groups[0].length}`;
  expect(plain(bands(50), { description, groups: [(name) => name] }).description).toBe(
    `${names(50)} 50`,
  );
});

test.each([
  [bands(1), "Horizontal, discrete scale with only n0"],
  [scaleLinear([5, 5], [0, 400]), "Horizontal, linear scale with only 5"],
])("one value is no range and no list, %#", (scale, said) =>
  expect(plain(scale).description).toBe(said),
);

test.each([
  ["09:00", "15:30", "March 5, 2024, 9:00 AM to 3:30 PM"],
  ["09:00:00.123", "09:01:00.123", "March 5, 2024, 9:00:00 AM to 9:01:00 AM"],
  ["09:00:00.123", "09:00:00.623", "March 5, 2024, 9:00:00.123 AM to 9:00:00.623 AM"],
])("from %s to %s, the day is said once, with the digits that matter", (from, to, said) =>
  expect(plain(utc(`2024-03-05T${from}Z`, `2024-03-05T${to}Z`)).description).toBe(
    `Horizontal, time scale from ${said}`,
  ),
);

test("a `description` function gets both ends whole", () => {
  const description = ({ values }: AxisSummary) => values[1];
  expect(plain(utc("2024-03-05T09:00Z", "2024-03-05T15:00Z"), { description }).description).toBe(
    "March 5, 2024, 3 PM",
  );
});
