// @vitest-environment node
import { range } from "d3-array";
import { scaleBand, scaleLinear } from "d3-scale";
import { describe, expect, test } from "vitest";
import { editorialTheme, minimalTheme, type AxisTheme } from "axiskit";
import { fitted, values } from "../../support/axes.js";

const bars = (count: number) =>
  scaleBand(
    range(count).map((i) => `Item ${i}`),
    [0, 300],
  );
const saved: AxisTheme = JSON.parse(JSON.stringify(minimalTheme));

describe.each(Object.entries({ minimalTheme, editorialTheme, saved }))("%s", (_, theme) => {
  test.each(["bottom", "left"] as const)(
    "a tick says which bar a thinned label names (%s)",
    (orient) => {
      const { ticks, labels } = fitted(bars(60), { theme, orient });
      expect(labels.length).toBeLessThan(60);
      expect(values(ticks)).toEqual(values(labels));
      const [{ x2, y2 }, { bounds }] = [ticks[1], labels[1]];
      expect(orient === "left" ? x2 - bounds.x2 : bounds.y1 - y2).toBeGreaterThanOrEqual(1);
    },
  );

  test("there is no tick where each bar has its name, none has, or the user wants none", () => {
    expect(fitted(bars(4), { theme }).ticks).toEqual([]);
    expect(fitted(bars(60), { theme, labels: false }).ticks).toEqual([]);
    expect(fitted(bars(60), { theme, ticks: false }).ticks).toEqual([]);
  });

  test("minor ticks come with major ones", () => {
    const layoutWith = (props: object) =>
      fitted(scaleLinear([0, 100], [300, 0]), { theme, orient: "left", ...props });
    const { ticks, minorTicks, labels } = layoutWith({ minorTicks: true });
    expect([values(ticks), minorTicks.length > 0]).toEqual([values(labels), true]);
    expect(layoutWith({}).ticks).toEqual([]);
  });
});

test("a theme of the user's that has no ticks gets none", () => {
  expect(fitted(bars(60), { theme: { axisBand: { ticks: false } } }).ticks).toEqual([]);
});
