// @vitest-environment node
import { range } from "d3-array";
import { scaleBand, scaleLinear } from "d3-scale";
import { describe, expect, test } from "vitest";
import { minimalTheme, type AxisFrameOptions } from "axiskit";
import { fitted, layoutFrame, texts } from "../../support/axes.js";
import { anyTouch, inPlotOf } from "../../support/boxes.js";

const COUNTRIES = ["UNITED STATES", "UNITED KINGDOM", "GERMANY"];

describe("names beside a vertical axis", () => {
  const names = range(10).map((i) => `Office of the Regional Inspector, district ${i}`);
  const inRows = (pitch: number, props = {}) =>
    fitted(scaleBand(names, [0, 10 * pitch]), {
      orient: "left",
      labelFontSize: 11,
      fit: { maxThickness: 146 },
      ...props,
    });

  test.each([25, 27, 30])("take two lines in rows of %i px, and keep apart", (pitch) => {
    const { labels } = inRows(pitch);
    expect(labels.map(({ lines }) => lines.join(" "))).toEqual(names);
    expect(anyTouch(labels.map(({ bounds }) => bounds))).toBe(false);
    for (const { lineHeight } of labels) expect(lineHeight).toBeLessThan(pitch / 2);
  });

  test("keep the user's line height", () => {
    const { labels } = inRows(27, { labelLineHeight: 16 });
    expect(labels.map(({ lines }) => lines.length)).toEqual(names.map(() => 1));
  });

  test("take room from a tiny plot before they are cut to stubs", () => {
    const { layouts, width } = layoutFrame({
      width: 100,
      height: 50,
      scales: { y: scaleBand(COUNTRIES, [0, 1]) },
      axes: [{ scale: "y", orient: "left" }],
    });
    expect(texts(layouts[0])).toEqual([expect.stringMatching(/^…STAT/), "…KING…", "GERMA…"]);
    expect(width).toBeGreaterThan(30);
  });
});

describe("a cut can be read as words", () => {
  // Every character is 6 px wide.
  const cut = (names: string[], characters: number, pitch = 12) =>
    texts(
      fitted(scaleBand(names, [0, pitch * names.length]), {
        orient: "left",
        labelLimit: 6 * characters,
        measureText: (text) => 6 * text.length,
      }),
    );

  test.each([
    [9, "UNITED K…"],
    [8, "…KINGDOM"],
    [6, "…KING…"],
    [5, "…KIN…"],
  ])("in %i characters, as %s", (characters, text) => {
    expect(cut(COUNTRIES, characters)[1]).toBe(text);
  });

  test("with two lines, each word has one", () => {
    expect(cut(COUNTRIES, 5, 30)[1]).toBe("UNIT…|KING…");
  });

  test("a last word that tells names apart stays whole", () => {
    expect(cut(["Quarterly sales 2023", "Quarterly sales 2024"], 11)).toEqual([
      "Quart… 2023",
      "Quart… 2024",
    ]);
  });

  test("a code, which has no words, keeps both its ends", () => {
    expect(cut(["WAREHOUSE0417", "WAREHOUSE0528"], 7)).toEqual(["WARE…17", "WARE…28"]);
  });

  test("no bracket dangles", () => {
    expect(cut(["Length (millimetres)"], 9)).toEqual(["Length…"]);
  });
});

describe.each([undefined, minimalTheme])("titles in a narrow frame (theme %#)", (theme) => {
  function titlesOf(title: string, size: number) {
    const { layouts, margin } = layoutFrame({
      width: size,
      height: size,
      theme,
      scales: { x: scaleLinear([0, 60], [0, 1]), y: scaleLinear([0, 6000], [0, 1]) },
      axes: [
        { scale: "x", orient: "bottom", title },
        { scale: "y", orient: "left", title },
      ],
    });
    const boxes = layouts.flatMap((layout) =>
      [...layout.title, ...layout.labels].map(({ bounds }) => inPlotOf(layout, bounds)),
    );
    expect(anyTouch(boxes)).toBe(false);
    for (const { x1, y1, x2, y2 } of boxes) {
      expect(Math.min(x1 + margin.left, y1 + margin.top)).toBeGreaterThanOrEqual(0);
      expect(Math.max(x2 + margin.left, y2 + margin.top)).toBeLessThanOrEqual(size);
    }
    return layouts.map(({ title }) => title[0].lines.join(" "));
  }

  test.each([100, 120, 140])("run past their axes, and can be told apart (%i px)", (size) => {
    for (const title of titlesOf("Beak length (mm)", size)) expect(title).toMatch(/^Beak len/);
  });
});

describe("both ends of a sparkline are labelled", () => {
  const ends = [12.31, 12.34];
  test.each<[string, number[], Partial<AxisFrameOptions>]>([
    ["at the ends of the domain", ends, {}],
    ["inside the domain", [12.3, 12.35], {}],
    ["in a larger font", ends, { theme: minimalTheme }],
    ["in a lower frame", ends, { height: 22 }],
  ])("%s", (_, domain, options) => {
    const { layouts, margin } = layoutFrame({
      width: 160,
      height: 24,
      scales: { y: scaleLinear(domain, [0, 1]) },
      axes: [{ scale: "y", orient: "right", values: ends }],
      ...options,
    });
    expect(texts(layouts[0])).toEqual(["12.31", "12.34"]);
    const [low, high] = layouts[0].labels.map(({ bounds }) => bounds);
    expect(high.y2).toBeLessThanOrEqual(low.y1 + 0.01);
    expect(high.y1 + margin.top).toBeGreaterThanOrEqual(0);
    expect(low.y2 + margin.top).toBeLessThanOrEqual(options.height ?? 24);
  });

  test("but no label leaves its tick for that", () => {
    const layout = fitted(scaleLinear([0, 100], [200, 0]), {
      orient: "left",
      values: [0, 0.5],
      fit: { maxOverhang: [5, 5] },
    });
    expect(layout.labels).toHaveLength(1);
  });
});
