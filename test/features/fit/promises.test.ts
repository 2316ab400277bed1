// @vitest-environment node
import { range } from "d3-array";
import * as d3 from "d3-scale";
import fc from "fast-check";
import { beforeAll, expect, test, vi } from "vitest";
import { scaleBroken, type AxisLayout, type AxisText } from "axiskit";
import { budget, orient } from "../../support/arbitraries.js";
import { layoutFrame, steps } from "../../support/axes.js";
import { readCategory, readNumber, readTime } from "../../support/reader.js";

beforeAll(() => void vi.spyOn(console, "warn").mockImplementation(() => {}));

const sometimes = <T>(...choices: T[]) =>
  fc.option(fc.constantFrom(...choices), { nil: undefined, freq: 2 });
const rarely = <T>(...choices: T[]) =>
  fc.constantFrom(
    undefined,
    undefined,
    ...choices.flatMap((choice) => [undefined, undefined, choice]),
  );
const magnitude = (least: number, most: number) =>
  fc
    .integer({ min: 100 * least, max: 100 * most })
    .map((hundredths) => +(10 ** (hundredths / 100)).toPrecision(4));

const PLACES =
  "Harbour Orchard Quarry Meadow Foundry Viaduct Market Observatory Lighthouse Canal".split(" ");
const LISTS = [
  range(24),
  range(1950, 2025),
  [..."ABCDEFGHIJKLM"],
  PLACES,
  PLACES.map((place) => `${place} and district council`),
  PLACES.flatMap((place) =>
    ["north", "south", "east"].map((side) => `Regional office, ${place} ${side}`),
  ),
];

const numbers = fc.record({
  kind: fc.constantFrom(
    "zero",
    "signed",
    "narrow",
    "reversed",
    "piecewise",
    "sqrt",
    "log",
    "symlog",
    "cut",
  ),
  size: magnitude(-3, 10),
  ratio: magnitude(0.1, 2),
  format: rarely("~s", ",.1f", "$,.2f"),
  locale: rarely("de-DE", "fr-FR"),
  nice: rarely(true),
  tickCount: rarely(5, 12, 30),
});
const dates = fc.record({
  kind: fc.constantFrom("time", "time", "timeCut"),
  // Many start on a night when clocks change.
  size: fc.oneof(
    fc.integer({ min: 7e8, max: 18e8 }).map((seconds) => 1000 * seconds),
    fc.constant(Date.UTC(2024, 9, 26, 21)),
  ),
  ratio: magnitude(3.6, 12),
  timeZone: fc.constantFrom("UTC", "Europe/Paris", "Asia/Kathmandu", "America/St_Johns"),
  locale: rarely("en-GB", "de-DE"),
  nice: rarely(true),
  tickCount: rarely(5, 20),
});
const names = fc.record({
  kind: fc.constant("band"),
  list: fc.constantFrom(...LISTS),
  grouped: rarely(true),
});

const frames = fc.record({
  values: fc.oneof(numbers, numbers, dates, names),
  orient,
  width: fc.constantFrom(240, 333, 480, 900),
  height: fc.constantFrom(110, 160, 260, 400),
  title: sometimes("Quantity"),
  keepEnds: rarely(true),
  labelFontSize: rarely(14),
  tickSize: rarely(-4),
  fixedMargin: rarely(true),
  secondAxis: rarely(true),
});
type Frame = typeof frames extends fc.Arbitrary<infer Value> ? Value : never;

function scaleOf({
  kind,
  size = 0,
  ratio = 0,
  list = [],
}: {
  kind: string;
  size?: number;
  ratio?: number;
  list?: unknown[];
}) {
  const span = Math.round(ratio);
  const makers = {
    zero: () => d3.scaleLinear([0, size], []),
    signed: () => d3.scaleLinear([-size / ratio, size], []),
    narrow: () => d3.scaleLinear([size, size * (1 + ratio / 300)], []),
    reversed: () => d3.scaleLinear([size, 0], []),
    piecewise: () => d3.scaleLinear([-size / ratio, 0, size], []),
    sqrt: () => d3.scaleSqrt([0, size], []),
    log: () => d3.scaleLog([size, size * ratio ** 2], []),
    symlog: () => d3.scaleSymlog([-size / ratio, size], []),
    cut: () => scaleBroken(d3.scaleLinear([0, size], [0, 1]), [[0.3 * size, 0.6 * size]]),
    time: () => d3.scaleUtc([size, size + span], []),
    timeCut: () =>
      scaleBroken(d3.scaleUtc([size, size + span], [0, 1]), [
        [size + 0.4 * span, size + 0.6 * span],
      ]),
    band: () => d3.scaleBand(list as string[], []),
  };
  return makers[kind as keyof typeof makers]();
}

