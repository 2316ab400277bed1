// @vitest-environment node
import { range } from "d3-array";
import { scaleLinear } from "d3-scale";
import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, test, vi } from "vitest";
import { AxisFrame, type AxisMarker } from "axiskit";
import { layoutFrame, plain } from "../../support/axes.js";
import { gapBetween, inPlotOf, markedIn, unclearCaptions } from "../../support/boxes.js";

const hundred = scaleLinear([0, 100], [0, 400]);
const scales = { x: hundred, y: hundred };
const levels = (...values: number[]) => values.map((value) => ({ value, label: `Level ${value}` }));

const chart = (x: AxisMarker[], y: AxisMarker[], more = {}) =>
  layoutFrame({
    width: 400,
    height: 200,
    scales,
    axes: [
      { scale: "x", orient: "bottom", markers: x },
      { scale: "y", orient: "left", markers: y, ...more },
    ],
  }).layouts;

describe.each(["bottom", "top", "left", "right"] as const)("on the %s", (orient) => {
  const alone = (markers: AxisMarker[]) => [
    plain(scaleLinear([0, 100], [0, 170]), { orient, markers }),
  ];

  test("of three close lines, each has its caption, and the middle one is broken around its own", () => {
    const layouts = alone(levels(47, 50, 53));
    const { captions, rules } = markedIn(layouts);
    expect([captions.length, unclearCaptions(layouts)]).toEqual([3, []]);
    const middle = captions.find(({ text }) => text === "Level 50")!;
    const own = rules.find(({ id }) => id === middle.id)!;
    const [from, to] = own.x1 === own.x2 ? (["x1", "x2"] as const) : (["y1", "y2"] as const);
    expect((middle[from] + middle[to]) / 2).toBeCloseTo(own[from]);
  });

  test("a line is whole where its caption has room beside it", () => {
    expect(markedIn(alone(levels(0, 50))).rules).toHaveLength(2);
  });
});

test("a band's caption keeps clear of another axis's line, which stays whole", () => {
  const layouts = chart([{ value: 10, to: 40, label: "Recession" }], levels(95));
  const { captions, rules } = markedIn(layouts);
  expect([captions.length, rules.length, unclearCaptions(layouts)]).toEqual([2, 1, []]);
});

test("where lines leave no gap, they are broken around a caption", () => {
  const layouts = chart(
    levels(50),
    range(0, 101, 4).map((value) => ({ value })),
  );
  expect([markedIn(layouts).captions.length, unclearCaptions(layouts)]).toEqual([1, []]);
});

test("a caption keeps clear of an axis that crosses the plot", () => {
  const layouts = chart([], levels(39), { crossAt: { scale: "x", value: 10 } });
  const [caption] = markedIn(layouts).captions;
  const [, y] = layouts;
  for (const { bounds } of y.labels)
    expect(gapBetween(caption, inPlotOf(y, bounds))).toBeGreaterThan(0);
  expect(caption.x1).toBeGreaterThan(y.x + y.domain[0].x);
});

test("a frame paints what its axes give one by one, and a caption has a halo in the colour behind it", () => {
  const markers = [{ value: 10, to: 40, label: "Recession", color: "gold" }];
  const markup = renderToStaticMarkup(
    <AxisFrame
      width={400}
      height={200}
      scales={scales}
      axes={[
        { scale: "x", orient: "bottom", markers },
        { scale: "y", orient: "left", markers: levels(95) },
      ]}
    />,
  );
  const [{ y, dy }] = chart(markers, levels(95))[0].captions!;
  const [text] = /<text[^>]*>Recession/.exec(markup)!;
  expect(text).toContain(`y="${y + dy}"`);
  expect(text).toMatch(
    /stroke="color-mix\(in srgb, gold 12%, oklch\(from currentColor.*paint-order="stroke"/,
  );
});

test("of thousands of markers, all are drawn and spoken, and a few hundred captions are tried", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const layout = plain(hundred, { markers: levels(...range(0, 100, 1 / 32)) });
  expect([layout.markers!.lines.length, layout.captions]).toEqual([3200, []]);
  expect(layout.markers!.unplaced.length).toBeLessThanOrEqual(300);
  expect(layout.description).toContain("Level 99.96875");
  expect(warn).toHaveBeenCalledWith(expect.stringContaining("at most 300"));
});
