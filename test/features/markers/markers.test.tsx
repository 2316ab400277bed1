import { render } from "@testing-library/react";
import { range } from "d3-array";
import { scaleBand, scaleLinear, scaleLog } from "d3-scale";
import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, test, vi } from "vitest";
import {
  AxisError,
  AxisFrame,
  scaleBroken,
  type AxisLayout,
  type AxisMarker,
  type AxisScale,
} from "axiskit";
import { badgesOf } from "../../../src/features/markers/badges.js";
import { boxOfLine } from "../../../src/features/markers/captions.js";
import { fitted, layoutFrame, plain, shownTexts, texts, utc } from "../../support/axes.js";
import { anyTouch, gapBetween, inPlotOf, type Box } from "../../support/boxes.js";

const SIDES = ["bottom", "top", "left", "right"] as const;
const hundred = scaleLinear([0, 100], [0, 400]);

/** All that the markers of a layout draw, if any is on the axis. */
const drawnOn = (layout: AxisLayout) =>
  layout.markers && { ...layout.markers, labels: layout.captions ?? [], badges: badgesOf(layout) };
const marked = (scale: AxisScale, markers: AxisMarker[], props = {}) =>
  drawnOn(fitted(scale, { markers, ...props }))!;
const badgeTexts = ({ badges = [] }: Pick<AxisLayout, "badges">) =>
  badges.map((text) => text.lines[0]);