function draw({
  values,
  orient,
  width,
  height,
  keepEnds,
  fixedMargin,
  secondAxis,
  ...props
}: Frame) {
  const { format, locale, nice, tickCount, timeZone, grouped } = values as Record<string, never>;
  const horizontal = orient === "top" || orient === "bottom";
  const groups = grouped && [(value: unknown) => `Part ${`${value}`.length % 2}`];
  // A localised abbreviation is a word that the reader here does not know.
  const fit = { keepEnds, shorten: !locale };
  const axis = {
    scale: "s",
    orient,
    format,
    locale,
    nice,
    tickCount,
    timeZone,
    groups,
    fit,
    ...props,
  };
  const isFixed =
    fixedMargin &&
    !secondAxis &&
    !grouped &&
    !props.title &&
    !props.labelFontSize &&
    (horizontal || values.kind === "band");
  const frame = layoutFrame({
    width,
    height,
    margin: isFixed ? { [orient]: horizontal ? 22 : 70 } : undefined,
    scales: { s: scaleOf(values), other: d3.scaleLinear().domain([0, 50]) },
    axes: [axis, secondAxis && { scale: "other", orient: horizontal ? "left" : "bottom" }] as never,
  });
  const scale = frame.scales.s as unknown as (value: unknown) => number;
  return {
    ...frame,
    scale,
    layout: frame.layouts[0],
    horizontal,
    length: horizontal ? frame.width : frame.height,
    locale,
    timeZone,
    format,
  };
}

const textOf = ({ lines }: AxisText) => lines.join(" ");

/** Each label's box, in the plot's coordinates. */
const boxesOf = ({ x, y }: AxisLayout, texts: AxisText[]) =>
  texts.map(({ bounds }) => ({
    x1: x + bounds.x1,
    x2: x + bounds.x2,
    y1: y + bounds.y1,
    y2: y + bounds.y2,
  }));

const overlap = (a: AxisText["bounds"], b: AxisText["bounds"]) =>
  Math.min(a.x2, b.x2) - Math.max(a.x1, b.x1) > 1 &&
  Math.min(a.y2, b.y2) - Math.max(a.y1, b.y1) > 1;

const holds = (check: (drawn: ReturnType<typeof draw>, frame: Frame) => void) => () =>
  fc.assert(
    fc.property(frames, (frame) => check(draw(frame), frame)),
    budget(400),
  );

test(
  "true: a label states the value at its tick",
  holds(({ layout, scale, locale, timeZone, format }, { values, keepEnds }) => {
    // Someone who asks for the ends in a format of their own has chosen how they are rounded.
    for (const label of keepEnds && format ? layout.labels.slice(1, -1) : layout.labels) {
      const [text, value] = [textOf(label), label.datum.value];
      if ("list" in values) expect(readCategory(text, values.list), text).toEqual([value]);
      else {
        const stated = timeZone
          ? readTime(text, Number(value), timeZone, locale)
          : readNumber(text, locale);
        expect(Math.abs(scale(stated) - scale(value)), text).toBeLessThan(1);
      }
    }
  }),
);

test(
  "clear: no label touches another, the plot or the frame's edge, or repeats",
  holds(({ layout, layouts, width, height, margin }) => {
    const plot = { x1: 0, y1: 0, x2: width, y2: height };
    const level = layouts.flatMap((each) =>
      boxesOf(
        each,
        [...each.labels, ...each.title].filter(({ angle }) => angle % 90 === 0),
      ),
    );
    expect(
      level.filter((box, i) => level.slice(0, i).some((other) => overlap(box, other))),
    ).toEqual([]);
    for (const box of layouts.flatMap((each) => boxesOf(each, each.labels))) {
      expect(overlap(box, plot)).toBe(false);
      const beyond = [
        -margin.left - box.x1,
        -margin.top - box.y1,
        box.x2 - width - margin.right,
        box.y2 - height - margin.bottom,
      ];
      expect(Math.max(...beyond)).toBeLessThanOrEqual(1);
    }
    const texts = layout.labels.map(textOf);
    expect(texts.filter((text, i) => text === texts[i - 1])).toEqual([]);
  }),
);

test(
  "meaningful: only a name is cut, and it keeps three characters",
  holds(({ layout }) => {
    for (const label of layout.labels.filter((each) => textOf(each).includes("…"))) {
      expect(typeof label.datum.value).toBe("string");
      expect(textOf(label).replace(/[…\s]/g, "").length).toBeGreaterThanOrEqual(3);
    }
  }),
);

test(
  "spread: labels cover an axis that is long enough for a few",
  holds(({ layout, scale, length, horizontal, format }, { labelFontSize = 10 }) => {
    // A format may be too coarse to state more.
    if (format || length < (horizontal ? 32 : 16) * labelFontSize) return;
    const pixels = layout.labels.map(({ datum }) => scale(datum.value));
    expect(pixels.length).toBeGreaterThan(1);
    expect(Math.max(...steps([0, length, ...pixels].sort((a, b) => a - b)))).toBeLessThan(
      0.55 * length,
    );
  }),
);

test("easy: a plain linear axis has even steps, and a pan keeps them", () => {
  const property = fc.property(
    magnitude(-3, 6),
    fc.integer({ min: 300, max: 900 }),
    orient,
    (span, size, side) => {
      const stepsAt = (start: number) => {
        const scales = { s: d3.scaleLinear().domain([start, start + span]) };
        const [{ labels }] = layoutFrame({
          width: size,
          height: size,
          margin: 70,
          scales,
          axes: [{ scale: "s", orient: side }],
        }).layouts;
        return steps(labels.map(({ datum }) => Number(datum.value) / span));
      };
      expect(new Set([1.1, 1.13, 1.16].flatMap((spans) => stepsAt(spans * span))).size).toBe(1);
    },
  );
  fc.assert(property, budget(60));
});
