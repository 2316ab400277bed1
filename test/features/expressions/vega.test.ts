// @vitest-environment node
import { scaleBand, scaleLinear, scalePoint, scaleQuantize } from "d3-scale";
import { parse, View, type Spec } from "vega";
import { describe, expect, test } from "vitest";
import { instants, plain, texts, utc, values } from "../../support/axes.js";

const letters = ["a", "b", "c", "d"];
const scales = {
  x: scaleLinear([0, 10], [0, 400]),
  y: scaleLinear([0, 10], [400, 0]),
  band: scaleBand(letters, [0, 400]).padding(0.2),
  point: scalePoint(letters, [0, 300]),
  steps: scaleQuantize([0, 30], [10, 20, 30]),
};
const vegaScales: Spec["scales"] = [
  { name: "x", domain: [0, 10], range: [0, 400] },
  { name: "y", domain: [0, 10], range: [400, 0] },
  { name: "band", type: "band", domain: letters, range: [0, 400], padding: 0.2 },
  { name: "point", type: "point", domain: letters, range: [0, 300] },
  { name: "steps", type: "quantize", domain: [0, 30], range: [10, 20, 30] },
];

async function inVega(update: string) {
  const view = new View(parse({ scales: vegaScales, signals: [{ name: "result", update }] }));
  await view.runAsync();
  return view.signal("result").value;
}

/** Hands the expression's value out through a scale that keeps what it is given. */
function inAxis(signal: string) {
  let result: unknown;
  const keep = Object.assign((given: { value: unknown }) => ((result = given.value), 0), {
    domain: () => [],
    range: () => [],
  });
  plain(scales.x, { scales: { ...scales, keep }, offset: { signal, scale: "keep" } });
  return result;
}

const UNITS =
  "year quarter month week isoweek date day dayofyear hours minutes seconds milliseconds".split(
    " ",
  );

describe("an expression gives what it gives in Vega", () => {
  test.each([
    "[sequence(4), sequence(2, 5), sequence(10, 0, -2.5), sequence(3, 1)]",
    "[extent([3, null, -1, NaN, 8]), extent(['b', 'a'])]",
    "[luminance('steelblue'), luminance('#fff'), luminance('rgba(10, 20, 30, 0.5)'), luminance('nope')]",
    "[contrast('white', 'black'), contrast('#333', 'orange')]",
    "[isRegExp(regexp('a')), clampRange([-2, 3], 0, 10), flush([0, 10], 1, 2, 'l', 'r', 'c')]",
    "[merge({a: 1, b: 1}, {b: 2}), pluck([{a: {b: 1}}, {a: {b: 2}}], 'a.b'), bandspace(5, 0.1, 0.2)]",
    "[datetime('2024-03-01'), datetime('2024-03'), datetime('2024-03-01T00:00'), datetime('Mar 1, 2024')]",
    "[datetime('2024/03/01'), toDate('2024-03-01'), date('2024-03-01'), utcdate('2024-03-01')]",
    "[isoweek(datetime(2021, 0, 3)), isoweek(datetime(2024, 11, 30)), utcisoweek(utc(2020, 11, 31))]",
    ...UNITS.map(
      (unit) =>
        `[timeOffset('${unit}', datetime(2024, 2, 9, 12)), timeOffset('${unit}', datetime(2024, 10, 4), -2), utcOffset('${unit}', utc(2024, 0, 15), 3)]`,
    ),
    "[timeOffset('month', datetime(2024, 0, 31)), timeOffset('eon', datetime(2024, 0, 31))]",
    ...UNITS.slice(0, 8).map(
      (unit) =>
        `[timeSequence('${unit}', datetime(2023, 10, 15), datetime(2025, 0, 1), 5), utcSequence('${unit}', utc(2024, 0, 1), utc(2024, 6, 1))]`,
    ),
    "timeSequence('hours', datetime(2024, 10, 3), datetime(2024, 10, 3, 5))",
    "timeSequence('day', datetime(2024, 1, 1), datetime(2024, 0, 1))",
    ...[
      ["2024-03-01", "%Y-%m-%d"],
      ["1/3/69 2:05:09.250 pm", "%-d/%-m/%y %I:%M:%S.%L %p"],
      ["Friday, MARCH 1 24", "%A, %B %e %y"],
      ["12 AM Jun", "%I %p %b"],
      ["20240301T1030-05:30", "%Y%m%dT%H%M%Z"],
      ["2024 Q3 100%", "%Y Q%q 100%%"],
      ["2024.061", "%Y.%j"],
      ["3/1/2024, 1:02:03 PM", "%c"],
      ["1709251200", "%s"],
      ["1709251200123", "%Q"],
      ["2024-03-01 and more", "%Y-%m-%d"],
      ["2024/03", "%Y-%m"],
    ].map(
      ([text, specifier]) =>
        `[timeParse('${text}', '${specifier}'), utcParse('${text}', '${specifier}')]`,
    ),
    "[invert('x', [300, 100]), invert('y', [100, 300]), invert('x', 40)]",
    "[invert('band', [50, 250]), invert('band', [100, 110]), invert('band', 150), invert('band', 105)]",
    "[invert('point', [50, 250]), invert('point', 100)]",
    "[invert('steps', [15, 35]), invert('steps', 20), invert('steps', [0, 5])]",
  ])("%s", async (expression) => {
    const boxed = `{value: ${expression}}`;
    expect(inAxis(boxed)).toEqual(await inVega(boxed));
  });
});

test("a day that is written as text is that day on a UTC scale, or in the axis's zone", () => {
  const march = utc("2024-02-20", "2024-03-10");
  const props = { values: [{ signal: "datetime('2024-03-01')" }], format: "%b %d %H:%M" };
  expect(instants(plain(march, props))).toEqual(["2024-03-01T00:00:00.000Z"]);
  expect(texts(plain(march, { ...props, timeZone: "America/Lima" }))).toEqual(["Mar 01 00:00"]);
});

test.each([
  [[{ signal: "goal" }], [7]],
  [[{ value: 3 }], [3]],
  [[{ signal: "[1, goal]" }], [1, 7]],
  [
    [0, { signal: "goal" }],
    [0, 7],
  ],
  [[{ signal: "null" }], []],
  [
    [{ test: "goal > 9", signal: "[1]" }, { signal: "[2, 3]" }],
    [2, 3],
  ],
])("values %j have ticks at %j", (given, ticks) => {
  expect(values(plain(scales.x, { values: given, signals: { goal: 7 } }).ticks)).toEqual(ticks);
});

test.each([
  ["sequence(1e9)", /keep to 10000/],
  ["utcSequence('seconds', 0, utc(2024, 0, 1))", /keep to 10000/],
  ["utcParse('2024 10', '%Y %U')", /cannot be read with %U/],
])("%s is refused", (signal, message) => expect(() => inAxis(signal)).toThrow(message));