describe.each(SIDES)("on the %s", (orient) => {
  const horizontal = orient === "top" || orient === "bottom";

  function inFrame(markers: AxisMarker<number>[], options = {}) {
    const axes = [{ scale: "s", orient, markers, title: "Title" }] as const;
    const {
      layouts: [layout],
      margin,
      width,
      height,
    } = layoutFrame({ width: 420, height: 300, scales: { s: hundred }, axes, ...options });
    const inPlot = (box: Box) => inPlotOf(layout, box);
    const isInFrame = (box: Box) =>
      box.x1 >= -margin.left &&
      box.y1 >= -margin.top &&
      box.x2 <= width + margin.right &&
      box.y2 <= height + margin.bottom;
    return { layout, ...drawnOn(layout)!, width, height, inPlot, isInFrame };
  }

  test("a line crosses the plot at its value", () => {
    const {
      lines: [line],
      width,
      height,
    } = inFrame([{ value: 50, color: "red", dash: [2, 2] }]);
    const [along, length] = horizontal ? [line.x, line.y2 - line.y] : [line.y, line.x2 - line.x];
    expect([along, Math.abs(length)]).toEqual(
      horizontal ? [Math.round(width / 2), height] : [Math.round(height / 2), width],
    );
    expect(line.style).toEqual({ stroke: "red", strokeDasharray: "2,2" });
  });

  test("a band is cut to the plot", () => {
    const {
      bands: [{ box }],
      width,
      height,
    } = inFrame([{ value: 75, to: Infinity }]);
    expect([box.x2 - box.x1, box.y2 - box.y1]).toEqual(
      horizontal ? [width / 4, height] : [width, height / 4],
    );
  });

  test.each([{}, { margin: 40 }])(
    "badges at the ends stay in the frame, clear of the labels and the title (%o)",
    (options) => {
      const { layout, badges, inPlot, isInFrame } = inFrame(
        [
          { value: 0, badge: true },
          { value: 100, badge: "The very top" },
        ],
        options,
      );
      expect(badges.map(({ bounds }) => isInFrame(inPlot(bounds)))).toEqual([true, true]);
      expect(
        anyTouch([
          ...badges.map(({ bounds }) => bounds),
          ...[...layout.labels, ...layout.title].map(({ bounds }) => bounds),
        ]),
      ).toBe(false);
      expect(texts(layout)).not.toContain("0");
      expect(texts(layout)).toContain("40");
    },
  );

  test.each([
    [3, 96],
    [3, 99.7],
    [8, 50],
    [8, 99],
  ])("%i badges near %d move apart, each tied to its line", (count, first) => {
    const { layout, badges, lines, inPlot, isInFrame } = inFrame(
      range(count).map((i) => ({ value: first + i / 10, badge: true })),
    );
    const boxes = badges.map(({ bounds }) => bounds);
    expect([boxes.length, anyTouch(boxes), boxes.map(inPlot).every(isInFrame)]).toEqual([
      count,
      false,
      true,
    ]);
    for (const { tie, bounds: box } of badges) {
      const line = lines.find(({ key }) => key === tie.key)!;
      expect(Math.abs(horizontal ? tie.x - line.x : tie.y - line.y)).toBeLessThanOrEqual(0.5);
      expect(gapBetween(box, { x1: tie.x2, x2: tie.x2, y1: tie.y2, y2: tie.y2 })).toBeLessThan(0.1);
      for (const { bounds } of layout.labels)
        expect(gapBetween(bounds, boxOfLine(tie))).toBeGreaterThan(0);
    }
  });

  test("in a crowd, badges give way rather than leave their lines, and a lone one stays", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const crowd = range(25).map((i) => 41 + 0.75 * i);
    const { layout, badges } = inFrame([...crowd, 85].map((value) => ({ value, badge: true })));
    const boxes = badges.map(({ bounds }) => bounds);
    expect(anyTouch(boxes)).toBe(false);
    expect(badges.length).toBeGreaterThanOrEqual(4);
    expect(badges.map((text) => text.lines[0])).toContain("85");
    expect(new Set(badges.map((text) => (horizontal ? text.y : text.x))).size).toBe(1);
    for (const { tie } of badges)
      expect(Math.hypot(tie.x2 - tie.x, tie.y2 - tie.y)).toBeLessThan(horizontal ? 50 : 25);
    expect(layout.labels.length).toBeGreaterThanOrEqual(2);
    expect(layout.description).toContain("at 41.75");
    warn.mockRestore();
  });

  test("labels keep apart, and inside the plot", () => {
    const { labels, inPlot, width, height } = inFrame(
      [0, 49, 50, 51, 100].map((value) => ({ value, label: `Level ${value}` })),
    );
    const boxes = labels.map(({ bounds }) => inPlot(bounds));
    expect([boxes.length, anyTouch(boxes)]).toEqual([5, false]);
    expect(
      boxes.every(
        (box) => box.x1 >= 0 && box.y1 >= 0 && box.x2 <= width + 1 && box.y2 <= height + 1,
      ),
    ).toBe(true);
  });
});

test("a marker that has no place on the scale is not drawn", () => {
  const outside = [{ value: 101, badge: true }, { value: -9, to: -1 }, { value: NaN }];
  expect(marked(hundred.copy().clamp(true), outside)).toBeUndefined();
  expect(marked(scaleBroken(hundred, [[40, 60]]), [{ value: 50 }])).toBeUndefined();
  expect(marked(scaleLog([1, 100], [0, 400]), [{ value: 0, to: 10 }]).bands[0].box).toMatchObject({
    x1: 0,
    x2: 200,
  });
});

test.each(["", NaN, null, undefined])("a `to` of %o leaves a line", (to) => {
  const cases = [
    [hundred, 50],
    [utc("2024-01-01", "2024-01-03", 400), "2024-01-02"],
    [scaleBand([..."abc"], [0, 400]), "b"],
  ] as const;
  for (const [scale, value] of cases) {
    const { lines, bands } = marked(scale, [{ value, to }]);
    expect([lines.map(({ x }) => x), bands]).toEqual([[200], []]);
  }
});

test("an open band runs to the end of the axis, and is spoken so", () => {
  const letters = scaleBand([..."abcd"], [0, 400]);
  expect(marked(letters, [{ value: "c", to: Infinity }]).bands[0].box).toMatchObject({
    x1: 200,
    x2: 400,
  });
  const markers = [
    { value: -Infinity, to: 10, label: "Low" },
    { value: 80, to: Infinity, label: "High" },
  ];
  expect(plain(hundred, { markers }).description).toMatch(/Low up to 10 and High from 80 on$/);
});

