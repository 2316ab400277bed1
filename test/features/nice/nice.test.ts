// @vitest-environment node
import { range } from "d3-array";
import {
  scaleBand,
  scaleLinear,
  scaleLog,
  scaleSqrt,
  scaleSymlog,
  type ScaleLinear,
} from "d3-scale";
import { utcDay, utcSaturday } from "d3-time";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { formatPower, scaleBroken, scaleBytes, type AxisScale } from "axiskit";
import { budget, orient } from "../../support/arbitraries.js";
import { layoutFrame, steps, texts, utc, values } from "../../support/axes.js";

function nice(scale: AxisScale, props: object = {}, size = 300) {
  const { scales, layouts } = layoutFrame({
    width: size,
    height: size,
    scales: { s: scale },
    axes: [{ scale: "s", orient: "left", nice: true, ...props }],
  });
  const widened = scales.s as ScaleLinear<number, number>;
  const [from, to] = scale.domain().map((end) => widened(end as number));
  const [start, end] = widened.range();
  const share = (to - from) / (end - start);
  return { domain: widened.domain(), share, layout: layouts[0], labels: texts(layouts[0]) };
}
const linear = (...domain: number[]) => scaleLinear().domain(domain);

test("the marks get the widened scale, with exact ends, and the user's is left alone", () => {
  const scale = linear(4.33, 5.77);
  expect([nice(scale).domain, scale.domain()]).toEqual([
    [4.25, 6],
    [4.33, 5.77],
  ]);
});

test("the ends of any continuous scale are labelled, and enclose the data", () => {
  const makers = { linear: scaleLinear, sqrt: scaleSqrt, log: scaleLog, symlog: scaleSymlog };
  const property = fc.property(
    fc.constantFrom(...Object.values(makers)),
    fc.integer({ min: 1, max: 1e6 }),
    fc.integer({ min: 101, max: 1e6 }),
    fc.boolean(),
    orient,
    fc.integer({ min: 160, max: 900 }),
    (make, hundredths, percent, reversed, side, size) => {
      const data = [hundredths / 100, (hundredths * percent) / 1e4];
      const { domain, layout } = nice(
        make().domain(reversed ? [...data].reverse() : data),
        { orient: side },
        size,
      );
      const [low, high] = reversed ? [...domain].reverse() : domain;
      expect([low <= data[0], high >= data[1]]).toEqual([true, true]);
      // Data may pass the last label by half a pixel.
      const labelled = values(layout.labels) as number[];
      const unseen = make === scaleLinear ? (0.5 * (high - low)) / (0.7 * size) : 0;
      expect(Math.min(...labelled) - low).toBeLessThanOrEqual(unseen);
      expect(high - Math.max(...labelled)).toBeLessThanOrEqual(unseen);
    },
  );
  fc.assert(property, budget(120));
});

test("dates widen to the starts of a step, in the axis's zone", () => {
  const { domain, labels } = nice(
    utc("2024-01-17", "2024-06-12"),
    { orient: "bottom", timeZone: "Asia/Tokyo" },
    500,
  );
  expect([domain, labels.at(-1)]).toEqual([
    [new Date("2023-12-31T15:00Z"), new Date("2024-06-30T15:00Z")],
    "Jul",
  ]);
});

test.each([
  [[5035, 5101], 160, 20],
  [[0.13, 0.87], 300, 0.2],
  [[0, 26], 300, 5],
  [[0, 26], 120, 10],
])("%j in %i px takes a round step", (domain, size, step) => {
  const { layout } = nice(linear(...domain), {}, size);
  expect(new Set(steps(values(layout.labels) as number[]))).toEqual(new Set([step]));
});

test("every label has the decimals of the step", () => {
  expect(nice(linear(0, 1.4), {}, 260).labels.slice(0, 3)).toEqual(["0.00", "0.25", "0.50"]);
});

test.each([
  ["symlog", scaleSymlog, [9.3e8, 4.3e9], "left", 300],
  ["log", scaleLog, [9.3e8, 4.3e9], "bottom", 400],
  ["log", scaleLog, [46, 230], "left", 120],
  ["log", scaleLog, [-230, -46], "left", 120],
])("on %s, %3$j is enclosed and keeps half of the axis", (_, make, [low, high], orient, size) => {
  const { layout, share } = nice(make().domain([low, high]), { orient }, size);
  const labelled = values(layout.labels) as number[];
  expect([Math.min(...labelled) <= low, Math.max(...labelled) >= high]).toEqual([true, true]);
  expect(share).toBeGreaterThan(0.49);
});

test("a format of powers gets powers", () => {
  const { labels } = nice(scaleLog().domain([2, 70]), { format: formatPower() });
  expect(labels).toEqual(["10⁰", "10¹", "10²"]);
});

test("a gibibyte is written in one way as the data drift", () => {
  const drift = range(1030, 1500, 47).map((top) => [800 * 2 ** 20, top * 2 ** 20]);
  for (const domain of drift) expect(nice(scaleBytes().domain(domain)).labels).toContain("1 GiB");
});

test("dates in a tiny frame keep most of the axis, and a label at each end", () => {
  const { share, layout, domain } = nice(
    utc("2023-02-20", "2025-03-10"),
    { orient: "bottom" },
    130,
  );
  const labelled = values(layout.labels);
  expect([share > 0.75, labelled[0], labelled.at(-1)]).toEqual([true, ...domain]);
});

