// @vitest-environment node
import { range } from "d3-array";
import { scaleLinear, scaleLog, scaleSymlog, scaleUtc } from "d3-scale";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { editorialTheme, scaleBroken, scaleBytes, scaleDuration, type AxisScale } from "axiskit";
import { budget } from "../../support/arbitraries.js";
import { fitted, layoutFrame, steps, texts, utc, values } from "../../support/axes.js";

const DAY = 864e5;
const linear = (...domain: number[]) => scaleLinear().domain(domain);

function framed(scale: AxisScale, orient: "left" | "bottom", size: number, props: object = {}) {
  const { layouts, scales } = layoutFrame({
    width: orient === "left" ? 400 : size,
    height: orient === "left" ? size : 200,
    scales: { s: scale },
    axes: [{ scale: "s", orient, labelFontSize: 11, ...props }],
  });
  const labelled = values(layouts[0].labels).map(Number);
  return { labelled, labels: texts(layouts[0]), domain: (scales.s as AxisScale).domain() };
}

const isEven = (numbers: number[]) => new Set(steps(numbers)).size === 1;
const amount = fc.noBias(fc.integer({ min: 0, max: 600 })).map((power) => 10 ** (power / 100));

describe.each([true, false])("with nice=%s", (nice) => {
  test.each([
    ["left", 120, 3, 5],
    ["left", 220, 4, 6],
    ["left", 340, 5, 8],
    ["left", 560, 5, 10],
    ["bottom", 340, 3, 6],
    ["bottom", 900, 5, 11],
  ] as const)("a %s axis in %i px has %i to %i labels, at even steps", (side, size, few, many) => {
    const property = fc.property(amount, fc.constantFrom(0, -0.37, 1.9), (span, start) => {
      const { labelled } = framed(linear(start * span, (start + 1) * span), side, size, { nice });
      // Without `nice`, the ticks beyond the two ends are not there.
      expect(labelled.length).toBeGreaterThanOrEqual(nice ? few : few - 2);
      expect(labelled.length).toBeLessThanOrEqual(many);
      expect(isEven(labelled)).toBe(true);
    });
    fc.assert(property, budget(15));
  });

  test.each([
    ["bytes", scaleBytes().domain([0, 13 * 2 ** 30])],
    ["durations", scaleDuration().domain([0, 13 * 36e5])],
    ["a log scale", scaleLog().domain([1, 1e13])],
    ["a symlog scale", scaleSymlog().domain([-1e6, 1e7])],
    ["a broken scale", scaleBroken(linear(0, 1030), [[50, 950]])],
  ])("%s have four to nine labels in 320 px", (_, scale) =>
    expect([4, 5, 6, 7, 8, 9]).toContain(framed(scale, "left", 320, { nice }).labels.length),
  );

  test("years, and steps of at least 1, stay whole", () => {
    for (const span of range(7, 16)) {
      const years = framed(linear(2005, 2005 + span), "bottom", 300, { nice });
      const counts = framed(linear(0, span), "left", 120, { nice, tickMinStep: 1 });
      expect([...years.labelled, ...counts.labelled].filter((value) => value % 1)).toEqual([]);
    }
  });

  test("editorialTheme is sparser, and tickCount wins", () => {
    const count = (props: object) =>
      framed(linear(0, 70), "left", 340, { nice, ...props }).labels.length;
    expect(count({})).toBe(8);
    expect(count({ theme: editorialTheme })).toBeLessThan(7);
    expect(count({ theme: editorialTheme, tickCount: 7 })).toBe(8);
  });
});

test("tickCount gives the ticks that d3 would", () => {
  for (const tickCount of range(2, 14)) {
    const scale = scaleLinear([0, 130], [0, 900]);
    expect(values(fitted(scale, { tickCount }).ticks)).toEqual(scale.ticks(tickCount));
  }
});

test("a step of 2.5 is written with its decimal in any format", () => {
  const labels = (format?: string) => texts(fitted(scaleLinear([0, 0.09], [0, 130]), { format }));
  expect([labels()[1], labels("%")[1]]).toEqual(["0.025", "2.5%"]);
});

describe("nice", () => {
  const nice = true;

  test.each([
    [1_283_000, 320, 200_000],
    [130, 420, 20],
  ])("[0, %i] in %i px steps by %i", (top, size, step) =>
    expect(framed(linear(0, top), "left", size, { nice }).labelled).toEqual(
      range(8).map((i) => i * step),
    ),
  );

  test.each([30, 50, 70, 90])("keeps its steps even in %i px", (size) => {
    const { labelled } = framed(linear(2700, 6300), "left", size, { nice });
    expect([isEven(labelled), labelled[0] <= 2700, labelled.at(-1)! >= 6300]).not.toContain(false);
  });

  test("keeps the powers that a log scale was given", () =>
    expect(framed(scaleLog().domain([1, 1e7]), "left", 300, { nice }).domain).toEqual([1, 1e7]));

  test("adds no step for less than half a pixel, and still holds the data", () => {
    const { labels, domain } = framed(linear(0, 1.001), "left", 300, { nice, format: ".0%" });
    expect([labels.at(-1), domain]).toEqual(["100%", [0, 1.001]]);
    expect(framed(linear(-0.1, 100), "left", 300, { nice }).labels[0]).toBe("0");
    expect(framed(linear(0, 101), "left", 300, { nice }).labels.at(-1)).toBe("120");
  });
});

describe("dates", () => {
  test.each([0, 0.3, 0.6])("five days from %d of a day have three labels or more", (part) => {
    const from = Date.UTC(2024, 2, 4) + part * DAY;
    const { labels } = framed(scaleUtc().domain([from, from + 5 * DAY]), "bottom", 300);
    expect(labels.length).toBeGreaterThanOrEqual(3);
  });

  test("dates stand closer rather than dwindle to two", () =>
    expect(framed(utc("2020-02-10T03:20Z", "2020-02-10T17:00Z"), "bottom", 340).labels).toEqual([
      "6 AM|Feb 10, 2020",
      "9 AM",
      "12 PM",
      "3 PM",
    ]));

  test("half a year steps by months, however long the axis", () =>
    expect(texts(fitted(utc("2024-01-01", "2024-07-01", 1200)))).toHaveLength(7));

  test.each([
    ["2023-01-01", "2023-03-01", ["Jan|2023", "Feb", "Mar"]],
    ["2023-01-01", "2023-03-31", ["Jan|2023", "Feb", "Mar"]],
    ["2023-01-03", "2023-03-05", ["Feb|2023", "Mar"]],
  ])("%s to %s with a least step of 28 days has months", (from, to, labels) => {
    for (const days of [28, 31])
      expect(texts(fitted(utc(from, to), { tickMinStep: days * DAY }))).toEqual(labels);
  });

  test("no gap is under the least step", () => {
    const { ticks } = fitted(utc("2023-01-03", "2023-02-27"), { tickMinStep: 20 * DAY });
    expect(Math.min(...steps(values(ticks).map(Number)))).toBeGreaterThanOrEqual(20 * DAY);
  });

  test("the last hour before a lunch break has its label", () => {
    const at = (time: string) => new Date(`2024-03-05T${time}Z`);
    const day = scaleUtc().domain([at("09:30"), at("15:00")]);
    const scale = scaleBroken(day, [[at("11:30"), at("13:00")]], { gap: 0 });
    for (const width of [400, 440, 520])
      expect(framed(scale, "bottom", width).labelled).toEqual(
        expect.arrayContaining(["10:00", "11:00", "13:00", "14:00"].map((time) => +at(time))),
      );
  });
});