describe("what a badge hides passes to the next label", () => {
  const labelled = (from: string, to: string, value: string, props = {}) =>
    texts(fitted(utc(from, to, 290), { markers: [{ value, badge: true }], ...props }));

  test.each(["bottom", "top", "left"])("the year, on the %s", (orient) => {
    const after = labelled("2019-01-01", "2021-07-01", "2019-12-20", { orient });
    expect(after.filter((text) => text.includes("2020"))).toEqual([
      expect.not.stringContaining("Jan"),
    ]);
  });

  test("the date, among hours", () => {
    const [first] = labelled("2024-03-04T00:00Z", "2024-03-04T20:00Z", "2024-03-04T00:10Z");
    expect(first).toMatch(/^(?!12 AM).*\|Mar 4, 2024$/);
  });
});

test("a badge hides only the slanted names that it touches, and says its category once", () => {
  const names = [..."ABCDEF"].map((letter) => `${letter} rather long name`);
  const markers = ["C rather long name", "C rather long name"].map((value) => ({
    value,
    badge: "Here",
  }));
  const layout = fitted(scaleBand(names, [0, 300]), { markers, labelAngle: -45 });
  expect(
    texts(layout)
      .map(([letter]) => letter)
      .join(""),
  ).toBe("ABDEF");
  expect(badgeTexts(layout)).toEqual(["Here"]);
});

describe("extend", () => {
  function domainWith(y: AxisScale, markers: AxisMarker[], props = {}) {
    const { scales, layouts } = layoutFrame({
      width: 400,
      scales: { y },
      axes: [{ scale: "y", orient: "left", markers, ...props }],
    });
    const drawn = layouts[0].markers?.lines.length ?? 0;
    return [(scales.y as AxisScale).domain().map(Number), drawn];
  }
  const goal = (value: unknown) => [{ value, extend: true }];

  test("widens a copy of the domain, whichever way it runs, and before `nice`", () => {
    expect(domainWith(hundred, goal(130))).toEqual([[0, 130], 1]);
    expect(domainWith(scaleLinear([100, 0], [0, 1]), goal("-5"))).toEqual([[100, -5], 1]);
    expect(domainWith(hundred, goal(143), { nice: true })[0]).toEqual([
      0,
      expect.toBeOneOf([150, 160]),
    ]);
    expect(hundred.domain()).toEqual([0, 100]);
  });

  test("reads a date in the axis's zone", () => {
    const days = utc("2024-01-01", "2024-01-05");
    expect(domainWith(days, goal("2024-01-09"), { timeZone: "America/Lima" })).toEqual([
      [Date.parse("2024-01-01"), Date.parse("2024-01-09T05:00Z")],
      1,
    ]);
  });

  test("reads a value in the units of a converted axis", () => {
    const convert = { to: (c: number) => 1.8 * c + 32, from: (f: number) => (f - 32) / 1.8 };
    expect(domainWith(hundred, goal(302), { convert })).toEqual([[0, 150], 1]);
  });

  test("leaves the domain for a value that has no place", () => {
    for (const value of [NaN, null, Infinity, 0, -3])
      expect(domainWith(scaleLog([1, 100], [0, 1]), goal(value))).toEqual([[1, 100], 0]);
  });
});

test("on categories, a line is in the middle of one and a band covers them whole", () => {
  const { lines, bands } = marked(scaleBand([..."abcd"], [0, 400]), [
    { value: "a" },
    { value: "b", to: "c" },
  ]);
  expect([lines[0].x, bands[0].box.x1, bands[0].box.x2]).toEqual([50, 100, 300]);
});