test.each([130, 270])("labels of dates that are thinned in %i px stay even", (size) => {
  const scale = utc("2007-10-06T05:50Z", "2007-10-06T06:52Z");
  const { layout } = nice(scale, { orient: "bottom" }, size);
  expect(layout.labels.length).toBeLessThan(layout.ticks.length);
  expect(new Set(steps(values(layout.labels).map(Number))).size).toBe(1);
});

test("a format that can state no step is given more digits", () => {
  vi.spyOn(console, "warn").mockImplementation(() => {});
  expect(nice(linear(0.113, 0.187), { format: ".0f" }).labels.length).toBeGreaterThan(2);
});

test.each([
  [[3, 93], [[96, 900]], [0, 96]],
  [[907, 987], [[100, 903]], [903, 1000]],
  [[3, 500], [[100, 900]], [0, 500]],
])("%j is not widened across the cut %j", (domain, cuts, widened) =>
  expect(nice(scaleBroken(linear(...domain), cuts)).domain).toEqual(widened),
);

test.each([
  ["a format", { format: "d" }, ["0", "1", "2", "3"]],
  ["tickMinStep", { tickMinStep: 2 }, ["0", "2", "4"]],
  ["tickCount", { tickCount: 3 }, ["0", "1", "2", "3"]],
  ["an axis without fit", { fit: false, tickCount: 3 }, ["0", "1", "2", "3"]],
])("the step suits %s", (_, props, labels) =>
  expect(nice(linear(0.1, 2.7), props).labels).toEqual(labels),
);

test("an interval widens the domain to itself", () => {
  expect(nice(utc("2021-03-01", "2023-03-01"), { tickCount: "year" }).domain).toEqual([
    new Date("2021"),
    new Date("2024"),
  ]);
});

test("a scale is widened before another is aligned to it, and all its axes share the step", () => {
  const { scales, layouts } = layoutFrame({
    width: 400,
    height: 300,
    scales: { a: linear(0, 93), b: linear(0, 4.4) },
    axes: [
      { scale: "b", orient: "right", alignTo: "a" },
      { scale: "a", orient: "left", labels: false },
      { scale: "a", orient: "left", nice: true },
    ],
  });
  const [aligned, bare, labelled] = layouts.map(({ ticks }) => ticks.map(({ y }) => y));
  expect([scales.a, scales.b].map((scale) => (scale as AxisScale).domain())).toEqual([
    [0, 100],
    [0, 5],
  ]);
  expect([aligned, bare]).toEqual([labelled, labelled]);
});

test("a single value is given room, and what has no limits is left as it is", () => {
  const [low, high] = nice(linear(5, 5)).domain;
  expect([low < 5, high > 5, nice(linear(0, 0)).domain]).toEqual([true, true, [0, 1]]);
  expect([nice(linear()).domain, nice(scaleBand(["a"], [0, 1])).domain]).toEqual([[], ["a"]]);
});

test("labels in the middle of their periods do not count against a step", () => {
  const { labels } = nice(
    utc("2014-01-15", "2015-12-15"),
    { orient: "bottom", fit: { centerPeriods: true } },
    560,
  );
  expect(labels.length).toBeGreaterThan(5);
});

test("a format may leave a tick blank", () => {
  const format = (value: number) => (value ? `${value}` : "");
  expect(nice(linear(0, 93), { format }).labels).toEqual(nice(linear(0, 93)).labels.slice(1));
});

test("a broken scale steps by what it keeps, however much is cut", () => {
  const { domain, labels } = nice(scaleBroken(linear(3, 987), [[100, 900]]), {}, 250);
  expect(domain).toEqual([0, 1000]);
  expect(labels).toEqual(expect.arrayContaining(["0", "100", "900", "1,000"]));
  expect(nice(scaleBroken(linear(0, 1e6 + 37), [[45, 1e6]])).domain).toEqual([0, 1e6 + 40]);
});

test.each([230, 450, 900])("an axis of weekdays has a label at each end, at %i px", (size) => {
  const saturdays = utcSaturday.range(new Date("2023-12-01"), new Date("2024-05-01"));
  const weekends = saturdays.map((day) => [day, utcDay.offset(day, 2)]);
  const scale = scaleBroken(utc("2024-01-03", "2024-03-14"), weekends, { gap: 0 });
  const { domain, layout } = nice(scale, { orient: "bottom" }, size);
  const labelled = layout.labels.map(({ datum }) => Number(datum.value));
  expect(labelled.length).toBeGreaterThan(2);
  expect([labelled[0], labelled.at(-1)]).toEqual(domain.map(Number));
  expect(+domain[0]).toBeLessThanOrEqual(+scale.domain()[0]);
  expect(+domain[1]).toBeGreaterThanOrEqual(+scale.domain()[1]);
});

test.each([
  [{ labelOnGrid: true }, [-74, 3], 220],
  [{ labelLimit: 30 }, [87_000, 126_000], 240],
  [{ labelFontSize: ({ index }) => (index % 2 ? 22 : 10) }, [-25, 46], 220],
])("a column with %o has a label at every tick", (props, domain, size) => {
  const { layout } = nice(linear(...domain), props, size);
  expect(values(layout.labels)).toEqual(values(layout.ticks));
});
