// @vitest-environment node
import { scaleBand, scaleLinear, scaleLog, scaleUtc } from "d3-scale";
import fc from "fast-check";
import { beforeAll, expect, test, vi } from "vitest";
import { minimalTheme, scaleBytes, type AxisMarker, type AxisScale } from "axiskit";
import { budget } from "../support/arbitraries.js";
import { layoutFrame } from "../support/axes.js";
import { gapBetween, inPlotOf, markedIn, unclearCaptions } from "../support/boxes.js";

beforeAll(() => void vi.spyOn(console, "warn").mockImplementation(() => {}));

const DAYS = "Mon Tue Wed Thu Fri Sat Sun".split(" ");
const START = Date.UTC(2019, 6, 9);

/** Each kind of scale, for a size from 10 to 10,000,000, and its value at a share of the way along. */
const KINDS: Record<string, (size: number) => [AxisScale, (share: number) => unknown]> = {
  linear: (size) => [
    scaleLinear().domain([-size, size]),
    (share) => Math.round(size * (2 * share - 1)),
  ],
  log: (size) => [scaleLog().domain([1, size]), (share) => Math.round(size ** share)],
  bytes: (size) => [scaleBytes().domain([0, size]), (share) => Math.round(size * share)],
  time: (size) => [
    scaleUtc().domain([START, START + size * 6e4]),
    (share) => new Date(START + Math.round(size * share) * 6e4),
  ],
  names: () => [scaleBand().domain(DAYS), (share) => DAYS[Math.round(6 * share)]],
};

const share = fc.nat(100).map((percent) => percent / 100);
const marker = fc.record({
  at: share,
  kind: fc.constantFrom("line", "line", "band", "badge"),
  label: fc.constantFrom("Target", "Five-year average"),
});

const axis = (orients: ("top" | "bottom" | "left" | "right")[]) =>
  fc.record({
    orient: fc.constantFrom(...orients),
    kind: fc.constantFrom(...Object.keys(KINDS)),
    size: fc.integer({ min: 100, max: 700 }).map((power) => Math.round(10 ** (power / 100))),
    title: fc.constantFrom(undefined, "Net revenue"),
    nice: fc.boolean(),
    markers: fc.array(marker, { maxLength: 3 }),
  });

const anyChart = fc.record({
  size: fc.constantFrom([375, 280], [480, 260], [640, 360]),
  theme: fc.constantFrom(undefined, minimalTheme, { axis: { labelFontSize: 13 } }),
  axes: fc
    .tuple(axis(["bottom", "top"]), axis(["left"]), fc.array(axis(["right"]), { maxLength: 1 }))
    .map(([x, y, more]) => [x, y, ...more]),
});

test("in a whole chart, no part gets in another's way", () => {
  const property = fc.property(anyChart, ({ size: [width, height], theme, axes }) => {
    const built = axes.map(({ kind, size }) => KINDS[kind](size));
    const entries = axes.map(({ orient, title, nice, kind: scaleKind, markers }, i) => {
      const [, valueAt] = built[i];
      const toMarker = ({ at, kind, label }: (typeof markers)[number]): AxisMarker => {
        if (kind === "badge") return { value: valueAt(at), badge: true };
        const to = kind === "band" ? valueAt(Math.min(1, at + 0.15)) : undefined;
        return { value: valueAt(at), to, label };
      };
      const widens = nice && scaleKind !== "names";
      return { scale: `s${i}`, orient, title, nice: widens, markers: markers.map(toMarker) };
    });
    const scales = Object.fromEntries(built.map(([scale], i) => [`s${i}`, scale]));
    const { layouts, margin } = layoutFrame({ width, height, theme, scales, axes: entries });

    const { captions } = markedIn(layouts);
    const wanted = entries.flatMap(({ markers }) => markers).filter(({ label }) => label);
    expect([captions.length, unclearCaptions(layouts)]).toEqual([wanted.length, []]);

    const outside = layouts.flatMap((layout) =>
      [
        ...[...layout.labels, ...layout.title]
          .filter(({ angle }) => angle % 90 === 0)
          .map(({ bounds }) => bounds),
        ...(layout.badges?.map(({ bounds }) => bounds) ?? []),
      ].map((box) => inPlotOf(layout, box)),
    );
    const boxes = [...captions, ...outside];
    // A text's box has a pixel to spare above and below its glyphs.
    const overlapping = boxes.filter((a) => boxes.some((b) => a !== b && gapBetween(a, b) < -2));
    const clipped = boxes.filter(
      ({ x1, y1, x2, y2 }) =>
        Math.min(x1 + margin.left, y1 + margin.top) < -1 ||
        Math.max(x2 + margin.left - width, y2 + margin.top - height) > 1,
    );
    expect({ overlapping, clipped }).toEqual({ overlapping: [], clipped: [] });
  });
  fc.assert(property, budget(60));
});