test("a badge states its value, in the axis's format, locale and zone", () => {
  const number = (props: object) =>
    badgeTexts(
      marked(scaleLinear([0, 5000], [0, 400]), [{ value: 1223.02, badge: true }], props),
    )[0];
  expect([{}, { locale: "de-DE" }, { format: "$,.0f" }].map(number)).toEqual([
    "1,223.02",
    "1.223,02",
    "$1,223",
  ]);
  const date = (to: string) =>
    badgeTexts(
      marked(utc("2024-03-04", to), [{ value: "2024-03-04T15:30", badge: true }], {
        timeZone: "Asia/Tokyo",
      }),
    )[0];
  expect(["2024-03-04T12:00Z", "2024-03-09", "2025-01-01"].map(date)).toEqual([
    "3:30 PM",
    "Mar 4, 2024, 3:30 PM",
    "Mar 4, 2024",
  ]);
});

test("a badge's text contrasts with its colour", () => {
  const { badges } = marked(
    hundred,
    ["gold", "navy"].map((color, i) => ({ value: 50 * i, badge: true, color })),
  );
  expect(badges.map((text) => text.style.fill)).toEqual(["#000", "#fff"]);
});

test("a label with no room is pointed out, and still spoken", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const layout = plain(hundred, {
    height: 20,
    markers: ["One", "Two", "Three"].map((label) => ({ value: 50, label })),
  });
  expect([layout.captions?.length, layout.description]).toEqual([
    2,
    expect.stringContaining("Three at 50"),
  ]);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining("no room"));
});

test("screen readers hear them", () => {
  const markers = [
    { value: 45, label: "Target" },
    { value: 10, to: 20, label: "Normal" },
    { value: 99, badge: true },
  ];
  expect(plain(hundred, { markers }).description).toMatch(
    /Markers: Normal from 10 to 20, Target at 45, and at 99$/,
  );
});

test.each([[{ value: 1 }], [[5]]])("%o is a mistake", (markers) => {
  expect(() => plain(hundred, { markers: markers as never })).toThrow(AxisError);
});

test.each([0, 1])("a server draws them, with the band under the marks (zindex: %i)", (zindex) => {
  const markers = [
    { value: 10, to: 20, label: "Normal" },
    { value: 62.5, badge: true },
  ];
  const chart = (
    <AxisFrame
      width={400}
      scales={{ y: hundred }}
      axes={[{ scale: "y", orient: "left", markers, zindex }]}
    >
      <circle />
    </AxisFrame>
  );
  expect(renderToStaticMarkup(chart)).toMatch(
    /data-part="markers".*fill-opacity="0.12".*<circle(?!.*fill-opacity="0.12")/,
  );
  expect(shownTexts(render(chart).container, "markers")).toEqual(["Normal", "62.5"]);
});

test("a badge abbreviates a long number, and writes a date among categories in one line", () => {
  expect(
    badgeTexts(marked(scaleLinear([0, 4e9], [0, 400]), [{ value: 3_452_650_000, badge: true }])),
  ).toEqual(["3.45B"]);
  const days = [new Date("2024-01-20"), new Date("2024-02-01")];
  expect(badgeTexts(marked(scaleBand(days, [0, 400]), [{ value: days[1], badge: true }]))).toEqual([
    "Feb 1, 2024",
  ]);
});

test("a date that would hide every label is written shorter, and spoken whole", () => {
  const layoutAt = (length: number) =>
    fitted(utc("2018-07-15T06:00Z", "2018-07-16T09:00Z", length), {
      labelFontSize: 14,
      markers: [{ value: "2018-07-15T16:13Z", badge: true }],
    });
  const narrow = layoutAt(260);
  expect(`${texts(narrow)}`).toContain("Jul 16, 2018");
  expect(`${badgeTexts(narrow)}`).toMatch(/^4:13.PM$/);
  expect(narrow.description).toContain("Jul 15, 2018, 4:13");
  expect(`${badgeTexts(layoutAt(900))}`).toContain("2018");
});
